package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Figures;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Status;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.tests.Rig;

/** Problems for a tonne with a specific impulse of 2000 s, stated in km, degrees and days. */
final class Problems {
    static final double FREE = Double.NaN;
    static final double MU = CentralBody.EARTH.mu();
    static final double NONE = Double.POSITIVE_INFINITY;

    private Problems() {}

    static Orbit orbit(double aKm, double e, double inclinationDeg) {
        return Orbit.keplerian(1000 * aKm, e, Math.toRadians(inclinationDeg), 0, 0, 0);
    }

    static Target target(double aKm, double e, double inclinationDeg, double nodeDeg, double periapsisDeg) {
        return new Target(
                given(1000 * aKm),
                given(e),
                given(Math.toRadians(inclinationDeg)),
                given(Math.toRadians(nodeDeg)),
                given(Math.toRadians(periapsisDeg)));
    }

    private static OptionalDouble given(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** With J2 and eclipses. */
    static TransferProblem real(Orbit from, Target to, double thrust) {
        return problem(from, to, thrust, CentralBody.EARTH, Eclipse.DEFAULT, 100);
    }

    /** With neither, so that closed forms hold. */
    static TransferProblem ideal(Orbit from, Target to, double thrust) {
        return problem(from, to, thrust, new CentralBody(MU, 6378137, 0, 0, 0), new Eclipse(false, 298.78), 100);
    }

    static TransferProblem withFloor(TransferProblem p, double altitudeKm) {
        return problem(p.departure().orbit(), p.target(), p.spacecraft().thrust(), p.body(), p.eclipse(), altitudeKm)
                .with(p.objective());
    }

    private static TransferProblem problem(
            Orbit from, Target to, double thrust, CentralBody body, Eclipse eclipse, double floorKm) {
        AbsoluteDate epoch = new AbsoluteDate(2030, 3, 1, Rig.ENVIRONMENT.utc());
        return new TransferProblem(
                "test",
                new Departure(epoch, Axes.EME2000, from, Rig.ENVIRONMENT),
                to,
                new Spacecraft(1000, thrust, 2000, 0),
                body,
                eclipse,
                Objective.MINIMUM_TIME,
                1000 * floorKm,
                GuidanceSettings.AUTOMATIC,
                SolverSettings.DEFAULT);
    }

    /** GTO to GEO in about 40 revolutions and 26 days. */
    static TransferProblem quickGto() {
        return real(orbit(24400, 0.72, 20), target(42164, 0, 0, FREE, FREE), 1.1);
    }

    static Objective objective(double alpha, double minDays, double maxDays) {
        return new Objective(alpha, new Bounds(minDays * Objective.DAY, maxDays * Objective.DAY), Bounds.FREE);
    }

    static Figures optimal(TransferResult result) {
        assertEquals(Status.OPTIMAL, result.status(), result.message());
        assertTrue(result.verification().orElseThrow().passed());
        return result.figures().orElseThrow();
    }

    static Figures optimum(TransferProblem problem) throws Exception {
        return optimal(Rig.solve(problem));
    }
}
