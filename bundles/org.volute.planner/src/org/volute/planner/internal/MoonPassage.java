package org.volute.planner.internal;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.volute.core.Departure;
import org.volute.core.ForceFaults;
import org.volute.core.Objective;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** Warns of a path that comes near the Moon. */
final class MoonPassage {
    /** Within this distance (m), one and a half times its sphere of influence, the Moon is no small perturbation. */
    private static final double NEAR = 100_000e3;

    /** A path that stays closer to the Earth's centre than this (m) cannot come near. */
    static final double POSSIBLE = ForceFaults.MOON_PERIGEE - NEAR;

    /** The Moon moves by 11,000 km in this time (s). Rows may be days apart at such a height. */
    private static final double STEP = 3 * 3600;

    /** Keeps the work in bounds on an iterate that has diverged. */
    private static final int MOST_STEPS = 100;

    private MoonPassage() {}

    /** {@return the warning, with the least distance and its day} */
    static Optional<String> warning(Departure departure, Trajectory table) {
        Frame axes = departure.frame();
        double least = NEAR;
        double when = 0;
        for (int row = 1; row < table.size(); row++) {
            Vector3D from = table.state(row - 1).getPosition();
            Vector3D to = table.state(row).getPosition();
            double start = table.get(row - 1, Column.TIME);
            double span = table.get(row, Column.TIME) - start;
            int steps = Math.max(from.getNorm(), to.getNorm()) > POSSIBLE
                    ? (int) Math.min(MOST_STEPS, Math.ceil(span / STEP))
                    : 0;
            for (int i = 1; i <= steps; i++) {
                double share = (double) i / steps;
                double time = start + share * span;
                Vector3D moon = departure
                        .environment()
                        .moon()
                        .getPosition(departure.epoch().shiftedBy(time), axes);
                double distance = moon.distance(new Vector3D(1 - share, from, share, to));
                if (distance < least) {
                    least = distance;
                    when = time;
                }
            }
        }
        if (least == NEAR) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The path comes within about %.0f km of the Moon on day %.1f. The Moon's sphere of influence has a radius of"
                        + " %.0f km, and Volute plans no flybys: lower the apogee, or choose another epoch.",
                1000 * Math.rint(least / 1e6),
                when / Objective.DAY,
                ForceFaults.MOON_SPHERE / 1000));
    }
}
