package org.volute.verification.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.flight.FlightState;

/** The states of a whole flight, which only a problem with limits needs. Angles are swept angles (rad). Not thread-safe. */
final class FlownPath {
    private static final double TURN = 2 * Math.PI;

    private final List<FlightState> states = new ArrayList<>();

    /** The step that was looked up last. Most look-ups go on from there. */
    private int cursor;

    /** Appends a state. */
    void add(FlightState state) {
        states.add(state);
    }

    /** {@return the steps, in order} */
    List<FlownStep> steps() {
        return IntStream.range(1, states.size())
                .mapToObj(i -> new FlownStep(states.get(i - 1), states.get(i)))
                .toList();
    }

    /** {@return the angle at the end} */
    double end() {
        return states.get(states.size() - 1).angle();
    }

    /** {@return the time since the epoch (s) at an angle} */
    double time(double angle) {
        FlownStep step = stepAt(angle);
        return step.time(share(step, angle));
    }

    /** {@return the state at the start of the step that holds an angle} */
    FlightState stateBefore(double angle) {
        return stepAt(angle).from();
    }

    /** {@return the position (m) at an angle} */
    Vector3D position(double angle) {
        FlownStep step = stepAt(angle);
        return step.position(share(step, angle));
    }

    /** {@return a direction in the local axes at an angle, in inertial ones} */
    Vector3D inertial(double angle, Vector3D local) {
        FlownStep step = stepAt(angle);
        return step.direction(share(step, angle), local.getX(), local.getY(), local.getZ());
    }

    /** {@return the greatest distance from the centre (m)} */
    double highestRadius() {
        double highest = states.get(0).radius();
        for (FlownStep step : steps()) {
            boolean apoapsis = step.from().climb() > 0 && step.to().climb() < 0;
            highest = Math.max(
                    highest,
                    apoapsis ? step.radii().max().orElseThrow() : step.to().radius());
        }
        return highest;
    }

    /** {@return the angles that part the flight into its turns, from 0} */
    double[] turns() {
        int count = (int) Math.ceil(end() / TURN);
        return IntStream.rangeClosed(0, count)
                .mapToDouble(k -> Math.min(end(), k * TURN))
                .toArray();
    }

    private FlownStep stepAt(double angle) {
        while (cursor > 0 && states.get(cursor).angle() > angle) {
            cursor--;
        }
        while (cursor + 2 < states.size() && states.get(cursor + 1).angle() <= angle) {
            cursor++;
        }
        return new FlownStep(states.get(cursor), states.get(cursor + 1));
    }

    private static double share(FlownStep step, double angle) {
        return (angle - step.from().angle()) / step.sweep();
    }
}
