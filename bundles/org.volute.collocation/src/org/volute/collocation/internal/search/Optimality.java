package org.volute.collocation.internal.search;

import java.util.function.Predicate;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.internal.burns.Caution;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.volute.collocation.internal.burns.Timetable;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.mesh.Adjoint;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Rounding;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.PathMultipliers;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.search.DualityGap.Throttles;
import org.volute.collocation.solver.Iterate;
import org.volute.core.Attempt.Ending;
import org.volute.core.SearchRecord.WeakerTest;
import org.volute.core.TransferProblem;

/**
 * Decides what may be called optimal. Of the solver it takes the terminal multipliers, as a witness, and nothing else:
 * the costates are worked back from them, and a false witness can only fail the test.
 */
final class Optimality {
    /** The share of the cost that other controls may save, to first order. */
    static final double MOST_GAIN = 2e-3;
    /** The most slope of the Lagrangian by the final angle, relative to the mean cost of a radian. */
    private static final double MOST_SLOPE = 0.1;
    /** No transfer is optimal that costs this many times as much as another, which could not be finished. */
    private static final double RIVAL = 1.03;

    /**
     * The grounds for calling a solution optimal.
     *
     * @param gain the share of the cost that other controls could save, to first order
     * @param weakerTests those that it relies on
     */
    record Certificate(double gain, List<WeakerTest> weakerTests) {}

    private Optimality() {}

    /** {@return the most that an optimum may cost, given the costs of the transfers that could not be finished} */
    static double dearestBeside(DoubleStream unfinished) {
        return RIVAL * unfinished.min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Tests a refined solution against the transversality condition and Pontryagin's minimum principle. */
    static Transfer certify(Solution solution, Steps steps) throws Failure {
        CostAndBounds aim = steps.aim;
        TransferProblem problem = steps.model.problem();
        boolean scheduled = BurnRules.apply(problem);
        Throttles throttles = scheduled
                ? Throttles.KEPT
                : aim.throttled() || !problem.limits().isNone() ? Throttles.FREE : Throttles.FULL;
        Mesh mesh = solution.mesh();
        Iterate iterate = solution.outcome().iterate();
        Adjoint adjoint = new Adjoint(solution.program(), iterate, iterate.multipliers());
        double perRadian = Math.abs(adjoint.slopeByStretch()) / (mesh.end() - mesh.stretchStart());
        double slope = perRadian * mesh.angle() / solution.cost();
        if (!(slope < MOST_SLOPE)) {
            throw new Failure(Ending.NOT_STATIONARY, slope, MOST_SLOPE).after(solution);
        }
        Predicate<Segment.Span> counted = span -> true;
        double gain = new DualityGap(solution, throttles, counted).least(adjoint, MOST_GAIN).gap();
        PathMultipliers floor = solution.pathMultipliers();
        boolean floorLeftOut = !(gain < MOST_GAIN) && !floor.byTau().isEmpty();
        if (floorLeftOut) {
            // On the floor a few metres of height change the multipliers altogether, so first order says nothing there.
            counted = span -> !floor.isNear(span);
            gain = new DualityGap(solution, throttles, counted).least(adjoint, MOST_GAIN).gap();
        }
        if (!(gain < MOST_GAIN)) {
            throw new Failure(Ending.NOT_MINIMAL, 100 * gain, 100 * MOST_GAIN).after(solution);
        }
        if (scheduled) {
            gain += byOtherBurns(solution, adjoint, steps);
        }
        if (gain >= MOST_GAIN) {
            // Burns with no limits bound those with some, and tell which multipliers to try for them.
            DualityGap.Bound free = new DualityGap(solution, Throttles.FREE, counted).least(adjoint, MOST_GAIN);
            double steering = new DualityGap(solution, throttles, counted).least(free.adjoint(), MOST_GAIN).gap();
            gain = Math.min(Math.min(gain, free.gap()), steering + byOtherBurns(solution, free.adjoint(), steps));
        }
        return new Transfer(solution, aim, certificate(solution, gain, floorLeftOut), Optional.empty());
    }

    /** {@return the share of the cost that other burns within the limits could save, to first order} */
    private static double byOtherBurns(Solution solution, Adjoint adjoint, Steps steps) {
        MeshContext context = steps.solver.ungated(solution.subproblem());
        Mesh mesh = solution.mesh();
        return new Timetable(context).gain(adjoint.path(mesh), Rounding.burns(mesh, 0, context), Caution.NONE) / solution.cost();
    }

    /** Tests a further refinement of a certified transfer. What it has become dearer by is added to that one's gain. */
    static Transfer recertify(Solution finer, Transfer coarser, Steps steps) throws Failure {
        Certificate old = coarser.certificate();
        double gain = old.gain() + Math.max(0, finer.cost() / coarser.solution().cost() - 1);
        Certificate kept = certificate(finer, gain, old.weakerTests().contains(WeakerTest.FLOOR_LEFT_OUT));
        Transfer tested =
                gain < MOST_GAIN ? new Transfer(finer, coarser.aim(), kept, coarser.origin()) : certify(finer, steps);
        return old.weakerTests().contains(WeakerTest.WINDOW_RULED_OUT) ? besideClosedWindow(tested) : tested;
    }

    /** {@return a transfer that is the optimum only if a cheaper window, in which the solver came to a dead end, is closed} */
    static Transfer besideClosedWindow(Transfer transfer) {
        Certificate old = transfer.certificate();
        List<WeakerTest> used = Stream.concat(old.weakerTests().stream(), Stream.of(WeakerTest.WINDOW_RULED_OUT))
                .toList();
        return new Transfer(transfer.solution(), transfer.aim(), new Certificate(old.gain(), used), transfer.origin());
    }

    private static Certificate certificate(Solution solution, double gain, boolean floorLeftOut) {
        List<WeakerTest> used = Stream.of(WeakerTest.values())
                .filter(test -> switch (test) {
                    case STALL_ACCEPTED -> solution.outcome().stop().isPresent();
                    case FLOOR_LEFT_OUT -> floorLeftOut;
                    case TARGET_GRAZED -> !solution.subproblem().slack().isEmpty();
                    case WINDOW_RULED_OUT -> false;
                    case SEQUENCE_KEPT -> gain >= MOST_GAIN;
                })
                .toList();
        return new Certificate(gain, used);
    }
}
