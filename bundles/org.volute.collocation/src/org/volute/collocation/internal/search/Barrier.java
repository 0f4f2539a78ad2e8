package org.volute.collocation.internal.search;

import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.core.Limit;

/**
 * The schedule of the logarithmic barrier that keeps a relaxed throttle inside its bounds (Fiacco and McCormick, 1968).
 * Its values are in the {@linkplain Subproblem#barrierUnit unit} of the transfer at hand.
 */
final class Barrier {
    /** From a guidance flight, whose throttle is even. */
    static final double FIRST = 0.1;
    /** Here the burns are clear enough to choose the revolutions. */
    static final double ROUGH = 3e-3;
    /** With the problem's own shadow. */
    static final double SHARP = 1e-3;
    /** For a stiff final angle, which a higher barrier would bias. */
    static final double LAST = 3e-4;

    /** In the logarithm. A factor of about 3 takes the fewest iterations in all. */
    private static final Continuation STEPS = new Continuation(1.2, 1.8);

    private final Remesher remesher;

    Barrier(Remesher remesher) {
        this.remesher = remesher;
    }

    /** {@return a solution's subproblem, with the barrier one step lower} */
    static Subproblem lowered(Solution solution) {
        return solution.subproblem().withBarrier(solution.subproblem().barrier() / 4);
    }

    private double unit(Solution solution) {
        double timePrice = solution.subproblem().timePrice();
        // With the mass held, time is what is minimised, however small its price has become.
        double most = solution.subproblem().holds(FinalQuantity.MASS) ? 4 * timePrice : 1;
        // A duty cycle puts a price of its own on the thrust.
        boolean dutyLimited = remesher.solver.model.problem().limits().has(Limit.DUTY_CYCLE);
        return Subproblem.barrierUnit(
                remesher.solver.burnDays(solution.state()) / solution.days(),
                Math.min(most, dutyLimited ? 1 : 1 - timePrice));
    }

    /** {@return the solution's subproblem, with a barrier of at most the given value} */
    Subproblem atMost(Solution solution, double value) {
        Subproblem subproblem = solution.subproblem();
        return subproblem.withBarrier(Math.min(subproblem.barrier(), value * unit(solution)));
    }

    /** Lowers the barrier to the given value, in steps on the same mesh. */
    Solution lower(Solution from, double value) throws Failure {
        double present = from.subproblem().barrier() / unit(from);
        if (from.mesh().layout().plan() == ThrottlePlan.FULL || present < 1.3 * value) {
            return from;
        }
        return STEPS.run(
                from,
                Math.log(present),
                Math.log(value),
                (last, log) -> remesher.adjust(
                        last, last.subproblem().withBarrier(Math.exp(log) * unit(last)), Accuracy.LOOSE));
    }
}
