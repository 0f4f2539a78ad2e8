package org.volute.collocation.internal.mesh;

import static org.volute.collocation.internal.mesh.Schedule.TURN;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import org.volute.dynamics.State;

/**
 * Shows a path with another number of revolutions. Shadow and steering repeat with the phase, so a value is interpolated
 * across neighbouring revolutions at the same phase. What is left over, less than half a revolution, is cut off the end
 * or added to it.
 */
final class Reschedule implements Source.Reader {
    /** Cubic, because J2 turns the vectors from one revolution to the next and a chord would shorten them. */
    private static final int MAX_REVOLUTIONS = 4;

    private final Source.Reader path;
    private final Schedule from;
    private final Schedule to;
    private final Rescaling change;
    private final double leftOver;
    private final double[] weights = new double[MAX_REVOLUTIONS];
    private final double[] one = new double[SIZE];
    private final double[] other = new double[SIZE];

    /** The revolutions to blend: the first one's τ, and how many. */
    private double first;

    private int count;

    Reschedule(Source.Reader path, Schedule from, Schedule to, Rescaling change) {
        this.path = path;
        this.from = from;
        this.to = to;
        this.change = change;
        this.leftOver = to.leftOver(from);
    }

    private void select(double tau, int most) {
        double offset = to.revolutionsTo(from, tau);
        int lowest = (int) Math.ceil(-tau / TURN - 1e-9);
        int highest = (int) Math.floor((from.end() - Math.min(0, leftOver) - tau) / TURN + 1e-9);
        boolean whole = Math.abs(offset - Math.rint(offset)) < 1e-9;
        count = whole ? 1 : Math.max(1, Math.min(most, highest - lowest + 1));
        int centred = (int) Math.floor(offset + 1 - count / 2.0);
        int start = Math.max(lowest, Math.min(highest - count + 1, centred));
        first = Math.max(0, tau + TURN * start);
        for (int i = 0; i < count; i++) {
            weights[i] = 1;
            for (int k = 0; k < count; k++) {
                weights[i] *= k == i ? 1 : (offset - start - k) / (i - k);
            }
        }
    }

    @Override
    public void state(double tau, double[] y) {
        select(tau, MAX_REVOLUTIONS);
        Arrays.fill(y, 0);
        for (int i = 0; i < count; i++) {
            extendedState(first + TURN * i);
            accumulate(weights[i], y);
        }
        y[State.TIME] *= change.time();
    }

    @Override
    public void costate(double tau, double[] costate) {
        select(tau, MAX_REVOLUTIONS);
        Arrays.fill(costate, 0);
        for (int i = 0; i < count; i++) {
            path.costate(Math.min(from.end(), first + TURN * i), one);
            accumulate(weights[i], costate);
        }
        change.applyTo(costate);
    }

    @Override
    public double control(double tau, double[] direction) {
        select(tau, 1);
        return path.control(
                first > from.end() && first >= TURN ? first - TURN : Math.min(from.end(), first), direction);
    }

    private void accumulate(double weight, double[] sum) {
        for (int r = 0; r < SIZE; r++) {
            sum[r] += weight * one[r];
        }
    }

    /** Past the end, the elements are held, and mass and time go on as in the revolution before. */
    private void extendedState(double tau) {
        double end = from.end();
        path.state(Math.min(tau, end), one);
        if (tau > end && end < TURN) {
            one[State.MASS] -= (1 - one[State.MASS]) * (tau / end - 1);
            one[State.TIME] *= tau / end;
        } else if (tau > end) {
            for (int sign = -1; sign <= 1; sign += 2) {
                path.state((sign < 0 ? end : tau) - TURN, other);
                one[State.MASS] += sign * other[State.MASS];
                one[State.TIME] += sign * other[State.TIME];
            }
        }
    }
}
