package org.volute.benchmark;

import static java.lang.Math.toRadians;

import java.util.Optional;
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
        DISPOSAL("Disposal"),
        RELOCATION("GEO relocation"),
        PHASING("Phasing in low orbit"),
        TRIM("Trim of 5 to 30 km"),
        FROZEN_ORBIT("Frozen orbit"),
        PERIGEE_LOWERING("Perigee lowering"),
        MEAN_RAISING("Raising, in mean elements", CONSTELLATION_RAISING),
        MEAN_TRIM("Trim, in mean elements", TRIM),
        SUN_SYNCHRONOUS("Frozen sun-synchronous orbit", FROZEN_ORBIT),
        PERIGEE_BELOW("Perigee below a height", PERIGEE_LOWERING),
        DISPOSAL_RANGES("Disposal, by ranges", DISPOSAL),
        INTO_SLOT("GTO into a GEO slot", GTO_TO_GEO),
        SLOT_TO_SLOT("From slot to slot", RELOCATION),
        DRIFTING_PLANE("Into a drifting plane", CONSTELLATION_PLANE),
        PLACE_IN_PLANE("To a place in a drifting plane", CONSTELLATION_PLANE),
        PLACE_IN_ORBIT("To a place in the same orbit", PHASING);

        private final String label;
        private final Optional<Kind> plain;

        Kind(String label) {
            this.label = label;
            this.plain = Optional.empty();
        }

        Kind(String label, Kind plain) {
            this.label = label;
            this.plain = Optional.of(plain);
        }

        /** {@return whether its target has conditions, and so a {@linkplain #counterpart plain counterpart}} */
        public boolean hasConditions() {
            return plain.isPresent();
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
        return mission(kind(number), number, environment);
    }

    /** {@return the mission of a kind for a seed; the same one every time} */
    public static TransferProblem mission(Kind kind, int seed, Environment environment) {
        return pair(kind, seed, environment).stated();
    }

    /** {@return about the same flight as a mission, stated by fixed osculating elements} */
    public static TransferProblem counterpart(int number, Environment environment) {
        return pair(kind(number), number, environment).plain();
    }

    private static OperatorForms.Pair pair(Kind kind, int seed, Environment environment) {
        Missions draw = new Missions(seed);
        Kind plain = kind.plain.orElse(kind);
        TransferProblem problem = draw.problem("Mission " + seed, draw.route(plain), environment);
        if (plain == Kind.RELOCATION || plain == Kind.PHASING) {
            problem = draw.moved(problem, plain == Kind.RELOCATION ? draw.logUniform(10, 120) : draw.logUniform(3, 40));
        }
        return new OperatorForms(draw, problem).restate(kind);
    }

    private TransferProblem problem(String name, Route route, Environment environment) {
        CentralBody earth = CentralBody.EARTH;
        CentralBody body =
                chance(0.3) ? new CentralBody(earth.mu(), earth.radius(), earth.j2(), -2.5327e-6, -1.6196e-6) : earth;
        Orbit end = route.to().completedBy(route.from());
        double deltaV = deltaV(route.from(), end);
        double period = Math.sqrt(route.from().period(body) * end.period(body));
        double acceleration = Math.min(MOST_ACCELERATION, deltaV / (logUniform(3, 1000) * period));
        double mass = logUniform(100, 5000);
        Spacecraft spacecraft = new Spacecraft(mass, mass * acceleration, uniform(1200, 3500), 0);
        // The shadow takes up to 40 % of a revolution, and leaves an eccentricity that takes more time to undo. A short
        // transfer may also have to wait for its apsides.
        double enough = deltaV / acceleration / 0.55 + 2 * Math.max(route.from().period(body), end.period(body));
        if (route.to().node().isPresent()) {
            enough += nodalCycle(route.from());
        }
        AbsoluteDate epoch = new AbsoluteDate(2027, 1, 1, environment.utc())
                .shiftedBy(Math.rint(uniform(0, 8 * 365.25 * Objective.DAY)));
        Departure departure = new Departure(epoch, chance(0.3) ? Axes.TOD : Axes.EME2000, route.from(), environment);
        return new TransferProblem(
                name,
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

    /** {@return the problem as the cheapest move by up to half a turn along the orbit, in the given days} */
    private TransferProblem moved(TransferProblem problem, double days) {
        Orbit from = problem.departure().orbit();
        double time = days * Objective.DAY;
        double move = Math.PI * (chance(0.5) ? random.nextDouble() : logUniform(0.01, 1)) * (chance(0.5) ? 1 : -1);
        // Thrust one way for half the time and back for the rest gains 3 f T² / 4a, with the acceleration f.
        double deltaV = 4 * from.semiMajorAxis() * Math.abs(move) / (3 * time)
                + deltaV(from, problem.target().completedBy(from));
        double acceleration = deltaV / time / 0.6 * logUniform(1.2, 30);
        double longitude = from.trueLongitude() + longitudeRate(from) * time + move;
        return problem.with(problem.spacecraft().withThrust(problem.spacecraft().mass() * acceleration))
                .with(new Objective(1, new Bounds(time, time), new Bounds(longitude, longitude)));
    }

    /** {@return the mean rate (rad/s) of the true longitude on a nearly circular orbit, to first order in J2} */
    static double longitudeRate(Orbit orbit) {
        double oblateness = 1.5 * CentralBody.EARTH.j2() * Math.pow(CentralBody.EARTH.radius() / orbit.p(), 2);
        double sinSquared = Math.pow(Math.sin(orbit.inclination()), 2);
        double ripple = oblateness * sinSquared * Math.cos(2 * (orbit.trueLongitude() - orbit.node()));
        double meanMotion = 2 * Math.PI / orbit.period(CentralBody.EARTH) * (1 + 1.5 * ripple);
        return meanMotion * (1 + oblateness * (3 - 4 * sinSquared - Math.cos(orbit.inclination())));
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
            case RELOCATION ->
                new Route(
                        orbit(GEO_KM, chance(0.5) ? 0 : uniform(0, 3e-4), chance(0.6) ? 0 : uniform(0, 0.05), 0), geo);
            case PHASING -> adjustment(low + 150, tilt, 0);
            case TRIM -> adjustment(low + 150, tilt, uniform(5, 30) * (chance(0.7) ? 1 : -1));
            case FROZEN_ORBIT ->
                new Route(
                        nearCircular(low + 100, tilt),
                        target(
                                EARTH_KM + low + 100 + logUniform(2, 150),
                                uniform(0.0009, 0.0013),
                                chance(0.7) ? tilt : FREE,
                                FREE,
                                90));
            case PERIGEE_LOWERING ->
                new Route(nearCircular(low + 150, tilt), ellipse(uniform(200, 400), low + uniform(130, 150)));
            default -> throw new IllegalArgumentException(kind + " is restated from a plain kind.");
        };
    }

    /** A nearly circular orbit stays so, and its height changes by little or nothing. */
    private Route adjustment(double altitudeKm, double tilt, double changeKm) {
        double e = chance(0.6) ? 0 : 0.001;
        return new Route(
                nearCircular(altitudeKm, tilt),
                target(EARTH_KM + altitudeKm + changeKm, e, chance(0.5) ? tilt : FREE, FREE, FREE));
    }

    private static Target ellipse(double perigeeKm, double apogeeKm) {
        double a = EARTH_KM + (perigeeKm + apogeeKm) / 2;
        return target(a, (apogeeKm - perigeeKm) / 2 / a, FREE, FREE, FREE);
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
        double apogee = altitude * uniform(0.8, 1);
        Target decay = ellipse(uniform(200, 350), apogee);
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

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double uniform(double from, double to) {
        return random.nextDouble(from, to);
    }

    double logUniform(double from, double to) {
        return Math.exp(uniform(Math.log(from), Math.log(to)));
    }
}
