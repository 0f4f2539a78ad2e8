package org.volute.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Seeds;
import org.volute.benchmark.internal.SolversSection;
import org.volute.collocation.internal.RadauCollocation;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.core.Progress;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.guidance.internal.LyapunovGuidance;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.solver.riccati.internal.RiccatiSolver;
import org.volute.tests.IdleSolver;
import org.volute.tests.Rig;
import org.volute.verification.internal.OrekitVerifier;

class SolversSectionTest {
    /** {@return the cells of each row of the table for one other solver} */
    private static List<String[]> rows(NlpSolver other, String example) throws Exception {
        SolversSection section = new SolversSection(
                new IdealDynamics(),
                new LyapunovGuidance(),
                new RadauCollocation(),
                new OrekitVerifier(),
                List.of(new RiccatiSolver(), other));
        List<Case> cases = List.of(new Case("case", Path.of(example), Rig.example(example)));
        Bench bench = new Bench(
                Rig.planner(other),
                cases,
                List.of(other.id()),
                RunOptions.defaults(),
                1,
                600,
                Optional.empty(),
                Seeds.PUBLISHED,
                Progress.SILENT);
        return section.run(bench)
                .toString()
                .lines()
                .filter(line -> line.startsWith("| case"))
                .map(line -> line.split(" *\\| *", -1))
                .toList();
    }

    @Test
    void bothSolversReachOneObjectiveFromOneStart() throws Exception {
        List<String[]> rows = rows(Ipopt.required(), "caillau-60n");
        assertEquals(
                List.of("first mesh", "last mesh", "all meshes", "whole run"),
                rows.stream().map(row -> row[3]).toList());
        for (int row : new int[] {0, 1, 3}) {
            assertEquals(0, Double.parseDouble(rows.get(row)[10]), 1e-4);
        }
    }

    @Test
    void aSolverThatDoesNotFinishGetsNoRatio() throws Exception {
        NlpSolver idle = new IdleSolver(Outcome.Ending.FAILED);
        List<String[]> rows = rows(idle, "caillau-60n");
        assertEquals("1 not converged", rows.get(0)[5]);
        assertEquals("failed", rows.get(3)[5]);
        assertTrue(rows.stream().allMatch(row -> row[7].isEmpty()));
    }

    @Test
    void theDefaultSolverAloneIsNotMeasured() {
        assertThrows(RefusedException.class, () -> rows(new RiccatiSolver(), "caillau-60n"));
    }
}
