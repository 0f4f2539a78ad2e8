package org.volute.collocation.internal.search;

import static java.lang.Double.isNaN;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.solver.SegmentValues;
import org.volute.core.TransferProblem;
import org.volute.dynamics.State;

/**
 * Reaches a given node or periapsis that J2 carries past faster than thrust can hold it. No feedback law finds the wait
 * that this needs. So the transfer is solved with the angle free, and the angle is then walked to its value, both ways
 * round: with the drift it costs time, and against it, fuel.
 */
final class Precession {
    /** The steps of a walk (rad). */
    private static final double FIRST_STEP = 0.15;

    private static final double LONGEST_STEP = 0.6;
    /** A drift (rad) below this leaves no choice of the way round. */
    private static final double NOTICEABLE = 0.3;

    private final Stages stages;
    private final ActiveSet limits;

    Precession(Stages stages, Aim aim) {
        this.stages = stages;
        this.limits = new ActiveSet(stages, aim);
    }

    /** {@return whether the goal has an angle that could be left free} */
    static boolean applies(Goal goal) {
        boolean otherElements = !isNaN(goal.a()) || !isNaN(goal.e()) || !isNaN(goal.inclination());
        return otherElements && (!isNaN(goal.node()) || !isNaN(goal.periapsis()));
    }

    /** {@return whether J2 turns the orbit much during a solution} */
    static boolean matters(Stages stages, Solved solved) {
        return drift(stages, solved) > NOTICEABLE;
    }

    /** {@return the angle (rad) by which J2 would turn the node of an equatorial orbit along a solution} */
    private static double drift(Stages stages, Solved solved) {
        Mesh mesh = solved.mesh();
        double turn = 0;
        for (int k = 0; k < mesh.segments().size(); k++) {
            SegmentValues values = mesh.values().get(k);
            double angle = mesh.segments().get(k).span().length()
                    * mesh.segments().get(k).span().pace();
            turn += angle / Math.pow(values.states()[State.RHO], 2);
        }
        return 1.5 * Math.abs(stages.engine.model.problem().body().j2()) * turn;
    }

    /**
     * Walks a solution with free angles to the goal's.
     *
     * @param bar a walk is given up when it costs more than this
     * @return the solutions that arrived
     */
    List<Solved> walk(Solved free, Goal goal, double bar) {
        stages.engine.journal.stage("Waiting for the drift");
        List<Solved> arrived = List.of(free);
        if (!isNaN(goal.node()) && goal.inclination() != 0) {
            arrived = bothWays(free, true, goal, bar);
        }
        if (isNaN(goal.periapsis())) {
            return arrived;
        }
        List<Solved> both = new ArrayList<>();
        arrived.forEach(solved -> both.addAll(bothWays(solved, false, goal, bar)));
        return both;
    }

    /** {@return whether even the fastest drift would need more revolutions than Volute takes on} */
    private boolean isOutOfReach(Solved start, double turn) {
        double perRevolution = 2 * drift(stages, start) / start.mesh().angle() * TURN;
        return Math.abs(turn) > perRevolution * TransferProblem.MAX_REVOLUTIONS && perRevolution > 0;
    }

    private List<Solved> bothWays(Solved start, boolean node, Goal goal, double firstBar) {
        double[] y = start.state();
        double from =
                node ? State.node(y) : State.periapsisLongitude(y) - (isNaN(goal.node()) ? State.node(y) : goal.node());
        double shorter = Math.IEEEremainder((node ? goal.node() : goal.periapsis()) - from, TURN);
        List<Solved> arrived = new ArrayList<>();
        double least = firstBar;
        Walk.Stride stride =
                new Walk.Stride(Math.min(FIRST_STEP, drift(stages, start) / 5 + FIRST_STEP / 4), LONGEST_STEP);
        for (double turn : new double[] {shorter, shorter - Math.copySign(TURN, shorter)}) {
            if (Math.abs(turn) > Math.PI && isOutOfReach(start, turn)) {
                continue;
            }
            double bar = least;
            Optional<Solved> end = Walk.until(
                            start, from, from + turn, stride, solved -> limits.cost(solved) > bar, (solved, angle) -> {
                                Goal now = solved.setup().goal();
                                Goal next =
                                        node ? now.withAngles(angle, Goal.FREE) : now.withAngles(goal.node(), angle);
                                return stages.move(solved, solved.setup().with(next))
                                        .map(limits::enforce);
                            })
                    .ifArrived();
            if (end.isPresent()) {
                arrived.add(end.get());
                least = limits.isMet(end.get()) ? Math.min(least, limits.cost(end.get())) : least;
            }
        }
        return arrived;
    }
}
