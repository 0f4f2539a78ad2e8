package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.FREE;
import static org.volute.tests.solve.Problems.orbit;
import static org.volute.tests.solve.Problems.real;
import static org.volute.tests.solve.Problems.target;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.volute.core.ForceProvider;
import org.volute.core.ForceProvider.Parameter;
import org.volute.core.Forces;
import org.volute.core.Progress;
import org.volute.core.SolverSettings;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.planner.internal.DefaultPlanner;
import org.volute.tests.Rig;

/** How the planner ends a run whose forces cannot be flown, or beat the engine. */
class ForceEndingsTest {
    private static TransferProblem dragged(double fromKm, double toKm, double thrust) {
        TransferProblem problem =
                real(orbit(6378 + fromKm, 0, 50), target(6378 + toKm, FREE, FREE, FREE, FREE), thrust);
        return problem.with(
                problem.body(),
                new Forces(
                        false, false, 0, Optional.of(new Forces.Drag(20, 2.2, 150, 15)), Optional.empty(), List.of()));
    }

    private static TransferProblem contributed(String id) {
        TransferProblem problem = real(orbit(8000, 0, 50), target(8100, FREE, FREE, FREE, FREE), 1);
        return problem.with(
                problem.body(),
                new Forces(
                        false,
                        false,
                        0,
                        Optional.empty(),
                        Optional.empty(),
                        List.of(new Forces.Contributed(id, Map.of()))));
    }

    private static double balanceKm(TransferResult result) {
        Matcher altitude = Pattern.compile("wins above about (\\d+) km").matcher(result.message());
        assertTrue(altitude.find(), result.message());
        return Double.parseDouble(altitude.group(1));
    }

    /**
     * At 300 km the air has about 2.4e-11 kg/m³, so 44 m² of area times coefficient at 7.4 km/s of wind meet 0.029 N. An
     * engine of 0.047 N gives that in the 62 % of an orbit that are lit.
     */
    @Test
    void dragThatBeatsTheThrustIsInfeasibleAndNamesTheAltitudeOfBalance() throws Exception {
        TransferResult result = Rig.solve(dragged(220, 500, 0.047));
        assertEquals(Status.INFEASIBLE, result.status());
        assertEquals(0, result.effort().iterations());
        assertEquals(300, balanceKm(result), 15);
        assertEquals("drag", result.forces().get(0).key());
        assertEquals(
                Status.INFEASIBLE,
                Rig.planner()
                        .guess(dragged(220, 500, 0.047), RunOptions.defaults(), Progress.SILENT)
                        .status());
    }

    @Test
    void aDescentIsLeftToTheSearchWhoseFailureNamesDrag() throws Exception {
        SolverSettings hurried = new SolverSettings("riccati", 5e-6, 5e-7, 1e-9);
        TransferResult result = Rig.solve(dragged(260, 200, 0.047).with(hurried));
        assertEquals(Status.FAILED, result.status());
        assertTrue(result.message().contains("Drag may be the cause"), result.message());
        assertEquals(300, balanceKm(result), 15);
        assertFalse(Rig.solve(dragged(600, 700, 0.047).with(hurried)).message().contains("Drag"));
    }

    @Test
    void aForceIsRefusedByNameUnlessThePlannerHasIt() throws Exception {
        DefaultPlanner planner = (DefaultPlanner) Rig.planner();
        planner.addForce(new Flattening());
        String message = assertThrows(
                        RefusedException.class,
                        () -> planner.solve(contributed("albedo"), RunOptions.defaults(), Progress.SILENT))
                .getMessage();
        assertTrue(message.contains("\"albedo\" is not installed") && message.contains("forces: flattening."), message);

        TransferResult result = planner.solve(contributed("flattening"), RunOptions.defaults(), Progress.SILENT)
                .result();
        assertEquals(Status.OPTIMAL, result.status(), result.message());
        assertEquals("More flattening", result.forces().get(0).label());
        assertTrue(result.forces().get(0).grossDeltaV() > 0);
    }

    @Test
    void aDegreeThatTheDataLacksAndAnOrbitThatMeetsTheMoonAreRefused() {
        TransferProblem far = real(orbit(100_000, 0, 20), target(320_000, 0, 20, FREE, FREE), 1);
        TransferProblem problem =
                far.with(far.body(), new Forces(false, true, 20, Optional.empty(), Optional.empty(), List.of()));
        String message =
                assertThrows(RefusedException.class, () -> Rig.solve(problem)).getMessage();
        assertTrue(message.contains("only to degree 8") && message.contains("sphere of influence"), message);
    }

    /** A ten-thousandth more of J2. */
    private static final class Flattening implements ForceProvider {
        @Override
        public String id() {
            return "flattening";
        }

        @Override
        public String description() {
            return "More flattening";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public ForceModel create(Map<String, String> parameters, TransferProblem problem) {
            return new J2OnlyPerturbation(
                    problem.body().mu(),
                    problem.body().radius(),
                    1e-7,
                    problem.departure().frame());
        }
    }
}
