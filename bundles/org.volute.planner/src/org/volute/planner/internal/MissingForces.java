package org.volute.planner.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Forces;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;

/** Warns of the forces that a problem leaves out although they matter to its transfer, with a rough size for each. */
final class MissingForces {
    /** A force matters if it would make the flight miss by this many times what verification allows. */
    private static final double TIMES_THE_LIMIT = 2;

    /** It also matters if it changes what the target fixes by the worth of this share of the transfer's delta-v. */
    private static final double SHARE = 0.02;

    /** A usual area for each kg (m²/kg), and the coefficients that a scenario has by default. */
    private static final double USUAL_AREA = 0.01;

    private static final double DRAG_COEFFICIENT = 2.2;
    private static final double LIGHT_COEFFICIENT = 1.3;

    /** Orbits are taken about this far apart (s), to follow the Moon's fortnightly tide, and within these counts. */
    private static final double SPACING = 3 * Objective.DAY;

    private static final int FEWEST = 24;
    private static final int MOST = 150;

    /** The precession of the pole (rad a day). */
    private static final double PRECESSION = Math.toRadians(0.005567) / 365.25;

    /** A body that differs from the Earth by more than this share is meant to be another. */
    private static final double EARTHLIKE = 0.01;

    private static final int FIELD = 0;
    private static final int SUN = 1;
    private static final int MOON = 2;
    private static final int DRAG = 3;
    private static final int LIGHT = 4;
    private static final String[] NAMES = {
        "the Earth's full field", "the Sun's pull", "the Moon's pull", "drag", "radiation pressure"
    };
    private static final String[] ELEMENTS = {"<forces>", "<forces>", "<forces>", "<drag>", "<radiationPressure>"};

    private final TransferProblem problem;
    private final Trajectory table;
    private final CentralBody body;
    private final boolean[] missing;
    private final OrbitChange[] changes = new OrbitChange[NAMES.length];

    /** The area (m²) that the problem gives for the other of drag and sunlight, or else a usual one. */
    private final double area;

    private MissingForces(TransferProblem problem, Trajectory table) {
        this.problem = problem;
        this.table = table;
        body = problem.body();
        Forces on = problem.forces();
        missing = new boolean[] {
            on.gravityDegree() == 0 && isNear(body.j2(), CentralBody.EARTH.j2()),
            !on.sun(),
            !on.moon(),
            on.drag().isEmpty(),
            on.radiationPressure().isEmpty()
        };
        for (int force = 0; force < changes.length; force++) {
            changes[force] = new OrbitChange(body);
        }
        if (on.drag().isPresent()) {
            area = on.drag().get().area();
        } else {
            area = on.radiationPressure().isPresent()
                    ? on.radiationPressure().get().area()
                    : USUAL_AREA * problem.spacecraft().mass();
        }
    }

    /** {@return one warning for all of them, if there are any} */
    static Optional<String> warning(TransferProblem problem, Trajectory table) {
        CentralBody body = problem.body();
        if (!isNear(body.mu(), CentralBody.EARTH.mu()) || !isNear(body.radius(), CentralBody.EARTH.radius())) {
            return Optional.empty();
        }
        try {
            MissingForces forces = new MissingForces(problem, table);
            forces.integrate();
            return forces.describe();
        } catch (IllegalArgumentException unbound) {
            return Optional.empty(); // a strong engine may cross on a hyperbola, too briefly for any force to matter
        }
    }

    private static boolean isNear(double value, double earth) {
        return Math.abs(value / earth - 1) <= EARTHLIKE;
    }

    /** The steps are shortest at the ends, since a spiral meets its drag there. */
    private void integrate() {
        double duration = table.last(Column.TIME);
        int count = (int) Math.max(FEWEST, Math.min(MOST, duration / SPACING));
        Departure departure = problem.departure();
        double epoch = departure
                        .epoch()
                        .durationFrom(new AbsoluteDate(
                                2000, 1, 1, 12, 0, 0.0, departure.environment().utc()))
                / Objective.DAY;
        double start = 0;
        for (int step = 1; step <= count; step++) {
            double end = duration * (1 - Math.cos(Math.PI * step / count)) / 2;
            int row = table.rowAtOrBefore(Column.TIME, (start + end) / 2);
            double elapsed = table.get(row, Column.TIME) / Objective.DAY;
            add(
                    row,
                    end - start,
                    epoch + elapsed,
                    PRECESSION * (departure.axes() == Axes.TOD ? elapsed : epoch + elapsed));
            start = end;
        }
    }

    private void add(int row, double span, double days, double tilt) {
        Orbit orbit = Orbit.of(table.state(row), body);
        AveragedForces averaged = new AveragedForces(orbit, body, span);
        Vector3D sun =
                new Vector3D(table.get(row, Column.SUN_X), table.get(row, Column.SUN_Y), table.get(row, Column.SUN_Z));
        double areaPerMass = area / table.get(row, Column.MASS);
        for (int force = 0; force < changes.length; force++) {
            if (missing[force]) {
                OrbitChange sum = changes[force];
                sum.drift(orbit, span / 2);
                switch (force) {
                    case FIELD -> averaged.field(sum, tilt, days);
                    case SUN -> averaged.tide(sum, sun, Forces.SUN_MU);
                    case MOON -> averaged.tide(sum, AveragedForces.moon(days), Forces.MOON_MU);
                    case DRAG -> averaged.drag(sum, DRAG_COEFFICIENT * areaPerMass);
                    default -> averaged.sunlight(sum, sun, LIGHT_COEFFICIENT * areaPerMass);
                }
                sum.drift(orbit, span / 2);
            }
        }
    }

    private Optional<String> describe() {
        Orbit end = Orbit.of(table.state(table.size() - 1), body);
        Target target = problem.nearestTarget();
        Spacecraft spacecraft = problem.spacecraft();
        double spent = spacecraft.deltaV(spacecraft.mass() - table.last(Column.MASS))
                / Math.sqrt(body.mu() / end.semiMajorAxis());
        // The verifier's limit on the orbit, as docs/results.md states it.
        double limit = 1.6e-5 + 4.8e-4 * Math.min(3, spent);
        double threshold = Math.min(TIMES_THE_LIMIT * limit, Math.max(limit, 2 * SHARE * spent));
        List<String> sizes = new ArrayList<>();
        Set<String> elements = new LinkedHashSet<>();
        boolean assumed = false;
        for (int force = 0; force < changes.length; force++) {
            if (changes[force].miss(target, end) > threshold) {
                double worth = changes[force].deltaV(target, end);
                sizes.add(String.join(" ", NAMES[force], Numbers.format(worth, worth < 10 ? 1 : 2), "m/s"));
                elements.add(ELEMENTS[force]);
                assumed |= force == DRAG || force == LIGHT;
            }
        }
        if (sizes.isEmpty()) {
            return Optional.empty();
        }
        StringBuilder text =
                new StringBuilder("The model leaves out forces that would move the arrival, worth roughly: ");
        text.append(String.join(", ", sizes));
        if (assumed) {
            text.append(" (with an area of ")
                    .append(Numbers.format(area / spacecraft.mass(), 2))
                    .append(" m² a kg)");
        }
        return Optional.of(text.append(". Add them with ")
                .append(String.join(", ", elements))
                .append('.')
                .toString());
    }
}
