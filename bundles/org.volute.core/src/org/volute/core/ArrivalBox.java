package org.volute.core;

import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.OptionalDouble;
import org.volute.core.Verification.Miss;
import org.volute.core.text.Numbers;

/**
 * How near its target a real flight must end. A plan aims at the target itself.
 *
 * @param semiMajorAxis the largest miss in size (m); if empty, 0.05 % of the target's
 * @param eccentricity the largest miss of the eccentricity vector
 * @param plane the largest angle to the target's plane (rad)
 * @param longitude the largest miss of a slot along the orbit (rad)
 * @since 1.1
 */
public record ArrivalBox(OptionalDouble semiMajorAxis, double eccentricity, double plane, double longitude) {
    /** The box of a scenario that states none. In GEO each side but the slot's is worth 1 or 2 m/s. */
    public static final ArrivalBox DEFAULT =
            new ArrivalBox(OptionalDouble.empty(), 5e-4, Math.toRadians(0.03), Math.toRadians(0.1));

    private static final double SHARE_OF_SIZE = 5e-4;

    /** Checks the values. */
    public ArrivalBox {
        semiMajorAxis.ifPresent(size -> Require.positive("The box's semi-major axis", size, "m"));
        Require.positive("The box's eccentricity", eccentricity, "");
        Require.positive("The box's plane", plane, "rad");
        Require.positive("The box's longitude", longitude, "rad");
    }

    /** {@return each part of a miss against its side of the box} It has passed if the orbit is inside. */
    public Verification judge(OrbitMiss miss) {
        double size = semiMajorAxis.orElse(SHARE_OF_SIZE * miss.wanted().semiMajorAxis());
        return new Verification(List.of(
                new Miss("semiMajorAxisKm", "Semi-major axis", miss.semiMajorAxis() / 1000, size / 1000, "km"),
                new Miss("eccentricityVector", "Eccentricity vector", miss.eccentricity(), eccentricity, ""),
                new Miss("planeDeg", "Orbit plane", toDegrees(miss.plane()), toDegrees(plane), "deg"),
                new Miss("slotDeg", "Place in the orbit", toDegrees(miss.longitude()), toDegrees(longitude), "deg")));
    }

    /** {@return the largest part of a miss, as a share of its side of the box; at most 1 inside} */
    public double share(OrbitMiss miss) {
        return judge(miss).misses().stream()
                .mapToDouble(part -> part.value() / part.limit())
                .max()
                .orElseThrow();
    }

    /** {@return the box round a target, in the user's units: a phrase that starts in lower case} */
    public String describe(Target target) {
        String size = semiMajorAxis.isPresent()
                ? Numbers.format(semiMajorAxis.getAsDouble() / 1000, 9) + " km"
                : Numbers.format(100 * SHARE_OF_SIZE, 9) + " %";
        return "semi-major axis " + size + ", eccentricity " + Numbers.format(eccentricity, 9) + ", plane "
                + Numbers.format(toDegrees(plane), 9) + " deg"
                + (target.isSlot() ? ", slot " + Numbers.format(toDegrees(longitude), 9) + " deg" : "");
    }
}
