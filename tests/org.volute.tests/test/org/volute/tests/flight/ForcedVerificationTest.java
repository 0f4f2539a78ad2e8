package org.volute.tests.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.core.Axes;
import org.volute.core.Condition;
import org.volute.core.Environment;
import org.volute.core.Forces;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.Verification;
import org.volute.tests.exchange.Spiral;
import org.volute.verification.internal.OrekitVerifier;

/** Every true table here is a {@link Spiral}, flown by an adaptive integrator under {@link PlainForces}. */
class ForcedVerificationTest {
    private static final Environment ENVIRONMENT = Forced.with(Environment.builtIn(), Forced.Push::new);

    /** Verifies a spiral under the forces of a problem, with the orbit that it reached for the target. */
    private static Verification verify(TransferProblem problem, Spiral spiral) {
        Orbit reached = Orbit.of(spiral.plan.state(spiral.plan.size() - 1), problem.body());
        return new OrekitVerifier().verify(problem.with(Target.of(reached)), spiral.plan, () -> false);
    }

    private static void assertPassesOnlyUnderItsForces(TransferProblem problem, int revolutions) {
        Spiral spiral = new Spiral(problem, revolutions);
        for (Verification.Miss miss : verify(problem, spiral).misses()) {
            assertTrue(miss.value() <= 0.01 * miss.limit(), miss::toString);
        }
        assertFalse(verify(problem.with(problem.body(), Forces.NONE), spiral).passed());
    }

    @ParameterizedTest
    @CsvSource({
        "6678, 0.001, 53, EME2000, 4", // in the air throughout
        "24370, 0.731, 27, TOD, 3", // a perigee at 180 km
        "48400, 0.863, 27, EME2000, 3", // an apogee at 90,000 km
        "26560, 0.01, 55, TOD, 4", // the 12-hour resonance
        "42164, 0.001, 0.1, EME2000, 4" // eclipses at the equinox
    })
    void aTrueTablePassesWithinOnePercentOfEachLimit(double aKm, double e, double iDeg, Axes axes, int revolutions) {
        Orbit orbit = Orbit.keplerian(1e3 * aKm, e, Math.toRadians(iDeg), 1, 2, 3);
        assertPassesOnlyUnderItsForces(Forced.problem(ENVIRONMENT, orbit, 0.05, axes, Forced.ALL), revolutions);
    }

    @Test
    void aContributedForceIsFlown() {
        Orbit orbit = Orbit.keplerian(9e6, 0.2, 1, 1, 2, 3);
        assertPassesOnlyUnderItsForces(
                Forced.problem(ENVIRONMENT, orbit, 0.05, Axes.TOD, Forced.contributed(Map.of("size", "3e-5"))), 3);
    }

    /** A spacecraft that starts as the object stays with it in a vacuum, and sinks below it in the air. */
    @Test
    void aMovingTargetCoastsUnderGravityWithoutDrag() {
        Orbit orbit = Orbit.keplerian(6.7e6, 0.001, 1, 1, 2, 3);
        TransferProblem vacuum = Forced.problem(ENVIRONMENT, orbit, 1e-9, Axes.EME2000, Forced.ALL.gravity());
        Target itself = Target.FREE.and(new Condition.Moving(orbit, true));
        Trajectory coast = new Spiral(vacuum, 4).plan;
        Verification together = new OrekitVerifier().verify(vacuum.with(itself), coast, () -> false);
        assertTrue(together.passed(), together::toString);
        Verification braked =
                new OrekitVerifier().verify(vacuum.with(itself).with(vacuum.body(), Forced.ALL), coast, () -> false);
        assertTrue(
                braked.misses().stream().anyMatch(miss -> miss.key().equals("semiMajorAxisKm") && !miss.passed()),
                braked::toString);
    }

    @Test
    void aFallThroughTheAirFailsAndIsNoException() {
        Orbit orbit = Orbit.keplerian(6.52e6, 0, 1, 1, 2, 3);
        TransferProblem vacuum = Forced.problem(ENVIRONMENT, orbit, 0.05, Axes.TOD, Forces.NONE);
        Verification fallen = verify(vacuum.with(vacuum.body(), Forced.ALL), new Spiral(vacuum, 4));
        assertEquals("unflownDeg", fallen.misses().get(0).key());
    }
}
