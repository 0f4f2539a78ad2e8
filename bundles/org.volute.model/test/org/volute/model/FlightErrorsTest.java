package org.volute.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.volute.core.Departure;
import org.volute.core.Environment;
import org.volute.core.FlightErrors;
import org.volute.core.Objective;
import org.volute.core.Provenance;
import org.volute.model.scenario.Scenario;

class FlightErrorsTest {
    private static ScenarioDocument with(String elements) {
        return ScenarioDocument.parse("""
                <scenario xmlns="urn:volute:scenario:1" epoch="2030-03-01" frame="TOD" frameEpoch="2030-01-01">
                  <spacecraft massKg="1500" thrustN="0.5" ispS="2000"/>
                  <initial><keplerian aKm="26571" e="0.7"/></initial>
                  <target><keplerian aKm="42165" e="0"/></target>
                """ + elements + "</scenario>", "");
    }

    @Test
    void errorsAndTheBoxComeInSiUnitsAndCanBeVaried() throws ScenarioException {
        Scenario scenario = with("<errors thrustBiasPercent='2' trackingKm='0.1'/><arrivalBox aKm='5'/>")
                .scenario();
        Provenance stated = Scenarios.toProblem(Variables.with(scenario, "errors.replanDays", 2), Environment.builtIn())
                .provenance();
        assertEquals(new FlightErrors(0.02, 0, 0, 0, 0, 100, 0, 0, 0, 172_800), stated.errors());
        assertEquals(OptionalDouble.of(5000), stated.box().semiMajorAxis());
        assertTrue(Scenarios.describe(scenario, Environment.builtIn()).contains("thrust bias 2 %, tracking 0.1 km"));
    }

    @Test
    void theModelsDefaultsAreTheCores() throws ScenarioException {
        assertEquals(Provenance.NONE, with("").toProblem(Environment.builtIn()).provenance());
    }

    @Test
    void outagesNeedALength() {
        assertTrue(Samples.messages(with("<errors outagesPerYear='4'/>"))
                .toString()
                .contains("needs outageHours"));
    }

    @Test
    void theFrameKeepsItsOwnDateUntilANewDepartureIsSet() throws ScenarioException {
        ScenarioDocument document = with("");
        Departure old = document.toProblem(Environment.builtIn()).departure();
        assertEquals(59 * Objective.DAY, old.epoch().durationFrom(old.axesEpoch()));
        Scenarios.setDeparture(
                document.scenario(), new Departure(old.epoch(), old.axes(), old.orbit(), old.environment()));
        assertFalse(document.text().contains("frameEpoch"));
    }
}
