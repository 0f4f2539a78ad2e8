package org.volute.tests.solver;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.volute.collocation.solver.Cost;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Outcome.Ending;
import org.volute.collocation.solver.PathCost;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.StretchRange;
import org.volute.core.Workers;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.solver.contract.Clause;
import org.volute.solver.contract.SolverContract;
import org.volute.solver.riccati.internal.RiccatiSolver;

/** Both solvers meet the contract, and a solver with any one fault does not. */
class ContractTest {
    private static final List<Clause> CLAUSES = new SolverContract(new IdealDynamics()).clauses();
    private static final NlpSolver GOOD = new RiccatiSolver();

    @TestFactory
    Stream<DynamicTest> theDefaultSolver() {
        return meets(GOOD);
    }

    @TestFactory
    Stream<DynamicTest> ipopt() {
        return meets(Ipopt.required());
    }

    private static Stream<DynamicTest> meets(NlpSolver solver) {
        return CLAUSES.stream()
                .map(clause -> dynamicTest(clause.name(), () -> clause.check().accept(solver)));
    }

    @TestFactory
    Stream<DynamicTest> aWrongSolverIsCaught() {
        AtomicInteger calls = new AtomicInteger();
        return Stream.of(
                caught("returns its start", "solves a spiral", "terminal residuals", (p, s, r) -> converged(s)),
                caught("stops early", "solves a change", "", asking(r -> loose(r))),
                caught("scales its costates", "solves a spiral", "costates", changing(v -> scale(v.costates(), 1.01))),
                caught("returns w for q", "solves a spiral", "length", changing(v -> scale(v.directions(), 0.7))),
                caught(
                        "mistakes a throttle",
                        "solves a transfer",
                        "defect",
                        changing(v -> scale(v.throttles(), 0.999))),
                caught(
                        "doubles the barrier",
                        "solves a mixed",
                        "could still gain",
                        solving(p -> with(
                                p,
                                new Cost(
                                        p.cost().time(),
                                        p.cost().mass(),
                                        2 * p.cost().barrier()),
                                p.path(),
                                p.stretch()))),
                caught(
                        "ignores the path cost",
                        "solves a mixed",
                        "costates",
                        solving(p -> with(p, p.cost(), new NoPath(), p.stretch()))),
                caught(
                        "ignores the range",
                        "says when",
                        "STRETCH_AT_LIMIT",
                        solving(p -> with(p, p.cost(), p.path(), new StretchRange(-0.9, 9, 0.1)))),
                caught(
                        "always claims success",
                        "does not call",
                        "no such transfer",
                        (p, s, r) -> converged(GOOD.solve(p, s, r).iterate())),
                caught("scribbles on its start", "leaves its start", "changed", (p, s, r) -> {
                    s.values().get(0).costates()[0]++;
                    return GOOD.solve(p, s, r);
                }),
                caught("says nothing", "reports", "no step", asking(r -> with(r, r.workers(), (t, m, c, g) -> {}))),
                caught(
                        "reports from elsewhere",
                        "reports",
                        "another thread",
                        (p, s, r) -> CompletableFuture.supplyAsync(
                                        () -> GOOD.solve(p, s, r), job -> new Thread(job).start())
                                .join()),
                caught("prints", "prints", "hello", (p, s, r) -> {
                    System.err.println("hello");
                    return GOOD.solve(p, s, r);
                }),
                caught(
                        "cannot be stopped",
                        "stops",
                        "CancellationException",
                        asking(r -> with(r, new Workers(1, () -> false), r.listener()))),
                caught(
                        "depends on the workers",
                        "gives one",
                        "three workers",
                        asking(r -> r.workers().count() > 1 ? loose(r) : r)),
                caught(
                        "keeps state",
                        "serves",
                        "other solves",
                        asking(r -> calls.incrementAndGet() > 4 ? loose(r) : r)));
    }

    private static DynamicTest caught(String fault, String clause, String complaint, Wrong solver) {
        return dynamicTest(fault, () -> {
            Clause check = CLAUSES.stream()
                    .filter(c -> c.name().startsWith(clause))
                    .findFirst()
                    .orElseThrow();
            String message = assertThrows(
                            AssertionError.class, () -> check.check().accept(solver))
                    .getMessage();
            assertTrue(message.contains(complaint), message);
        });
    }

    private static Wrong asking(UnaryOperator<Request> change) {
        return (problem, start, request) -> GOOD.solve(problem, start, change.apply(request));
    }

    private static Wrong solving(UnaryOperator<MeshProblem> change) {
        return (problem, start, request) -> GOOD.solve(change.apply(problem), start, request);
    }

    private static Wrong changing(Consumer<SegmentValues> change) {
        return (problem, start, request) -> {
            Outcome outcome = GOOD.solve(problem, start, request);
            outcome.iterate().values().forEach(change);
            return outcome;
        };
    }

    private static Outcome converged(Iterate iterate) {
        return new Outcome(Ending.CONVERGED, iterate, Optional.empty());
    }

    private static void scale(double[] values, double factor) {
        Arrays.setAll(values, i -> factor * values[i]);
    }

    private static Request loose(Request r) {
        return new Request(
                1e6 * r.costTolerance(), 1e6 * r.residualTolerance(), r.maxIterations(), r.workers(), r.listener());
    }

    private static Request with(Request r, Workers workers, Request.Listener listener) {
        return new Request(r.costTolerance(), r.residualTolerance(), r.maxIterations(), workers, listener);
    }

    private static MeshProblem with(MeshProblem p, Cost cost, PathCost path, StretchRange range) {
        return new MeshProblem(p.model(), p.gain(), p.segments(), cost, p.terminal(), path, range, p.scale());
    }

    private interface Wrong extends NlpSolver {
        @Override
        default String id() {
            return "wrong";
        }

        @Override
        default String description() {
            return "Wrong on purpose";
        }
    }

    private static final class NoPath implements PathCost {
        @Override
        public int node(int segment) {
            return -1;
        }

        @Override
        public double value(int segment, double[] y, int at) {
            return 0;
        }

        @Override
        public boolean derivatives(int segment, double[] y, int at, double[] gradient, double[] hessian) {
            return false;
        }
    }
}
