package org.volute.planner.internal;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Estimate;
import org.volute.core.Forces;
import org.volute.core.MeanElements;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.flight.ForceModels;

/**
 * Sets drag against the engine on circular orbits, at the epoch. Of all orbits of one size the circular one has the least
 * drag, so where it sinks under full thrust, every one does.
 */
final class DragBalance {
    private static final int POINTS = 24;

    /** Drag must exceed the thrust by this factor to be sure to win: the air changes from day to day. */
    private static final double CERTAIN = 1.1;

    /** From this share of the thrust, drag is named as a likely cause of a failure. */
    private static final double COMPARABLE = 0.3;

    /** A loss of height (m) that thickens the air by about that factor. */
    private static final double SINKING = 5e3;

    /** The fastest that the Sun can rise over the plane of a low orbit (rad/s), and so shorten its eclipses. */
    private static final double SUN_RISE = Math.toRadians(6) / Objective.DAY;

    /** The altitude of balance is found to this (m). */
    private static final double RESOLUTION = 250;

    private final TransferProblem problem;
    private final CentralBody body;
    private final Forces.Drag drag;
    private final ForceModels models;
    private final Estimate estimate;

    /** Takes a problem that has drag. */
    DragBalance(TransferProblem problem) {
        this.problem = problem;
        body = problem.body();
        drag = problem.forces().drag().orElseThrow();
        models = new ForceModels(problem);
        estimate = Estimate.of(problem);
    }

    /** {@return why the target is out of reach, if the orbit may not shrink and is sure to} */
    Optional<String> defeat() {
        double size = estimate.from().semiMajorAxis();
        boolean mayShrink = estimate.to().semiMajorAxis() <= size
                && problem.target().semiMajorAxis().orElse(0) < size - 1;
        // A contributed force may push either way.
        if (mayShrink || !problem.forces().contributed().isEmpty() || size > body.radius() + Forces.Drag.CEILING) {
            return Optional.empty();
        }
        Orbit plane = MeanElements.of(problem.departure().orbit(), body);
        double radius = plane.semiMajorAxis();
        double loss = drag(plane, radius);
        double deficit = loss - thrust(plane, radius, 0);
        double toSink = SINKING * problem.spacecraft().mass() * Math.PI / (plane.period(body) * deficit);
        if (!(deficit > 0 && loss > CERTAIN * thrust(plane, radius, SUN_RISE * toSink))) {
            return Optional.empty();
        }
        return Optional.of("Drag beats the thrust. " + comparison(plane, radius, "the initial mean altitude")
                + " Start higher, give more thrust, or lower the drag area.");
    }

    /** {@return two sentences on drag, if it is comparable to the thrust at the lower of the two perigees} */
    Optional<String> doubt() {
        Orbit lower =
                estimate.to().periapsisRadius() < estimate.from().periapsisRadius() ? estimate.to() : estimate.from();
        double radius = Math.max(lower.periapsisRadius(), body.radius() + problem.minAltitude());
        if (radius > body.radius() + Forces.Drag.CEILING
                || drag(lower, radius) < COMPARABLE * thrust(lower, radius, 0)) {
            return Optional.empty();
        }
        return Optional.of("Drag may be the cause. " + comparison(lower, radius, "the lowest perigee"));
    }

    /** {@return advice, if a path dives from between its ends to an altitude (m) where drag is comparable to the thrust} */
    Optional<String> dive(double altitude) {
        double lowest = Math.max(altitude, problem.minAltitude());
        double radius = body.radius() + lowest;
        boolean dives = radius
                < Math.min(estimate.from().periapsisRadius(), estimate.to().periapsisRadius());
        if (!dives || drag(estimate.from(), radius) < COMPARABLE * thrust(estimate.from(), radius, 0)) {
            return Optional.empty();
        }
        return Optional.of("The path dives to " + Math.round(lowest / 1000)
                + " km, where drag is near the thrust and no plan can be flown blind. Raise minAltitudeKm.");
    }

    private String comparison(Orbit plane, double radius, String place) {
        double balance = balance(plane) - body.radius();
        return "On a circular orbit at " + place + ", " + Math.round((radius - body.radius()) / 1000) + " km, it is "
                + Numbers.format(drag(plane, radius), 3) + " N, and the engine gives "
                + Numbers.format(thrust(plane, radius, 0), 3) + " N"
                + (problem.eclipse().enabled() ? ", counting the time in shadow" : "")
                + ". The engine wins above about " + (long) Math.ceil(balance / 1000) + " km.";
    }

    /** {@return the radius (m) at which the two are equal} */
    private double balance(Orbit plane) {
        double low = body.radius();
        double high = body.radius() + Forces.Drag.CEILING;
        while (high - low > RESOLUTION) {
            double middle = (low + high) / 2;
            if (drag(plane, middle) > thrust(plane, middle, 0)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** {@return the mean drag (N) along a circular orbit in the plane of another, of a mean semi-major axis (m)} */
    private double drag(Orbit plane, double size) {
        // Under J2 a circular orbit's mean distance is not its mean semi-major axis: up to 10 km less.
        double radius = size
                - 1.5
                        * body.j2()
                        * body.radius()
                        * body.radius()
                        / size
                        * (1 - 1.5 * Math.pow(Math.sin(plane.inclination()), 2));
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            PVCoordinates state = new Orbit(radius, 0, 0, plane.h(), plane.k(), 2 * Math.PI * i / POINTS).state(body);
            Vector3D wind = state.getVelocity()
                    .subtract(
                            Constants.WGS84_EARTH_ANGULAR_VELOCITY, Vector3D.PLUS_K.crossProduct(state.getPosition()));
            sum += models.density(0, state.getPosition())
                    * wind.getNorm()
                    * wind.dotProduct(state.getVelocity().normalize());
        }
        return drag.coefficient() * drag.area() * sum / (2 * POINTS);
    }

    /** {@return the mean thrust (N) on that orbit, outside a cylindrical shadow, once the Sun has risen by an angle (rad)} */
    private double thrust(Orbit plane, double radius, double risen) {
        Vector3D pole = OrbitChange.fAxis(plane).crossProduct(OrbitChange.gAxis(plane));
        double beta = Math.abs(Math.PI / 2 - Vector3D.angle(pole, models.sun(0))) + risen;
        double edge = Math.sqrt(1 - Math.pow(Math.min(1, body.radius() / radius), 2));
        boolean shaded = problem.eclipse().enabled() && beta < Math.acos(edge);
        return problem.spacecraft().thrust() * (shaded ? 1 - Math.acos(edge / Math.cos(beta)) / Math.PI : 1);
    }
}
