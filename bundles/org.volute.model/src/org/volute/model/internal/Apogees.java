package org.volute.model.internal;

import java.util.stream.IntStream;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Coast;
import org.volute.core.Element;
import org.volute.core.MeanElements;
import org.volute.core.Orbit;
import org.volute.core.Region;
import org.volute.core.Target;
import org.volute.core.TransferProblem;

/**
 * How far from the centre (m) the two ends of a transfer really go. J2 puts the osculating apogee of a GTO, taken at its
 * perigee, up to 180 km above that, so these come from a coast.
 */
final class Apogees {
    /** The looks at one revolution, evenly in time. They miss the top of a GTO by at most 0.5 km. */
    private static final int LOOKS = 256;

    /** The places on its orbit at which a target is tried. */
    private static final int PLACES = 4;

    private Apogees() {}

    /** {@return the greatest distance in one revolution of coasting from an osculating orbit} */
    static double of(Orbit orbit, CentralBody body) {
        try {
            Coast coast = new Coast(orbit, body);
            double highest = 0;
            for (int look = 0; look <= LOOKS; look++) {
                Orbit now = coast.at(orbit.period(body) * look / LOOKS);
                highest = Math.max(highest, now.state(body).getPosition().getNorm());
            }
            return highest;
        } catch (IllegalArgumentException j2IsNoPerturbation) {
            return orbit.apoapsisRadius();
        }
    }

    /**
     * {@return the least such distance of the orbits that a problem's target allows, wherever on them the transfer ends}
     *
     * @param nearest one of those orbits, which gives the angles
     */
    static double lowestOfTarget(TransferProblem problem, Orbit nearest) {
        Target target = problem.target();
        CentralBody body = problem.body();
        boolean whole = target.conditions().stream()
                .anyMatch(condition ->
                        condition.reference(problem.departure(), body).isPresent());
        Orbit lowest = whole ? nearest : lowest(new Region(target), body.radius() + problem.minAltitude(), nearest);
        return IntStream.range(0, PLACES)
                .mapToObj(place -> Orbit.keplerian(
                        lowest.semiMajorAxis(),
                        lowest.eccentricity(),
                        lowest.inclination(),
                        lowest.node(),
                        lowest.argumentOfPeriapsis(),
                        2 * Math.PI * place / PLACES))
                .mapToDouble(orbit -> of(target.isMean() ? MeanElements.osculating(orbit, body) : orbit, body))
                .min()
                .orElseThrow();
    }

    /** Each bound is a line in the plane of perigee and apogee, and the lowest apogee is where two of them cross. */
    private static Orbit lowest(Region region, double floor, Orbit angles) {
        Bounds size = region.bounds(Element.SEMI_MAJOR_AXIS);
        Bounds low = region.bounds(Element.PERIGEE_RADIUS);
        double e = Math.max(0, region.bounds(Element.ECCENTRICITY).min());
        double ratio = (1 + e) / (1 - e);
        double apogee = Math.max(
                Math.max(region.bounds(Element.APOGEE_RADIUS).min(), Math.max(floor, low.min()) * ratio),
                Math.max(size.min() * (1 + e), 2 * size.min() - low.max()));
        double perigee = Math.max(floor, Math.min(apogee / ratio, Math.min(low.max(), 2 * size.max() - apogee)));
        return Orbit.keplerian(
                (apogee + perigee) / 2,
                (apogee - perigee) / (apogee + perigee),
                angles.inclination(),
                angles.node(),
                angles.argumentOfPeriapsis(),
                0);
    }
}
