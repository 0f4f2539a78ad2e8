package org.volute.solver.ipopt.internal;

import java.util.Optional;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Outcome.Ending;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.Stop;
import org.volute.dynamics.State;

/** Reports Ipopt's iterations, and ends them by the request's tolerances, which Ipopt's own cannot express. */
final class Monitor {
    /** This many iterations that seek nothing but feasibility mean that there is none nearby. */
    private static final int MOST_RESTORATIONS = 30;
    /** A scaled gradient this large comes from multipliers that run away, which means the same. */
    private static final double RUNAWAY = 1e5;

    private final MeshProblem problem;
    private final Request request;
    private final Program program;
    private final Indices at;

    private int reported;
    private int restorations;
    private Ending ending = Ending.FAILED;
    private Optional<Stop> stop = Optional.empty();

    Monitor(MeshProblem problem, Request request, Program program, Indices indices) {
        this.problem = problem;
        this.request = request;
        this.program = program;
        at = indices;
    }

    /** {@return the share of the cost that may be left to gain} */
    double tolerance() {
        return request.costTolerance() / problem.scale().cost();
    }

    /**
     * Hears of an iterate, and returns whether to go on.
     *
     * @param dualError the largest entry of the scaled gradient of the Lagrangian
     * @param mu Ipopt's own barrier parameter
     */
    boolean goOn(double[] x, int iteration, boolean restoring, double dualError, double mu) {
        double infeasibility = program.infeasibility(x);
        // By the Scaling, each node has a like share of the cost, and a curvature of about 1.
        double left = Math.max(dualError * dualError, mu);
        if (iteration > reported) {
            reported = iteration;
            request.listener().step(x[at.finalState + State.TIME], x[at.finalState + State.MASS], infeasibility, left);
        }
        if (restoring) {
            return isBelow(++restorations, MOST_RESTORATIONS);
        }
        if (iteration > 0 && !inRange(x)) {
            ending = Ending.STRETCH_AT_LIMIT;
        } else if (left < tolerance() && isFeasible(x, infeasibility)) {
            ending = Ending.CONVERGED;
        }
        return ending == Ending.FAILED && isBelow(dualError, RUNAWAY);
    }

    private boolean isBelow(double sign, double limit) {
        stop = sign < limit ? stop : Optional.of(new Stop(Stop.Reason.MULTIPLIERS_DIVERGED, sign, limit));
        return sign < limit;
    }

    /** {@return the sign that the constraints cannot be met, if that ended the solve} */
    Optional<Stop> stop() {
        return stop;
    }

    /** {@return how the solve ended, given the point that Ipopt returned} */
    Ending ending(double[] x) {
        return ending == Ending.CONVERGED && !isFeasible(x, program.infeasibility(x)) ? Ending.FAILED : ending;
    }

    private boolean isFeasible(double[] x, double infeasibility) {
        return infeasibility < request.residualTolerance() && inRange(x);
    }

    private boolean inRange(double[] x) {
        return x[at.stretch] >= problem.stretch().min()
                && x[at.stretch] <= problem.stretch().max();
    }
}
