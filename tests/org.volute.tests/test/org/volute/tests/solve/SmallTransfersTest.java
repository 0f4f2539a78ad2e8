package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.MU;
import static org.volute.tests.solve.Problems.optimal;
import static org.volute.tests.solve.Problems.optimum;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.benchmark.Missions;
import org.volute.benchmark.Remainder;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.model.ScenarioDocument;
import org.volute.tests.Rig;

/** Trims and moves along an orbit, in which J2's ripple is as large as what the engine does in many revolutions. */
class SmallTransfersTest {
    private static TransferProblem scenario(String attributes, String body) throws Exception {
        String text = "<scenario xmlns='urn:volute:scenario:1' name='small' " + attributes + ">" + body + "</scenario>";
        return ScenarioDocument.parse(text, "small").toProblem(Rig.ENVIRONMENT);
    }

    /** A move to the longitude that a coast without J2 would reach, plus an angle. */
    private static String move(double aKm, double days, double degrees) {
        double longitude = Math.toDegrees(Math.sqrt(MU / Math.pow(1000 * aKm, 3)) * days * Objective.DAY) + degrees;
        return "<objective alpha='1' minDays='%s' maxDays='%s' minLongitudeDeg='%s' maxLongitudeDeg='%s'/>"
                .formatted(days, days, longitude, longitude);
    }

    /** Two impulses move a circular orbit by an angle for 2 a angle / 3 T. Burns of some length cost more. */
    private static void assertCostsLittleMoreThanTwoImpulses(Figures figures, double aKm, double degrees, double most) {
        double ratio = figures.deltaV() / (2000 * aKm * Math.toRadians(Math.abs(degrees)) / (3 * figures.duration()));
        assertTrue(ratio > 0.98 && ratio < most, "ratio " + ratio);
    }

    /** The last two revolutions of a longer plan. */
    static TransferProblem narrowWindow() throws Exception {
        return scenario("epoch='2029-07-20T18:46:40.001254Z'", """
                <spacecraft massKg='277.1094185275' thrustN='0.0945' ispS='1260.9455'/>
                <initial><keplerian aKm='7062.93377027' e='0.00139295524' iDeg='52.890381074' raanDeg='232.85542441'
                  argPeriapsisDeg='190.33039814' trueAnomalyDeg='187.20702253'/></initial>
                <target><keplerian aKm='7069.1716' e='0.001' iDeg='52.8908'/></target>""");
    }

    @ParameterizedTest(name = "{0} degrees, J2 and eclipses: {1}")
    @CsvSource({"30, true, 1.04", "30, false, 1.04", "-30, false, 1.04", "-170, true, 1.25", "170, false, 1.25"})
    void aGeoRelocationCostsLittleMoreThanTwoImpulses(double degrees, boolean real, double most) throws Exception {
        Figures figures = optimum(scenario(
                "epoch='2030-05-01T00:00:00Z' frame='TOD'",
                """
                <spacecraft massKg='2000' thrustN='0.08' ispS='1500'/>
                <initial><keplerian aKm='42164.17'/></initial>
                <target><keplerian aKm='42164.17' e='0' iDeg='0'/></target>""" + move(42164.17, 30, degrees) + (real ? "" : "<centralBody j2='0'/><eclipse enabled='false'/>")));
        // J2 speeds up an equatorial orbit of this osculating size by 3 J2 (R / a)^2, which is 0.8 degrees in 30 days.
        assertCostsLittleMoreThanTwoImpulses(figures, 42164.17, degrees - (real ? 0.8 : 0), most);
    }

    @ParameterizedTest(name = "{0} degrees")
    @CsvSource({"90", "-90"})
    void phasingInLowOrbitCostsLittleMoreThanTwoImpulses(double degrees) throws Exception {
        Figures figures = optimum(scenario("epoch='2030-03-01T00:00:00Z'", """
                <spacecraft massKg='150' thrustN='0.015' ispS='1300'/>
                <initial><keplerian aKm='6928.137' iDeg='53'/></initial>
                <target><keplerian aKm='6928.137' e='0'/></target>
                <centralBody j2='0'/>""" + move(6928.137, 10, degrees)));
        assertCostsLittleMoreThanTwoImpulses(figures, 6928.137, degrees, 1.12);
    }

    /** 1.69 days is the minimum of a separate convex solution of the linearised problem. */
    @Test
    void aRaiseOfTenKilometresTakesTheDaysOfTheLinearProblem() throws Exception {
        TransferResult result = Rig.solve(scenario("epoch='2030-03-01T00:00:00Z'", """
                <spacecraft massKg='300' thrustN='0.02' ispS='1500'/>
                <initial><keplerian aKm='6928.137' iDeg='97.6'/></initial>
                <target><keplerian aKm='6938.137' e='0'/></target>"""));
        assertEquals(1.69, optimal(result).days(), 0.01);
        assertEquals("linear", result.search().winner().orElseThrow().route());
    }

    /** J2's ripple is larger than this eccentricity, and swings the osculating perigee round within a revolution. */
    @Test
    void aPerigeeWithinTheRippleIsTurnedInUnderARevolution() throws Exception {
        Figures figures = optimum(scenario("epoch='2030-03-01T00:00:00Z'", """
                <spacecraft massKg='300' thrustN='1' ispS='3100'/>
                <initial><keplerian aKm='7178' e='0.001' iDeg='98.7' argPeriapsisDeg='183'/></initial>
                <target><keplerian argPeriapsisDeg='178'/></target>"""));
        assertTrue(figures.revolutions() < 1, figures.toString());
    }

    /** The expected days are what the longer plans took from these states. A revolution more is 0.07 days. */
    @Test
    void theFirstWindowIsFoundHoweverNarrow() throws Exception {
        assertEquals(0.1338, optimum(narrowWindow()).days(), 0.0005);
        TransferProblem longer = scenario("epoch='2029-01-17T09:42:18.557006Z'", """
                <spacecraft massKg='256.9475530634' thrustN='0.098' ispS='2095.434'/>
                <initial><keplerian aKm='7204.66820895' e='0.00376569731' iDeg='97.654578234' raanDeg='64.72951118'
                  argPeriapsisDeg='176.57846159' trueAnomalyDeg='208.33581451'/></initial>
                <target><keplerian aKm='7247.5469' e='0.001' iDeg='97.6667'/></target>""");
        assertEquals(1.268, optimum(longer).days(), 0.002);
    }

    /** Bellman's principle. Seeds 2060 and 2077 pass through final angles at which the shadow leaves no thrust. */
    @ParameterizedTest(name = "{0} {1} from {2} of its time")
    @CsvSource({
        "TRIM, 2052, 0.77",
        "CONSTELLATION_RAISING, 2060, 0.87",
        "LOWERING, 2077, 0.25",
        "FROZEN_ORBIT, 2068, 0.5",
        "RELOCATION, 10, 0.4",
        "PHASING, 11, 0.6",
        "GTO_TO_GEO, 0, 0.8"
    })
    void theRestOfAPlanSolvedAgainCostsNoMore(Missions.Kind kind, int seed, double share) throws Exception {
        TransferProblem mission = Missions.mission(kind, seed, Rig.ENVIRONMENT);
        TransferResult plan = Rig.solve(mission);
        optimal(plan);
        Remainder rest = Remainder.of(mission, plan.trajectory(), share);
        assertEquals(0, rest.excess(optimum(rest.problem())), 0.005);
    }
}
