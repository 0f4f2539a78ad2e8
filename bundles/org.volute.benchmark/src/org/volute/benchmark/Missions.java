package org.volute.benchmark;

import static java.lang.Math.toRadians;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Environment;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;

/**
 * A seeded generator of missions such as analysts bring, in any season, from a few revolutions to a thousand, for time,
 * fuel or both. Each is feasible by construction: the time allowed covers changing one element after the other.
 */
public final class Missions {
    /** The kinds of mission. Mission n is of kind n modulo their number. */
    public enum Kind {
        GTO_TO_GEO("GTO to GEO"),
        SUPERSYNCHRONOUS_TO_GEO("Supersynchronous to GEO"),
        LEO_TO_GEO("LEO to GEO"),
        LEO_TO_MEO("LEO to MEO"),
        LEO_TO_MOLNIYA("LEO to Molniya"),
        CONSTELLATION_RAISING("Constellation raising"),
        CONSTELLATION_PLANE("Raising into a given plane"),
        LOWERING("Lowering"),
        PLANE_CHANGE("Plane change"),
        DISPOSAL("Disposal");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** {@return the name for people} */
        public String label() {
            return label;
        }
    }

    private static final double FREE = Double.NaN;
    private static final double EARTH_KM = CentralBody.EARTH.radius() / 1000;
    private static final double GEO_KM = 42_164.17;
    /** The strongest engine, in m/s². Beyond it a transfer is no longer one of low thrust. */
    private static final double MOST_ACCELERATION = 0.02;

    private record Route(Orbit from, Target to) {}

    private final SplittableRandom random;

    private Missions(long seed) {
        random = new SplittableRandom(seed);
    }

    /** {@return the kind of a mission} */
    public static Kind kind(int number) {
        return Kind.values()[number % Kind.values().length];
    }

    /** {@return the mission with this number, from 0; the same one every time} */
    public static TransferProblem mission(int number, Environment environment) {
        return new Missions(number).problem(number, environment);
    }

    private TransferProblem problem(int number, Environment environment) {
        Route route = route(kind(number));
        CentralBody earth = CentralBody.EARTH;
        CentralBody body =
                chance(0.3) ? new CentralBody(earth.mu(), earth.radius(), earth.j2(), -2.5327e-6, -1.6196e-6) : earth;
        Orbit end = route.to().completedBy(route.from());
        double deltaV = deltaV(route.from(), end);
        double period = Math.sqrt(route.from().period(body) * end.period(body));
        double acceleration = Math.min(MOST_ACCELERATION, deltaV / (logUniform(3, 1000) * period));
        double mass = logUniform(100, 5000);
        Spacecraft spacecraft = new Spacecraft(mass, mass * acceleration, uniform(1200, 3500), 0);
        // The shadow takes at most 40 % of a revolution, and a short transfer may have to wait for its apsides.
        double enough = deltaV / acceleration / 0.6 + 2 * Math.max(route.from().period(body), end.period(body));
        if (route.to().node().isPresent()) {
            enough += nodalCycle(route.from());
        }
        AbsoluteDate epoch = new AbsoluteDate(2027, 1, 1, environment.utc())
                .shiftedBy(Math.rint(uniform(0, 8 * 365.25 * Objective.DAY)));
        Departure departure = new Departure(epoch, chance(0.3) ? Axes.TOD : Axes.EME2000, route.from(), environment);
        return new TransferProblem(
                "Mission " + number,
                departure,
                route.to(),
                spacecraft,
                body,
                Eclipse.DEFAULT,
                objective(enough, spacecraft),
                chance(0.5) ? 100e3 : 150e3,
                GuidanceSettings.AUTOMATIC,
                SolverSettings.DEFAULT);
    }

    private Objective objective(double enough, Spacecraft spacecraft) {
        double draw = random.nextDouble();
        if (draw < 0.4) {
            return Objective.MINIMUM_TIME;
        }
        if (draw < 0.65) {
            // A day of thrust is worth from a tenth of a day to five days of flight.
            double odds = logUniform(0.1, 5) / (spacecraft.massFlow() * Objective.DAY);
            return new Objective(odds / (1 + odds), Bounds.FREE, Bounds.FREE);
        }
        double allowed = enough * uniform(1, 1.5);
        return new Objective(1, new Bounds(chance(0.5) ? allowed : Double.NEGATIVE_INFINITY, allowed), Bounds.FREE);
    }

    private Route route(Kind kind) {
        Target geo = target(GEO_KM, 0, 0, FREE, FREE);
        double low = uniform(350, 700);
        double tilt = chance(0.3) ? uniform(96, 99) : uniform(30, 70);
        return switch (kind) {
            case GTO_TO_GEO -> new Route(launched(uniform(200, 600), uniform(33_000, 37_000), uniform(0, 30)), geo);
            case SUPERSYNCHRONOUS_TO_GEO ->
                new Route(launched(uniform(200, 600), uniform(50_000, 90_000), uniform(5, 30)), geo);
            case LEO_TO_GEO -> new Route(nearCircular(uniform(400, 1200), uniform(0, 52)), geo);
            case LEO_TO_MEO ->
                new Route(
                        nearCircular(uniform(400, 1500), uniform(45, 65)),
                        target(
                                uniform(14_000, 30_000),
                                chance(0.5) ? 0 : uniform(0, 0.01),
                                uniform(54, 65),
                                FREE,
                                FREE));
            case LEO_TO_MOLNIYA ->
                new Route(
                        nearCircular(uniform(500, 1200), uniform(51, 65)),
                        target(26_560, uniform(0.6, 0.73), 63.4, FREE, chance(0.7) ? 270 : FREE));
            case CONSTELLATION_RAISING ->
                new Route(
                        nearCircular(low, tilt),
                        target(
                                EARTH_KM + low + logUniform(10, 800),
                                chance(0.6) ? 0 : chance(0.5) ? 0.001 : FREE,
                                chance(0.7) ? tilt : FREE,
                                FREE,
                                FREE));
            case CONSTELLATION_PLANE -> {
                double inclination = uniform(30, 65);
                yield new Route(
                        nearCircular(low, inclination),
                        target(EARTH_KM + low + uniform(150, 700), 0, inclination, uniform(0, 360), FREE));
            }
            case LOWERING ->
                new Route(
                        nearCircular(low + logUniform(50, 30_000), tilt),
                        target(EARTH_KM + low, 0, chance(0.5) ? tilt : FREE, FREE, FREE));
            case PLANE_CHANGE -> planeChange();
            case DISPOSAL -> disposal(tilt);
        };
    }

    private Route planeChange() {
        double altitude = chance(0.3) ? GEO_KM - EARTH_KM : logUniform(500, 20_000);
        double from = uniform(0, 120);
        double to = Math.abs(from + logUniform(0.3, 25) * (chance(0.5) ? 1 : -1));
        return new Route(nearCircular(altitude, from), target(EARTH_KM + altitude, 0, to, FREE, FREE));
    }

    private Route disposal(double tilt) {
        if (chance(0.5)) {
            Target graveyard = target(GEO_KM + uniform(250, 400), chance(0.5) ? 0 : 0.001, FREE, FREE, FREE);
            return new Route(nearCircular(GEO_KM - EARTH_KM, uniform(0, 5)), graveyard);
        }
        double altitude = uniform(700, 1400);
        double apogee = EARTH_KM + altitude * uniform(0.8, 1);
        double perigee = EARTH_KM + uniform(200, 350);
        Target decay = target((apogee + perigee) / 2, (apogee - perigee) / (apogee + perigee), FREE, FREE, FREE);
        return new Route(nearCircular(altitude, tilt), decay);
    }

    /** A launcher leaves the apsides near the equator. */
    private Orbit launched(double perigeeKm, double apogeeKm, double inclinationDeg) {
        double a = EARTH_KM + (perigeeKm + apogeeKm) / 2;
        return orbit(a, (apogeeKm - perigeeKm) / 2 / a, inclinationDeg, (chance(0.5) ? 180 : 0) + uniform(-15, 15));
    }

    private Orbit nearCircular(double altitudeKm, double inclinationDeg) {
        return orbit(EARTH_KM + altitudeKm, chance(0.4) ? 0 : uniform(0, 0.003), inclinationDeg, uniform(0, 360));
    }

    private Orbit orbit(double aKm, double e, double inclinationDeg, double periapsisDeg) {
        return Orbit.keplerian(
                1000 * aKm,
                e,
                toRadians(inclinationDeg),
                toRadians(uniform(0, 360)),
                toRadians(periapsisDeg),
                toRadians(uniform(0, 360)));
    }

    private static Target target(double aKm, double e, double inclinationDeg, double nodeDeg, double periapsisDeg) {
        return new Target(
                given(1000 * aKm),
                given(e),
                given(toRadians(inclinationDeg)),
                given(toRadians(nodeDeg)),
                given(toRadians(periapsisDeg)));
    }

    private static OptionalDouble given(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** {@return a generous delta-v (m/s): size, shape and plane in turn, by Edelbaum's rates, and J2's ripple} */
    private static double deltaV(Orbit from, Orbit to) {
        double first = Math.sqrt(CentralBody.EARTH.mu() / from.semiMajorAxis());
        double last = Math.sqrt(CentralBody.EARTH.mu() / to.semiMajorAxis());
        double shape = Math.abs(Math.asin(to.eccentricity()) - Math.asin(from.eccentricity()));
        double plane = Math.abs(to.inclination() - from.inclination());
        double ripple =
                2 * CentralBody.EARTH.j2() * Math.pow(CentralBody.EARTH.radius() / Math.min(from.p(), to.p()), 2);
        return Math.abs(first - last)
                + Math.min(first, last) * (2.0 / 3 * shape + Math.PI / 2 * plane)
                + first * ripple;
    }

    /** {@return the time (s) in which J2 takes the node once round} */
    private static double nodalCycle(Orbit orbit) {
        double ratio = CentralBody.EARTH.radius() / orbit.p();
        return orbit.period(CentralBody.EARTH)
                / (1.5 * CentralBody.EARTH.j2() * ratio * ratio * Math.abs(Math.cos(orbit.inclination())));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double uniform(double from, double to) {
        return random.nextDouble(from, to);
    }

    private double logUniform(double from, double to) {
        return Math.exp(uniform(Math.log(from), Math.log(to)));
    }
}
