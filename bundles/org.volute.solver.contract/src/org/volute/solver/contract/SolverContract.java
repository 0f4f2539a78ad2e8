package org.volute.solver.contract;

import java.util.ArrayList;
import java.util.List;
import org.volute.dynamics.Dynamics;
import org.volute.solver.contract.internal.Answers;
import org.volute.solver.contract.internal.Manners;
import org.volute.solver.contract.internal.Samples;

/**
 * What {@link org.volute.collocation.solver.NlpSolver} promises, as checks. {@code volute contract ID} runs them on an
 * installed solver; in JUnit, make a dynamic test of each clause. No answer is compared with another solver's: an
 * optimum must meet the first-order conditions, and agree with a closed formula where there is one.
 */
public final class SolverContract {
    private final Samples samples;

    /** Makes the contract, whose problems use the given equations of motion. */
    public SolverContract(Dynamics dynamics) {
        samples = new Samples(dynamics);
    }

    /** {@return new problems of some hundred nodes, which between them use every part of a mesh problem} */
    public List<Sample> samples() {
        return samples.all();
    }

    /** {@return the clauses} Run them one at a time, as one replaces {@code System.out} for a moment. */
    public List<Clause> clauses() {
        Answers answers = new Answers(samples);
        Manners manners = new Manners(samples);
        List<Clause> clauses = new ArrayList<>();
        clauses.add(new Clause("has a plain id and a description", manners::names));
        for (int i = 0; i < samples().size(); i++) {
            int index = i;
            String name = "solves " + samples().get(index).name();
            clauses.add(
                    new Clause(name, solver -> Answers.solves(solver, samples().get(index))));
        }
        clauses.add(new Clause("starts from states that do not join up", answers::closesGaps));
        clauses.add(new Clause("starts from the optimum of a nearby problem", answers::continues));
        clauses.add(new Clause("says when the stretch wants to leave its range", answers::stopsAtLimit));
        clauses.add(new Clause("does not call an impossible transfer solved", answers::admitsFailure));
        clauses.add(new Clause("leaves its start unchanged", manners::keepsArguments));
        clauses.add(new Clause("reports its steps on the calling thread", manners::reports));
        clauses.add(new Clause("prints nothing", manners::isQuiet));
        clauses.add(new Clause("stops when told, and works afterwards", manners::stops));
        clauses.add(new Clause("gives one outcome for any number of workers", manners::ignoresWorkers));
        clauses.add(new Clause("serves several callers at once", manners::isThreadSafe));
        return List.copyOf(clauses);
    }
}
