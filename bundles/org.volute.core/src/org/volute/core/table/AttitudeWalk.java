package org.volute.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;

/**
 * The attitude that a plan implies, pose by pose: the thrust on body +Z, as {@link ThrustTrack} has it, and the arrays'
 * axis, +Y, square to the Sun. There is a pose at each row and at each end of a burn, and more wherever the body turns
 * fast, as it does when the thrust passes near the Sun's line and the body flips over about it.
 *
 * <p>The Sun starts on the +X side. It changes sides only where the thrust goes straight through its line or jumps across
 * it, since the arrays' axis would otherwise jump by half a turn. Not thread-safe.
 */
public final class AttitudeWalk {
    /** A step this short (s) is not halved. */
    public static final double FINEST_STEP = 0.25;

    /** The cosine of the most that either axis turns in a step, 0.2 rad. Its mean rate is then within 1 % of its peak. */
    private static final double COS_STEP = Math.cos(0.2);

    /** More halvings between two rows than any flip needs. It ends the work on a table that is only noise. */
    private static final int MOST_HALVINGS = 1000;

    /** Below this sine of the angle between the thrust and the Sun, any axis is square to both. */
    private static final double IN_LINE = 1e-9;

    /** Asks for finer steps than those that follow the roll. */
    public interface Refinement {
        /** {@return whether a step must be halved, given a pose within it} */
        boolean needs(Pose from, Pose within, Pose to);
    }

    private final Trajectory table;
    private final ThrustTrack thrust;
    private final double[] burnEnds;
    private final Optional<Refinement> refinement;

    private Pose last;
    private double side = 1;
    private int row;
    private int burnEnd;
    private int halvings;

    /** Starts at the first row of a table that {@linkplain Rows#isDated is dated}. */
    public AttitudeWalk(TransferProblem problem, Trajectory table, Optional<Refinement> refinement) {
        List<Interval> burns = Schedule.of(problem, table).burns();
        this.table = table;
        this.thrust = new ThrustTrack(table, burns);
        this.burnEnds = new double[2 * burns.size()];
        Arrays.setAll(
                burnEnds,
                i -> i % 2 == 0 ? burns.get(i / 2).start() : burns.get(i / 2).end());
        this.refinement = refinement;
        double start = table.get(0, Column.TIME);
        Vector axis = thrust.at(start, 0);
        last = new Pose(start, axis, axis.square());
        last = pose(start);
    }

    /** {@return the pose that the walk has come to} */
    public Pose current() {
        return last;
    }

    /** {@return whether the walk is short of the last row} */
    public boolean hasMore() {
        return row + 1 < table.size();
    }

    /** {@return the poses up to the next row or end of a burn} None if that is within a second, unless the table ends. */
    public List<Pose> advance() {
        double time = table.get(row + 1, Column.TIME);
        if (burnEnd < burnEnds.length && !(burnEnds[burnEnd] >= time)) {
            time = burnEnds[burnEnd++];
        } else {
            row++;
        }
        List<Pose> poses = new ArrayList<>();
        double least = hasMore() ? ThrustAxis.SHORTEST_STEP : Double.MIN_VALUE;
        if (time - last.time() >= least && time <= table.last(Column.TIME)) {
            halvings = 0;
            stepTo(time, poses);
        }
        return poses;
    }

    private void stepTo(double time, List<Pose> poses) {
        Pose to = pose(time);
        if (time - last.time() > FINEST_STEP && halvings < MOST_HALVINGS && isCoarse(to)) {
            halvings++;
            stepTo((last.time() + time) / 2, poses);
            stepTo(time, poses);
            return;
        }
        if (last.arraysAfterTurnTo(to.thrust()).dot(to.arrays()) < 0) {
            side = -side;
            to = new Pose(time, to.thrust(), to.arrays().times(-1));
        }
        last = to;
        poses.add(to);
    }

    /** The refinement sees both quarters of the step, as an error that changes sign in the middle would hide there. */
    private boolean isCoarse(Pose to) {
        double quarter = (to.time() - last.time()) / 4;
        return last.arrays().dot(to.arrays()) < COS_STEP
                || last.thrust().dot(to.thrust()) < COS_STEP
                || refinement.isPresent()
                        && (refinement.get().needs(last, pose(last.time() + quarter), to)
                                || refinement.get().needs(last, pose(to.time() - quarter), to));
    }

    private Pose pose(double time) {
        int before = time == table.get(row, Column.TIME) ? row : table.rowAtOrBefore(Column.TIME, time);
        Vector axis = thrust.at(time, before);
        Vector square = axis.cross(toSun(time, before));
        return new Pose(
                time,
                axis,
                square.norm() > IN_LINE
                        ? square.unit().times(side)
                        : last.arraysAfterTurnTo(axis).unit());
    }

    /** The spacecraft's chord strays from its arc by less than 2e-6 of the Sun's distance. */
    private Vector toSun(double time, int before) {
        Vector first = Rows.sun(table, before).plus(-1, Rows.position(table, before));
        double since = time - table.get(before, Column.TIME);
        if (since == 0 || before + 1 == table.size()) {
            return first.unit();
        }
        Vector second = Rows.sun(table, before + 1).plus(-1, Rows.position(table, before + 1));
        return first.towards(second, since / (table.get(before + 1, Column.TIME) - table.get(before, Column.TIME)))
                .unit();
    }
}
