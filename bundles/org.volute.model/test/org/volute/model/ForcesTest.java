package org.volute.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.volute.core.Environment;
import org.volute.core.ForceProvider;
import org.volute.core.ForceProvider.Parameter;
import org.volute.core.Forces;
import org.volute.core.TransferProblem;
import org.volute.model.scenario.Scenario;

/** Names and defaults are those of docs/scenario.md. The sample's forces stand on line 20. */
class ForcesTest {
    private static final String ALL = "<forces sun='true' moon='true' gravityDegree='8'/><drag areaM2='12'/>"
            + "<radiationPressure areaM2='15'/><force id='x.vent'><parameter name='push' value='2'/></force>";

    private static final Environment VENTED = Samples.ENVIRONMENT.withForces(List.of(new ForceProvider() {
        @Override
        public String id() {
            return "x.vent";
        }

        @Override
        public String description() {
            return "A vent";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    new Parameter("push", "Its push (N).", Optional.empty()),
                    new Parameter("side", "Where it is.", Optional.of("aft")));
        }

        @Override
        public ForceModel create(Map<String, String> values, TransferProblem problem) {
            if (Double.parseDouble(values.get("push")) > 5
                    || !values.get("side").equals("aft")) {
                throw new IllegalArgumentException("push must be at most 5.");
            }
            return new NewtonianAttraction(1);
        }
    }));

    private static ScenarioDocument with(String forces) {
        String plain = Samples.TEXT.replace("<centralBody j2=\"1e-3\" j3=\"-2.5e-6\"/>", "");
        return ScenarioDocument.parse(plain.replace("</study>", "</study>\n\n" + forces), "a.volute");
    }

    private static String refusal(ScenarioDocument document) {
        return assertThrows(ScenarioException.class, () -> document.toFlyableProblem(VENTED))
                .getMessage();
    }

    /** EGM96's J3 is -2.5327e-6. */
    @Test
    void theElementsBecomeTheProblemsForces() throws Exception {
        TransferProblem problem = with(ALL).toFlyableProblem(VENTED);
        assertEquals(
                new Forces(
                        true,
                        true,
                        8,
                        Optional.of(new Forces.Drag(12, 2.2, 150, 15)),
                        Optional.of(new Forces.RadiationPressure(15, 1.3)),
                        List.of(new Forces.Contributed("x.vent", Map.of("push", "2")))),
                problem.forces());
        assertEquals(-2.5327e-6, problem.body().j3(), 1e-10);
        assertEquals(Forces.NONE, Samples.problem(Samples.document()).forces());
        assertEquals(
                Forces.NONE,
                Samples.problem(with("<forces gravityDegree='0'/>")).forces());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <forces gravityDegree='1'/> | must be 2 or more
            <forces gravityDegree='2.5'/> | a whole number from 0 to 360
            <forces gravityDegree='9'/> | only to degree 8. Lower it, or name a data folder
            <forces gravityDegree='4'/><centralBody j2='1e-3'/> | j2 is 0.001, but gravityDegree="4"
            <forces gravityDegree='2'/><centralBody j3='-2.5327e-6'/> | where it is 0.
            <drag/> | areaM2 is missing
            <drag areaM2='200000'/> | 167 m² a kg, but at most 100
            <drag areaM2='9' solarFlux='1500'/> | from 60 to 400 sfu
            <drag areaM2='9' ap='-1'/> | from 0 to 400
            <radiationPressure areaM2='0'/> | above 0
            <force id='x.vet'/> | Did you mean x.vent? Installed forces: x.vent.
            <force id='x.vent'/> | needs the parameter push. Its push (N).
            <force id='x.vent'><parameter name='psh' value='1'/></force> | Did you mean push? Allowed: push, side.
            <force id='x.vent'><parameter name='push'/></force> | value is missing
            <force id='a'><parameter name='p' value='1'/><parameter name='p' value='2'/></force> | "p" is given twice
            <force id='a'/><force id='a'/> | "a" is given twice
            """)
    void aFaultHasItsLineAndWhatIsAllowed(String forces, String expected) {
        String message = refusal(with(forces));
        assertTrue(message.startsWith("a.volute:20: ") && message.contains(expected), message);
    }

    @Test
    void aValueThatTheForceRefusesIsShownAtItsParameter() {
        assertEquals(
                "a.volute:21: Parameter: x.vent refuses a value. push must be at most 5.",
                refusal(with("<force id='x.vent'>\n<parameter name='push' value='6'/></force>")));
    }

    @Test
    void theFieldsOwnZonalsMayStandBesideIt() {
        assertEquals(
                List.of(),
                Samples.messages(with("<forces gravityDegree='8'/><centralBody j2='1.08262668e-3' j4='-1.6196e-6'/>")));
    }

    /** The Moon comes to 356,000 km, and its sphere of influence has a radius of 66,000 km. */
    @Test
    void anOrbitThatReachesTheMoonIsRefusedOnlyIfItPulls() throws Exception {
        String far = with("<forces moon='true'/>").text().replace("42164", "300000");
        assertTrue(refusal(ScenarioDocument.parse(far, "a")).matches("a:5: Target orbit: .* below 290000 km.*"));
        Samples.problem(ScenarioDocument.parse(far.replace("moon=", "sun="), "a"));
    }

    @Test
    void aScenarioWhoseForcesAreMissingCanStillBeShown() throws Exception {
        ScenarioDocument document = with("<forces gravityDegree='70'/><force id='gone'/>");
        assertEquals(List.of(), document.findings());
        assertEquals(2, document.findings(Samples.ENVIRONMENT).size());
        assertEquals(
                "gone", Samples.problem(document).forces().contributed().get(0).id());
    }

    @Test
    void theDescriptionHasEveryValueAndTheFallbacks() throws Exception {
        String text = Scenarios.describe(with(ALL).scenario(), VENTED);
        for (String part : List.of(
                "EGM96 to degree and order 8, pull of the Sun, pull of the Moon",
                "area 12 m^2, coefficient 2.2, solar flux 150 sfu, Ap 15",
                "area 15 m^2, coefficient 1.3",
                "x.vent, push 2, side aft")) {
            assertTrue(text.contains(part), text);
        }
    }

    @Test
    void aStudyVariesAreasTheDegreeAndParameters() throws Exception {
        Scenario scenario = with(ALL).scenario();
        assertEquals(Map.of(Variables.named("force.x.vent.push"), 2.0), Variables.ofForces(scenario));
        for (String name : List.of("drag.areaM2", "forces.gravityDegree", "force.x.vent.push", "force.x.vent.more")) {
            scenario = Variables.with(scenario, name, 4);
        }
        Forces forces = Scenarios.toProblem(scenario, VENTED).forces();
        assertEquals(4, forces.drag().orElseThrow().area());
        assertEquals(4, forces.gravityDegree());
        assertEquals(
                Map.of("push", "4", "more", "4"), forces.contributed().get(0).parameters());
        assertThrows(ScenarioException.class, () -> Variables.with(with(ALL).scenario(), "force.other.push", 1));
        assertThrows(ScenarioException.class, () -> Variables.named("force.<b>.push"));
    }
}
