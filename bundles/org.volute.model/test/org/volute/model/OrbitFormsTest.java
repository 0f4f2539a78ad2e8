package org.volute.model;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Element;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Region;
import org.volute.core.TransferProblem;
import org.volute.model.scenario.Scenario;

/** The ways of giving an orbit: what each means, and what is refused. Each part of a scenario is on a line of its own. */
class OrbitFormsTest {
    private static final String CRAFT = "massKg='300' thrustN='0.1' ispS='1500'";
    private static final String LOW = "<keplerian kind='mean' aKm='6928' iDeg='53'/>";
    private static final String HIGH = "<target><keplerian kind='mean' aKm='7500'/></target>";

    /** The spacecraft is on line 2, the initial orbit on 3, and the target from 4 on. */
    private static ScenarioDocument document(String craft, String initial, String target) {
        return ScenarioDocument.parse(
                "<scenario xmlns='urn:volute:scenario:1' epoch='2030-03-01T00:00:00Z'>\n<spacecraft " + craft
                        + "/>\n<initial>" + initial + "</initial>\n" + target.replace("<bound", "\n<bound")
                        + "</scenario>",
                "a");
    }

    private static void assertOnly(ScenarioDocument document, boolean error, int line, String words) {
        List<String> messages = Samples.messages(document);
        assertEquals(1, messages.size(), messages.toString());
        assertTrue(
                messages.get(0).startsWith("a:" + line + ":") && messages.get(0).contains(words), messages.get(0));
        assertEquals(error, document.findings().get(0).isError());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <keplerian aKm='7000' perigeeAltitudeKm='500' apogeeAltitudeKm='600'/> | in place of aKm=7000
            <keplerian perigeeAltitudeKm='500'/> | apogeeAltitudeKm is missing
            <keplerian perigeeAltitudeKm='600' apogeeAltitudeKm='500'/> | is above apogeeAltitudeKm=500
            <keplerian perigeeAltitudeKm='50' apogeeAltitudeKm='500'/> | below minAltitudeKm
            <keplerian aKm='7000' trueAnomalyDeg='1' meanAnomalyDeg='1'/> | in place of trueAnomalyDeg
            <keplerian aKm='7000' ltan='10:30' nodeLongitudeDeg='1'/> | in place of nodeLongitudeDeg
            <keplerian aKm='7000' ltan='10.5'/> | such as 10:30
            <keplerian aKm='7000' iDeg='98' sunSynchronous='true'/> | in place of iDeg
            <keplerian kind='mean' aKm='14000' sunSynchronous='true'/> | altitude of 5974 km
            <geostationary/> | longitudeDeg is missing
            <geostationary longitudeDeg='1'/><keplerian aKm='7000'/> | exactly one
            <cartesian xKm='7000' yKm='0' zKm='0' vxKmS='0' vyKmS='11' vzKmS='0'/> | escape speed
            <cartesian xKm='7000' yKm='0' zKm='0' vxKmS='0' vyKmS='0' vzKmS='0'/> | Check the velocity
            <cartesian xKm='0' yKm='0' zKm='0' vxKmS='0' vyKmS='7' vzKmS='0'/> | inside the Earth
            <cartesian xKm='7000' yKm='0' zKm='0' vxKmS='0' vyKmS='7.5' vzKmS='0' frame='RTN'/> | must be one of EME2000
            """)
    void aFaultyInitialOrbitGetsOneErrorOnItsLine(String initial, String words) {
        assertOnly(document(CRAFT, initial, HIGH), true, 3, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <target><keplerian kind='mean'/></target> | 4 | every element is free
            <target><bound name='e' max='0.1'/></target> | 4 | only ranges
            <target><keplerian/><bound name='e'/></target> | 5 | neither min nor max
            <target><keplerian/><bound name='perigeeKm' max='300'/></target> | 5 | must be one of aKm
            <target><keplerian/><bound name='e' min='0.2' max='0.1'/></target> | 5 | is empty
            <target><keplerian/><bound name='e' max='2'/></target> | 5 | below 1
            <target><keplerian/><bound name='raanDeg' max='20'/></target> | 5 | give both min and max
            <target><keplerian e='0.01'/><bound name='e' max='0.1'/></target> | 5 | is fixed by e=0.01
            <target><keplerian ltan='6:00'/><bound name='raanDeg' min='1' max='2'/></target> | 5 | is fixed by ltan
            <target><keplerian/><bound name='perigeeAltitudeKm' min='900'/><bound name='apogeeAltitudeKm' max='800'/></target> | 6 | leaves no orbit
            <target><keplerian aKm='7000'/><bound name='perigeeAltitudeKm' min='900'/></target> | 5 | leaves no orbit
            <target><keplerian/><bound name='perigeeAltitudeKm' max='80'/></target> | 5 | above minAltitudeKm
            <target><keplerian kind='mean'/><bound name='perigeeAltitudeKm' max='600'/></target> | 5 | already meets
            <target><geostationary/><bound name='e' max='0.1'/></target> | 5 | nothing to bound
            <target><keplerian aKm='7000' nodeLongitudeDeg='3'/></target> | 4 | only the initial orbit
            <target><keplerian aKm='7000' meanAnomalyDeg='3'/></target> | 4 | or a target that moves
            <target moving='plane'><keplerian iDeg='53' raanDeg='3'/></target> | 4 | aKm is missing
            <target moving='plane'><keplerian aKm='7000' iDeg='53'/></target> | 4 | needs raanDeg or ltan
            <target moving='slot'><keplerian aKm='7000' iDeg='53' raanDeg='3'/></target> | 4 | needs trueAnomalyDeg
            <target moving='plane'><keplerian kind='mean' aKm='6928' iDeg='53' raanDeg='0'/></target> | 4 | already meets
            <target moving='slot'><geostationary/></target> | 4 | Leave moving out
            <target><geostationary longitudeDeg='1'/></target><objective minLongitudeDeg='900'/> | 4 | Keep one
            <target><keplerian kind='mean' aKm='20000' sunSynchronous='true'/></target> | 4 | no sun-synchronous orbit
            """)
    void aFaultyTargetGetsOneErrorOnItsLine(String target, int line, String words) {
        assertOnly(document(CRAFT, LOW, target), true, line, words);
    }

    /** 350 N at 3100 s is a jet of 5.3 MW. An apogee engine's is smaller than that, and needs no power supply. */
    @Test
    void anImplausibleEngineIsDoubtedAndAnImpossibleOneRefused() {
        assertOnly(document("massKg='300' thrustN='350' ispS='3100'", LOW, HIGH), false, 2, "5320 kW");
        assertOnly(document("massKg='1e-300' thrustN='60' ispS='2000'", LOW, HIGH), true, 2, "at most 100");
        assertEquals(List.of(), Samples.messages(document("massKg='300' thrustN='400' ispS='320'", LOW, HIGH)));
    }

    @Test
    void osculatingEndsAreDoubtedOnlyWhereTheRippleMatters() {
        String osculating = "<keplerian aKm='6928' iDeg='53'/>";
        String near = "<target><keplerian kind='mean' aKm='6940'/></target>";
        assertOnly(document(CRAFT, LOW, near.replace("kind='mean'", "")), false, 4, "ripple");
        assertOnly(document(CRAFT, osculating, near), false, 3, "ripple");
        assertEquals(
                List.of(), Samples.messages(document(CRAFT, osculating.replace("aKm", "kind='osculating' aKm"), near)));
        assertEquals(
                List.of(), Samples.messages(document(CRAFT, osculating, "<target><keplerian aKm='8000'/></target>")));
    }

    /** The pole precesses by 20 arcseconds a year. */
    @Test
    void aGeoInTheEquatorOf2000IsDoubted() {
        String target = "<target><keplerian aKm='42164' e='0' iDeg='0'/></target>";
        assertOnly(
                document(CRAFT, LOW, target),
                false,
                4,
                "0.17 deg off the true equator at this epoch. For a real GEO, give <geostationary/>");
    }

    /** At rest in the ITRF at the synchronous radius of 42164.695 km, which J2 puts 522 m above Kepler's. */
    @Test
    void aStateAtRestInTheItrfIsTheGeostationaryOrbitOfItsLongitude() throws ScenarioException {
        Orbit state =
                initial("<cartesian xKm='0' yKm='42164.695' zKm='0' vxKmS='0' vyKmS='0' vzKmS='0' frame='ITRF'/>");
        Orbit slot = initial("<geostationary longitudeDeg='90'/>");
        assertEquals(
                0,
                state.state(CentralBody.EARTH)
                        .getPosition()
                        .distance(slot.state(CentralBody.EARTH).getPosition()),
                50);
        assertEquals(state.semiMajorAxis(), slot.semiMajorAxis(), 20);
    }

    /** Vallado's example 2-1: M = 235.4 and e = 0.4 give E = 220.512074767522 degrees. */
    @Test
    void aMeanAnomalySolvesKeplersEquation() throws ScenarioException {
        double expected = 2 * Math.atan(Math.sqrt(1.4 / 0.6) * Math.tan(toRadians(220.512074767522) / 2));
        assertEquals(
                expected,
                initial("<keplerian aKm='20000' e='0.4' meanAnomalyDeg='235.4'/>")
                        .trueAnomaly(),
                1e-12);
    }

    private static Orbit initial(String orbit) throws ScenarioException {
        return Samples.problem(document(CRAFT, orbit, HIGH)).departure().orbit();
    }

    @Test
    void aStudyVariesAnElementHoweverItWasGiven() throws ScenarioException {
        Scenario scenario = document(
                        CRAFT,
                        "<keplerian perigeeAltitudeKm='500' apogeeAltitudeKm='700' sunSynchronous='true' ltan='6:00'/>",
                        "<target><keplerian kind='mean'/><bound name='perigeeAltitudeKm' max='300'/></target>")
                .scenario();
        Orbit rounder = problem(Variables.with(scenario, "initial.e", 0.001))
                .departure()
                .orbit();
        assertEquals(6_978_137, rounder.semiMajorAxis(), 1e-3);
        assertEquals(0.001, rounder.eccentricity(), 1e-12);
        double later = problem(Variables.with(scenario, "initial.ltanHours", 7.5))
                .departure()
                .orbit()
                .node();
        assertEquals(22.5, toDegrees(later - rounder.node()), 1e-3);
        assertEquals(
                6_628_137,
                new Region(problem(Variables.with(scenario, "target.perigeeAltitudeKm.max", 250))
                                .target())
                        .bounds(Element.PERIGEE_RADIUS)
                        .max());
    }

    /** J2 takes this node back by 4.49 degrees a day. */
    @Test
    void aMovingTargetCoastsToANewEpoch() throws ScenarioException {
        String target = "<target moving='plane'><keplerian kind='mean' aKm='6928' iDeg='53' raanDeg='30'/></target>";
        Scenario scenario = document(CRAFT, LOW, target).scenario();
        Departure old = problem(scenario).departure();
        Scenarios.setDeparture(
                scenario,
                new Departure(old.epoch().shiftedBy(2 * Objective.DAY), old.axes(), old.orbit(), old.environment()));
        assertEquals(30 - 2 * 4.49, scenario.getTarget().getKeplerian().getRaanDeg(), 0.03);
        assertEquals(6928, scenario.getTarget().getKeplerian().getAKm(), 0.005);
    }

    private static TransferProblem problem(Scenario scenario) throws ScenarioException {
        return Scenarios.toProblem(scenario, Samples.ENVIRONMENT);
    }
}
