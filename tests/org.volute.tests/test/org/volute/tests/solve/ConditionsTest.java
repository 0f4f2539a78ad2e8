package org.volute.tests.solve;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.MU;
import static org.volute.tests.solve.Problems.optimal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Arrival;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.model.ScenarioDocument;
import org.volute.tests.Rig;
import org.volute.verification.internal.OrekitVerifier;

/** Each condition of a target, solved from a scenario's text and judged by {@link Truth}. */
class ConditionsTest {
    private static final String SMALL = "<spacecraft massKg='300' thrustN='0.2' ispS='1500'/>";
    private static final String LARGE = "<spacecraft massKg='2000' thrustN='0.5' ispS='1500'/>";
    private static final String SUNLIT = "<eclipse enabled='false'/>";
    private static final double GEO = 42_166_260;

    /** A solved scenario. */
    private record Flown(TransferProblem problem, TransferResult result, Figures figures, Truth start, Truth end) {}

    private static TransferProblem problem(String body) throws Exception {
        return ScenarioDocument.parse(
                        "<scenario xmlns='urn:volute:scenario:1' epoch='2030-03-01T05:00:00Z'>" + body + "</scenario>",
                        "test")
                .toProblem(Rig.ENVIRONMENT);
    }

    private static Flown fly(String craft, String initial, String target, String rest) throws Exception {
        String wrapped = target.startsWith("<target") ? target : "<target>" + target + "</target>";
        TransferProblem problem = problem(craft + "<initial>" + initial + "</initial>" + wrapped + rest);
        TransferResult result = Rig.solve(problem);
        return new Flown(
                problem,
                result,
                optimal(result),
                Truth.start(problem, result.trajectory()),
                Truth.end(problem, result.trajectory()));
    }

    private static double speed(double aKm) {
        return Math.sqrt(MU / 1000 / aKm);
    }

    /** The cost of a slow raise is the difference of the circular speeds, 5.47 m/s, as is Hohmann's. */
    @ParameterizedTest
    @ValueSource(ints = {0, 45, 90, 160, 270})
    void aMeanRaiseCostsHohmannsDeltaVFromAnyAnomaly(int anomaly) throws Exception {
        Flown flown = fly(
                "<spacecraft massKg='300' thrustN='0.02' ispS='1500'/>",
                "<keplerian kind='mean' aKm='6928.137' iDeg='97.6' trueAnomalyDeg='" + anomaly + "'/>",
                "<keplerian kind='mean' aKm='6938.137'/>",
                SUNLIT);
        assertEquals(speed(6928.137) - speed(6938.137), flown.figures().deltaV(), 0.03);
        assertEquals(6_928_137, flown.start().mean().semiMajorAxis(), 40);
        assertEquals(6_938_137, flown.end().mean().semiMajorAxis(), 40);
        assertEquals(List.of(), flown.result().warnings());
    }

    @Test
    void theSameRaiseInOsculatingElementsIsWarnedOf() throws Exception {
        Flown flown = fly(
                SMALL,
                "<keplerian aKm='6928.137' iDeg='97.6' trueAnomalyDeg='90'/>",
                "<keplerian aKm='6938.137'/>",
                "");
        assertTrue(flown.result().warnings().stream().anyMatch(text -> text.contains("kind=\"mean\"")));
    }

    /** On this orbit J2's ripple is 1e-4 in the eccentricity and 100 km in the semi-major axis at perigee. */
    @Test
    void meanElementsHoldOnAnEccentricOrbit() throws Exception {
        Orbit mean = fly(
                        LARGE,
                        "<keplerian kind='mean' aKm='26000' e='0.72' iDeg='63' argPeriapsisDeg='265' meanAnomalyDeg='180'/>",
                        "<keplerian kind='mean' aKm='26560' e='0.73' iDeg='63.4' argPeriapsisDeg='270'/>",
                        "")
                .end()
                .mean();
        assertEquals(26_560e3, mean.semiMajorAxis(), 1500);
        assertEquals(0.73, mean.eccentricity(), 3e-5);
        assertEquals(63.4, toDegrees(mean.inclination()), 0.002);
        assertEquals(-90, toDegrees(mean.argumentOfPeriapsis()), 0.003);
    }

    /** A sun-synchronous node gains 360 degrees in 365.25 days. First-order J2 gives that rate to 0.3 %. */
    @Test
    void aFrozenSunSynchronousOrbitKeepsItsLocalTime() throws Exception {
        Flown flown = fly(
                SMALL,
                "<keplerian kind='mean' perigeeAltitudeKm='550' apogeeAltitudeKm='560' sunSynchronous='true' ltan='10:30'/>",
                "<keplerian kind='mean' aKm='6978.137' e='0.00106' sunSynchronous='true' ltan='10:31' argPeriapsisDeg='90'/>",
                "");
        assertEquals(550, flown.start().perigeeKm(), 0.05);
        assertEquals(10.5, flown.start().nodeLocalHours(), 1.0 / 3600);
        assertEquals(10 + 31 / 60.0, flown.end().nodeLocalHours(), 1.0 / 3600);
        Orbit mean = flown.end().mean();
        assertEquals(6_978_137, mean.semiMajorAxis(), 50);
        assertEquals(90, toDegrees(mean.argumentOfPeriapsis()), 0.5);
        AbsoluteDate later = flown.end().date.shiftedBy(Objective.DAY);
        Orbit next = new Truth(flown.problem(), later, flown.end().at(later)).mean();
        assertEquals(360 / 365.25, toDegrees(next.node() - mean.node()), 0.003);
    }

    /** Impulses at apogee lower the perigee by 4 a / v for each m/s, and leave the apogee where it is. */
    @Test
    void aBoundOnThePerigeeLeavesTheApogeeFree() throws Exception {
        Flown flown = fly(
                "<spacecraft massKg='300' thrustN='1' ispS='1500'/>",
                "<keplerian kind='mean' aKm='6928.137' iDeg='53'/>",
                "<keplerian kind='mean'/><bound name='perigeeAltitudeKm' max='400'/>",
                "<objective alpha='1' maxDays='1.5'/>");
        assertEquals(400, flown.end().perigeeKm(), 0.1);
        assertEquals(550, flown.end().apogeeKm(), 2);
        double impulses = 150 / 4.0 / 6928.137 * speed(6928.137);
        assertEquals(1.01, flown.figures().deltaV() / impulses, 0.015);
    }

    /** From a circle, no eccentricity helps to raise the perigee. So this ends at the corner that is a circle too. */
    @Test
    void aGraveyardOrbitEndsOnTheOneRangeThatBinds() throws Exception {
        Flown flown = fly(
                LARGE,
                "<geostationary longitudeDeg='10'/>",
                "<keplerian kind='mean'/><bound name='perigeeAltitudeKm' min='36086'/><bound name='e' max='0.003'/>",
                "<objective alpha='1' maxDays='4'/>");
        assertEquals(36_086, flown.end().perigeeKm(), 0.5);
        assertEquals(speed(GEO / 1000) - speed(42_464.137), flown.figures().deltaV(), 0.03);
    }

    /** Fixing an element anywhere in its range is one way to meet the range, so it cannot be cheaper. */
    @ParameterizedTest
    @CsvSource({
        "e, 0.02, 0.3",
        "e, 0.15, 0.25",
        "iDeg, 31, 35",
        "iDeg, 20, 29.5",
        "apogeeAltitudeKm, 9500, 12000",
        "raanDeg, 20, 30"
    })
    void aRangeCostsNoMoreThanEitherOfItsEnds(String name, double min, double max) throws Exception {
        String initial = "<keplerian aKm='12000' e='0.2' iDeg='30' raanDeg='35'/>";
        String craft = "<spacecraft massKg='1000' thrustN='3' ispS='2000'/>";
        String target = "<keplerian aKm='15000'/><bound name='" + name + "' min='%s' max='%s'/>";
        double ranged = fly(craft, initial, target.formatted(min, max), SUNLIT)
                .figures()
                .days();
        for (double end : new double[] {min, max}) {
            double fixed = fly(craft, initial, target.formatted(end, end), SUNLIT)
                    .figures()
                    .days();
            assertTrue(ranged < fixed * 1.002, ranged + " days against " + fixed + " at " + end);
        }
    }

    /** The scenario's frame is EME2000, whose equator is 0.17 degrees off: 9 m/s and 120 km at this height. */
    @ParameterizedTest
    @ValueSource(doubles = {19.2, 135, -100})
    void aSlotIsReachedAtRestOverTheTrueEquatorWithinADayOfTheFreeTime(double longitude) throws Exception {
        String craft = "<spacecraft massKg='1000' thrustN='0.6' ispS='2000'/>";
        String gto =
                "<keplerian perigeeAltitudeKm='300' apogeeAltitudeKm='35786' iDeg='7' nodeLongitudeDeg='170' argPeriapsisDeg='180' meanAnomalyDeg='180'/>";
        Flown flown = fly(craft, gto, "<geostationary longitudeDeg='" + longitude + "'/>", "");
        PVCoordinates fixed = flown.end().earthFixed();
        assertEquals(longitude, toDegrees(fixed.getPosition().getAlpha()), 0.01);
        assertEquals(0, fixed.getPosition().getZ(), 100);
        assertEquals(0, fixed.getVelocity().getNorm(), 0.01);
        assertEquals(170, flown.start().nodeLongitudeDeg(), 0.05);
        assertEquals(
                longitude,
                toDegrees(Arrival.of(flown.problem(), flown.result().trajectory())
                        .orElseThrow()
                        .longitude()
                        .orElseThrow()),
                1e-3);
        double extra = flown.figures().days()
                - fly(craft, gto, "<geostationary/>", "").figures().days();
        assertTrue(extra > -0.05 && extra < 1, "days more: " + extra);
    }

    /** Two impulses cost 2 a dθ / 3T. Across the date line the short way is 30 degrees, not 330. */
    @ParameterizedTest
    @CsvSource({"13, 43", "43, 13", "170, -160"})
    void aRelocationGoesTheShortWayRound(double from, double to) throws Exception {
        Flown flown = fly(
                LARGE,
                "<geostationary longitudeDeg='" + from + "'/>",
                "<geostationary longitudeDeg='" + to + "'/>",
                "<objective alpha='1' maxDays='30'/>");
        assertEquals(from, toDegrees(flown.start().earthFixed().getPosition().getAlpha()), 1e-3);
        assertEquals(0, flown.start().earthFixed().getVelocity().getNorm(), 1e-3);
        assertEquals(to, toDegrees(flown.end().earthFixed().getPosition().getAlpha()), 0.01);
        assertEquals(1.02, flown.figures().deltaV() / (2 * GEO * toRadians(30) / (3 * 30 * Objective.DAY)), 0.03);
    }

    /** The fastest move would burn 10 kg. Two impulses dv take 2 a dθ / 3 dv, and burns add half their length to that. */
    @Test
    void theFastestRelocationKeepsWithinThePropellant() throws Exception {
        Flown flown = fly(
                "<spacecraft massKg='2000' thrustN='0.25' ispS='1800' dryMassKg='1997'/>",
                "<geostationary longitudeDeg='0'/>",
                "<geostationary longitudeDeg='60'/>",
                "");
        assertEquals(3, flown.figures().fuel(), 1e-4);
        double drifting = 2 * GEO * toRadians(60) / (3 * flown.figures().deltaV()) / Objective.DAY;
        double burning = flown.figures().deltaV() / (0.25 / 2000) / Objective.DAY;
        assertEquals(drifting + burning / 2, flown.figures().days(), 0.2);
    }

    /** The second pair of orbits is retrograde enough to be solved as its mirror image. */
    @ParameterizedTest
    @CsvSource({"plane, 53, 99", "slot, 53, 99", "slot, 130, 101"})
    void aMovingTargetIsMetWhereItHasCoastedTo(String moving, double tilt, double node) throws Exception {
        Flown flown = fly(
                "<spacecraft massKg='300' thrustN='0.6' ispS='1500'/>",
                "<keplerian kind='mean' aKm='6800' iDeg='" + tilt + "' raanDeg='100'/>",
                "<target moving='" + moving + "'><keplerian aKm='7100' e='0.002' iDeg='" + tilt + "' raanDeg='" + node
                        + "' argPeriapsisDeg='40' trueAnomalyDeg='70'/></target>",
                "<objective alpha='1' maxDays='3.5'/>");
        Truth object = coasted(
                flown,
                new KeplerianOrbit(
                        7100e3,
                        0.002,
                        toRadians(tilt),
                        toRadians(40),
                        toRadians(node),
                        toRadians(70),
                        PositionAngleType.TRUE,
                        flown.start().frame,
                        flown.start().date,
                        MU));
        assertSameOrbit(object.mean(), flown.end().mean());
        double apart = object.state.getPosition().distance(flown.end().state.getPosition());
        assertTrue(moving.equals("plane") || apart < 500, "metres from the slot: " + apart);
        assertTrue(
                flown.figures().deltaV() < 1.15 * (speed(6800) - speed(7100)),
                flown.figures().toString());
    }

    /**
     * The node's rate changes by -7/2 of the relative change of a, which a delta-v changes by 2 / v. There and back by
     * impulses, a turn dΩ in the time T thus costs 2 v dΩ / (7 Ω' T): a quarter of turning the plane by thrust.
     */
    @Test
    void aPlaneAtTheSameHeightIsReachedByWayOfADriftOrbit() throws Exception {
        Flown flown = fly(
                SMALL,
                "<keplerian kind='mean' aKm='6928' iDeg='53' raanDeg='100'/>",
                "<target moving='plane'><keplerian kind='mean' aKm='6928' iDeg='53' raanDeg='103'/></target>",
                "<objective alpha='1' maxDays='18'/>");
        double impulses = 2 * speed(6928) * 3 / (7 * 4.49 * 18);
        assertEquals(1, flown.figures().deltaV() / impulses, 0.15);
    }

    private static Truth coasted(Flown flown, KeplerianOrbit object) {
        Truth atEpoch = new Truth(flown.problem(), flown.start().date, object.getPVCoordinates());
        return new Truth(flown.problem(), flown.end().date, atEpoch.at(flown.end().date));
    }

    private static void assertSameOrbit(Orbit wanted, Orbit reached) {
        assertEquals(wanted.semiMajorAxis(), reached.semiMajorAxis(), 60);
        assertEquals(0, Math.hypot(wanted.f() - reached.f(), wanted.g() - reached.g()), 1e-5);
        assertEquals(wanted.inclination(), reached.inclination(), 1e-5);
        assertEquals(0, Math.IEEEremainder(wanted.node() - reached.node(), 2 * Math.PI), 1e-5);
    }

    /** Each target differs from the one that was solved for by several times the limit of the named miss. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<geostationary longitudeDeg='16'/> | <geostationary longitudeDeg='16.3'/> | longitudeDeg",
                "<keplerian kind='mean' aKm='42200' e='0' iDeg='0'/> | <geostationary longitudeDeg='16'/> | inclinationDeg",
                "<keplerian aKm='42200' e='0'/> | <keplerian kind='mean' aKm='42200' e='0'/> | eccentricity",
                "<keplerian aKm='42200'/> | <keplerian/><bound name='aKm' min='42205'/> | outsideSemiMajorAxisKm",
                "<keplerian aKm='42200'/> | <keplerian aKm='42200' ltan='3:00'/> | planeDeg"
            })
    void theVerificationRejectsAPlanForANearbyTarget(String solved, String judged, String key) throws Exception {
        String initial = "<geostationary longitudeDeg='13'/>";
        Trajectory plan = fly(LARGE, initial, solved, "").result().trajectory();
        TransferProblem other = problem(LARGE + "<initial>" + initial + "</initial><target>" + judged + "</target>");
        List<String> failed = new OrekitVerifier()
                .verify(other, plan, () -> false).misses().stream()
                        .filter(miss -> !miss.passed())
                        .map(Verification.Miss::key)
                        .toList();
        assertTrue(failed.contains(key), failed.toString());
    }
}
