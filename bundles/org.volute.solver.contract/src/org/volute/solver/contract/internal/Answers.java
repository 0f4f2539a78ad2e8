package org.volute.solver.contract.internal;

import static org.volute.solver.contract.internal.Trials.atMost;
import static org.volute.solver.contract.internal.Trials.require;

import java.util.List;
import java.util.Random;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Outcome.Ending;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.StretchRange;
import org.volute.dynamics.State;
import org.volute.solver.contract.Sample;

/** The clauses on what a solver finds. */
public record Answers(Samples samples) {
    private static final double FORMULA_TOLERANCE = 5e-3;

    /** From the sample's own start. */
    public static void solves(NlpSolver solver, Sample sample) {
        solves(solver, sample, sample.start());
    }

    private static Iterate solves(NlpSolver solver, Sample sample, Iterate start) {
        MeshProblem problem = sample.problem();
        Iterate optimum = endsAs(Ending.CONVERGED, problem, Trials.solve(solver, problem, start));
        Feasibility.check(problem, optimum);
        Optimality.check(problem, optimum);
        double cost = problem.finalCost(optimum.finalState(), 0);
        sample.cost()
                .ifPresent(known -> atMost(
                        "The relative distance from the known cost", Math.abs(cost / known - 1), FORMULA_TOLERANCE));
        return optimum;
    }

    private static Iterate endsAs(Ending ending, MeshProblem problem, Outcome outcome) {
        require(outcome.ending() == ending, "The solve ended as %s, but must end as %s.", outcome.ending(), ending);
        Feasibility.checkForm(problem, outcome.iterate());
        return outcome.iterate();
    }

    /** Every segment is shifted at random, the first one too. */
    public void closesGaps(NlpSolver solver) {
        Sample sample = samples.eclipsed();
        Random random = new Random(1);
        List<SegmentValues> values = sample.start().values();
        for (SegmentValues segment : values) {
            double[] shift = random.doubles(State.SIZE, -1e-4, 1e-4).toArray();
            for (int i = 0; i < segment.states().length; i++) {
                segment.states()[i] += shift[i % State.SIZE];
            }
        }
        solves(solver, sample);
    }

    /** As a run does: the start is the solver's own result, with its costates, multipliers and damping. */
    public void continues(NlpSolver solver) {
        Sample first = samples.coasting(1.025);
        Iterate optimum = solves(solver, first, first.start());
        solves(solver, samples.coasting(1.027), solves(solver, first, optimum));
    }

    /** The spirals need a θ of about -0.35 and 0.3. */
    public void stopsAtLimit(NlpSolver solver) {
        StretchRange range = new StretchRange(-0.1, 0.1, 0.05);
        for (int sign : new int[] {-1, 1}) {
            Sample sample = samples.spiral(1.05 + 0.017 * sign);
            MeshProblem wide = sample.problem();
            MeshProblem problem = new MeshProblem(
                    wide.model(),
                    wide.gain(),
                    wide.segments(),
                    wide.cost(),
                    wide.terminal(),
                    wide.path(),
                    range,
                    wide.scale());
            double theta = endsAs(Ending.STRETCH_AT_LIMIT, problem, Trials.solve(solver, problem, sample.start()))
                    .stretch();
            double beyond = sign * theta - range.max();
            require(
                    beyond > -1e-3 && beyond < range.step() + 1e-9,
                    "θ is %.4f, but must be at %.1f or at most a step beyond.",
                    theta,
                    sign * range.max());
        }
    }

    /** The engine cannot get half as far in the time given. */
    public void admitsFailure(NlpSolver solver) {
        Sample sample = samples.coasting(1.12);
        Outcome outcome = Trials.solve(solver, sample);
        require(outcome.ending() != Ending.CONVERGED, "The solve ended as CONVERGED, but there is no such transfer.");
        Feasibility.checkForm(sample.problem(), outcome.iterate());
    }
}
