package org.volute.solver.contract;

import java.util.function.Consumer;
import org.volute.collocation.solver.NlpSolver;

/**
 * One thing that a solver must do.
 *
 * @param name what it must do, as a phrase that follows "the solver"
 * @param check throws an {@link AssertionError} that says what was wrong; what the solver throws passes through
 */
public record Clause(String name, Consumer<NlpSolver> check) {}
