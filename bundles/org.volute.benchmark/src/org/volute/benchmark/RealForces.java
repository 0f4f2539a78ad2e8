package org.volute.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Environment;
import org.volute.core.Forces;
import org.volute.core.Orbit;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;
import org.volute.flight.ForceModels;

/**
 * Puts a generated mission under all the built-in forces. It stays feasible by construction: the engine gets as much more
 * thrust as it takes to undo them.
 */
public final class RealForces {
    /** The engine gets this many times their steady pull: it is in shadow at times, and not always at a node. */
    private static final double MARGIN = 3;

    /** The tides of the Moon and the Sun turn an orbit as a steady acceleration (m/s²) of this, times its radius (m). */
    private static final double TIDE = 7e-14;

    private static final int DEGREE = 8;

    /** The altitude limit (m) of a mission to a given plane, and its least depth under the initial perigee. */
    private static final double LOWEST_WAIT = 350e3;

    private static final double BELOW_START = 40e3;

    /** The places on an orbit at which drag is averaged. */
    private static final int PLACES = 36;

    private RealForces() {}

    /** {@return the mission with this number, with the Sun, the Moon, the field, drag and radiation pressure} */
    public static TransferProblem mission(int number, Environment environment) {
        TransferProblem plain = Missions.mission(number, environment);
        SplittableRandom random = new SplittableRandom(~number);
        Spacecraft spacecraft = plain.spacecraft();
        double area = spacecraft.mass() * 0.003 * Math.pow(10, random.nextDouble());
        Forces forces = new Forces(
                true,
                true,
                DEGREE,
                Optional.of(new Forces.Drag(area, 2.2, random.nextDouble(70, 220), random.nextDouble(4, 30))),
                Optional.of(new Forces.RadiationPressure(area, 1.3)),
                List.of());
        TransferProblem real = plain.with(plain.body().withEgm96Zonals(DEGREE), forces);
        Orbit from = real.departure().orbit();
        double upkeep =
                Math.max(upkeep(real, from), upkeep(real, real.nearestTarget().completedBy(from)));
        return withFloor(real).with(spacecraft.withThrust(spacecraft.thrust() + MARGIN * upkeep * spacecraft.mass()));
    }

    /**
     * A wait for the drift goes as low as it may. Where drag nears the thrust, a miss in height grows within hours, and no
     * plan can be flown blind. So a mission to a given plane gets the altitude limit that its operator would set.
     */
    private static TransferProblem withFloor(TransferProblem problem) {
        double perigee =
                problem.departure().orbit().periapsisRadius() - problem.body().radius();
        return problem.nearestTarget().node().isPresent()
                ? problem.withMinAltitude(Math.min(LOWEST_WAIT, perigee - BELOW_START))
                : problem;
    }

    /** {@return the acceleration (m/s²) that keeps an orbit as it is in the problem's axes} */
    private static double upkeep(TransferProblem problem, Orbit orbit) {
        ForceModels models = new ForceModels(problem);
        CentralBody body = problem.body();
        double push = 0;
        for (int i = 0; i < PLACES; i++) {
            PVCoordinates place =
                    orbit.atMeanLongitude(2 * Math.PI * i / PLACES).state(body);
            SpacecraftState state = models.state(0, place, problem.spacecraft().mass());
            for (ForceModels.Term term : models.terms()) {
                boolean onArea = List.of("drag", "radiationPressure").contains(term.key());
                push += onArea ? models.acceleration(term, state).getNorm() / PLACES : 0;
            }
        }
        double speed = Math.sqrt(body.mu() / orbit.semiMajorAxis());
        double tilt = Vector3D.angle(models.pole(0), Vector3D.PLUS_K);
        return push + TIDE * orbit.semiMajorAxis() + speed * tilt * Math.abs(OperatorForms.nodeRate(orbit, body));
    }
}
