package org.volute.core;

import java.util.Optional;
import org.volute.core.table.AttitudeWalk;
import org.volute.core.table.Pose;
import org.volute.core.table.Rows;
import org.volute.core.text.Numbers;

/**
 * How the spacecraft must roll about its thrust, body +Z, to hold the arrays' axis, +Y, square to the Sun. Where the thrust
 * passes near the Sun's line, it flips over. The optimiser does not limit this.
 *
 * @param peakRate the fastest roll (rad/s), in burns and in gaps; NaN if the table is no flight
 * @param flips how often the roll is too fast. With a limit on the slew rate, that is whenever it exceeds the limit through
 *     a degree or more. Without one, it is a quarter turn or more at over three times the thrust's slew, and over 15°/h
 * @since 1.1
 */
public record Roll(double peakRate, int flips) {
    private static final double MUCH_FASTER = 3;

    /** A geostationary satellite turns this fast all its life (rad/s). */
    private static final double SLOW = RotatingEarth.SPIN;

    private static final double FLIP = Math.PI / 2;
    private static final double NOTICEABLE = Math.toRadians(1);

    /** {@return the roll of a plan} */
    public static Roll of(TransferProblem problem, Trajectory plan) {
        if (!Rows.isDated(plan)) {
            return new Roll(Double.NaN, 0);
        }
        boolean limited = problem.limits().has(Limit.MAX_SLEW_RATE);
        double allowed = limited ? problem.limits().get(Limit.MAX_SLEW_RATE) : SLOW;
        double enough = limited ? NOTICEABLE : FLIP;
        double peak = 0;
        double rolled = 0;
        int flips = 0;
        AttitudeWalk walk = new AttitudeWalk(problem, plan, Optional.empty());
        Pose from = walk.current();
        while (walk.hasMore()) {
            for (Pose to : walk.advance()) {
                double seconds = Math.max(AttitudeWalk.FINEST_STEP / 2, to.time() - from.time());
                double angle = from.rollTo(to);
                boolean fast = angle > allowed * seconds
                        && (limited
                                || angle
                                        > MUCH_FASTER
                                                * to.thrust()
                                                        .plus(-1, from.thrust())
                                                        .norm());
                flips += fast && rolled < enough && rolled + angle >= enough ? 1 : 0;
                rolled = fast ? rolled + angle : 0;
                peak = Math.max(peak, angle / seconds);
                from = to;
            }
        }
        return new Roll(peak, flips);
    }

    /** {@return a warning of the flips, if there are any, given the limits under which they were counted} */
    public Optional<String> warning(Limits limits) {
        if (flips == 0) {
            return Optional.empty();
        }
        double unit = Limit.MAX_SLEW_RATE.unitSize();
        String how = limits.has(Limit.MAX_SLEW_RATE)
                ? "rolls about its thrust faster than maxSlewDegH ("
                        + Numbers.format(limits.get(Limit.MAX_SLEW_RATE) / unit, 6) + ")"
                : "flips about its thrust much faster than the thrust turns";
        String often = flips == 1 ? "once" : "on " + flips + " occasions";
        return Optional.of(
                "To hold the arrays' axis square to the Sun, the spacecraft " + how + " " + often + ", at up to "
                        + Numbers.format(peakRate / unit, 3)
                        + " deg/h. The plan does not limit the roll; a slower one costs some power.");
    }
}
