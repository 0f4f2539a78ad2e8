package org.volute.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** A restated orbit is judged by its state, which must not move, or by a closed form. */
class RestatementTest {
    private static final List<String> ORBITS = List.of(
            "aKm='24400' e='0.72' iDeg='27' raanDeg='340' argPeriapsisDeg='178' trueAnomalyDeg='400'",
            "aKm='7000' iDeg='51' argPeriapsisDeg='90' trueAnomalyDeg='10'",
            "aKm='9000' e='0.1' raanDeg='70' argPeriapsisDeg='20' meanAnomalyDeg='-30'",
            "kind='mean' perigeeAltitudeKm='550' apogeeAltitudeKm='570' sunSynchronous='true' ltan='10:30'",
            "aKm='7000' iDeg='98' nodeLongitudeDeg='-52.7'");

    private static Scenario scenario(String initial, String target, String more) {
        return ScenarioDocument.parse(
                        "<scenario xmlns='urn:volute:scenario:1' epoch='2030-03-01T06:00:00Z'><initial><keplerian "
                                + initial + "/></initial><target><keplerian " + target + "/></target>" + more
                                + "</scenario>",
                        "")
                .scenario();
    }

    private static Keplerian initial(String attributes) {
        return scenario(attributes, "", "").getInitial().getKeplerian();
    }

    private static Keplerian target(String attributes) {
        return scenario("", attributes, "").getTarget().getKeplerian();
    }

    private static PVCoordinates state(OrbitElement orbit) {
        return Orbits.orbit(orbit).orElseThrow().state(CentralBody.EARTH);
    }

    /** A local time is kept to the millisecond, in which the node of the highest of these orbits moves 2 m. */
    private static void assertStill(PVCoordinates before, OrbitElement orbit, String what) {
        assertEquals(0, Vector3D.distance(before.getPosition(), state(orbit).getPosition()), 2, what);
        assertEquals(0, Vector3D.distance(before.getVelocity(), state(orbit).getVelocity()), 2e-3, what);
    }

    @Test
    void everyWayKeepsTheStateOfCircularAndEquatorialOrbitsToo() {
        for (String given : ORBITS) {
            for (EAttribute way : Literals.KEPLERIAN.getEAttributes()) {
                Keplerian elements = initial(given);
                OrbitElement orbit = (OrbitElement) elements.eContainer();
                PVCoordinates before = state(orbit);
                Field field = new Field(way);
                if (field.rivals().stream().anyMatch(elements::eIsSet) && way != Literals.KEPLERIAN__SUN_SYNCHRONOUS) {
                    assertEquals(Optional.empty(), Restatement.loss(elements, way));
                    Restatement.by(elements, way);
                    assertTrue(elements.eIsSet(way) && field.rivals().stream().noneMatch(elements::eIsSet));
                    assertStill(before, orbit, given + " by " + way.getName());
                }
            }
        }
    }

    @Test
    void everyFormKeepsTheState() {
        for (String given : ORBITS) {
            OrbitElement orbit = scenario(given, "", "").getInitial();
            PVCoordinates before = state(orbit);
            for (EReference form : List.of(
                    Literals.INITIAL_ELEMENT__CARTESIAN,
                    Literals.ORBIT_ELEMENT__EQUINOCTIAL,
                    Literals.ORBIT_ELEMENT__KEPLERIAN)) {
                assertEquals(Optional.empty(), Restatement.loss(orbit, form));
                Restatement.asForm(orbit, form);
                assertEquals(List.of(orbit.eGet(form)), orbit.eContents());
                assertStill(before, orbit, given + " as " + form.getName());
            }
        }
    }

    @Test
    void roundNumbersComeBackRound() {
        Keplerian k = initial("perigeeAltitudeKm='550' apogeeAltitudeKm='570' nodeLongitudeDeg='-52.7'");
        List.of(
                        Literals.KEPLERIAN__AKM,
                        Literals.KEPLERIAN__RAAN_DEG,
                        Literals.KEPLERIAN__APOGEE_ALTITUDE_KM,
                        Literals.KEPLERIAN__NODE_LONGITUDE_DEG)
                .forEach(way -> Restatement.by(k, way));
        assertEquals(550, k.getPerigeeAltitudeKm());
        assertEquals(-52.7, k.getNodeLongitudeDeg(), 1e-9);
    }

    @Test
    void theMeanAnomalyFollowsKeplersEquation() {
        // At a true anomaly of 90°, cos E = e, so with e = 0.5, M = π/3 - √3/4.
        Keplerian k = initial("aKm='20000' e='0.5' trueAnomalyDeg='90'");
        Restatement.by(k, Literals.KEPLERIAN__MEAN_ANOMALY_DEG);
        assertEquals(Math.toDegrees(Math.PI / 3 - Math.sqrt(3) / 4), k.getMeanAnomalyDeg(), 1e-9);
    }

    @Test
    void aTargetsNodeIsKeptWhileItsOtherElementsStayFree() {
        Keplerian k = target("raanDeg='70'");
        Restatement.by(k, Literals.KEPLERIAN__LTAN);
        Restatement.by(k, Literals.KEPLERIAN__PERIGEE_ALTITUDE_KM);
        Restatement.by(k, Literals.KEPLERIAN__RAAN_DEG);
        assertEquals(70, k.getRaanDeg(), 1e-5);
        assertFalse(k.isSetPerigeeAltitudeKm() || k.isSetLtan());
    }

    @Test
    void whatAnotherWayCannotSayIsAnnounced() {
        assertTrue(Restatement.loss(target("aKm='7000'"), Literals.KEPLERIAN__PERIGEE_ALTITUDE_KM)
                .isPresent());
        assertTrue(Restatement.loss(initial("perigeeAltitudeKm='500'"), Literals.KEPLERIAN__AKM)
                .isPresent());
        assertTrue(Restatement.loss(initial("aKm='7000' ltan='noon'"), Literals.KEPLERIAN__RAAN_DEG)
                .isPresent());
        assertTrue(Restatement.loss(initial("aKm='20000' sunSynchronous='true'"), Literals.KEPLERIAN__IDEG)
                .isPresent());
        OrbitElement free = (OrbitElement) target("aKm='7000'").eContainer();
        assertTrue(Restatement.loss(free, Literals.ORBIT_ELEMENT__EQUINOCTIAL).isPresent());
        assertTrue(Restatement.loss(free, Literals.ORBIT_ELEMENT__GEOSTATIONARY).isPresent());
    }

    @Test
    void onlyTheSunSynchronousInclinationBecomesItWithoutAChange() {
        // cos i = -(a / 12352 km)^3.5 gives 98.19° at an altitude of 700 km.
        EAttribute sunny = Literals.KEPLERIAN__SUN_SYNCHRONOUS;
        assertTrue(
                Restatement.loss(initial("aKm='7078.137' iDeg='98.19'"), sunny).isEmpty());
        assertTrue(Restatement.loss(initial("aKm='7078.137' iDeg='53'"), sunny).isPresent());
    }

    @Test
    void ofTwoWaysAtOnceTheChosenOneKeepsItsOwnValue() {
        Keplerian k = initial("aKm='7000' raanDeg='10' ltan='10:30'");
        Restatement.by(k, Literals.KEPLERIAN__RAAN_DEG);
        assertEquals(10, k.getRaanDeg());
        assertNull(k.getLtan());
    }

    @Test
    void boundsOnTheFinalLongitudeFollowALostTurn() {
        // A state knows its longitude only within half a turn of 0, so 400° becomes 40°.
        Scenario scenario = scenario("aKm='7000' trueAnomalyDeg='400'", "", "<objective maxLongitudeDeg='4000'/>");
        Restatement.asForm(scenario.getInitial(), Literals.INITIAL_ELEMENT__CARTESIAN);
        assertEquals(3640, scenario.getObjective().getMaxLongitudeDeg());
        assertFalse(scenario.getObjective().isSetMinLongitudeDeg());
    }
}
