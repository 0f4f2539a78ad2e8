package org.volute.guidance.internal;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * How far J2 turned the node and the periapsis along one flight. Another flight takes what is still to come off its
 * target, instead of spending thrust against it.
 */
final class Drift {
    /**
     * A change of the two angles, or their rates.
     *
     * @param node of the right ascension of the node
     * @param periapsis of the argument of periapsis
     */
    record Turn(double node, double periapsis) {
        static final Turn NONE = new Turn(0, 0);

        Turn plus(double factor, Turn other) {
            return new Turn(node + factor * other.node, periapsis + factor * other.periapsis);
        }
    }

    /** The turn (rad) since the start, by time (days). */
    private final NavigableMap<Double, Turn> history = new TreeMap<>(Map.of(0.0, Turn.NONE));

    private Turn total = Turn.NONE;

    /** {@return the secular rates (rad/day) on an orbit} */
    static Turn rates(Model model, double[] y) {
        double a = State.semiMajorAxis(y, 0);
        double tilt = y[State.HX] * y[State.HX] + y[State.HY] * y[State.HY];
        double cosI = (1 - tilt) / (1 + tilt);
        double motion = 1 / (a * Math.sqrt(a) * model.timeUnit());
        double rate = model.precession(y) * motion;
        return new Turn(-rate * cosI, rate * (2.5 * cosI * cosI - 0.5));
    }

    /** Records the drift up to the state's time. */
    void extend(Model model, double[] y) {
        total = total.plus(y[State.TIME] - end(), rates(model, y));
        history.put(y[State.TIME], total);
    }

    /** Forgets all after the given time (days). */
    void cut(double time) {
        history.tailMap(time, false).clear();
        total = history.getOrDefault(end(), total);
    }

    /** {@return the last time recorded (days)} */
    double end() {
        return history.lastKey();
    }

    /** {@return the turn between the given time (days) and the end} */
    Turn after(double time) {
        Map.Entry<Double, Turn> past = history.floorEntry(time);
        return past == null ? total : total.plus(-1, past.getValue());
    }
}
