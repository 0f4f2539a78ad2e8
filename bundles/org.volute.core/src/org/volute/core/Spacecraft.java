package org.volute.core;

/**
 * A spacecraft with one steerable engine of constant thrust and specific impulse.
 *
 * @param mass mass at the epoch (kg)
 * @param thrust thrust at full throttle (N)
 * @param specificImpulse specific impulse (s)
 * @param dryMass the mass below which there is no propellant (kg); 0 for no limit
 */
public record Spacecraft(double mass, double thrust, double specificImpulse, double dryMass) {
    /** Standard gravity (m/s²), exact by definition. */
    public static final double G0 = 9.80665;

    /** Checks the values. */
    public Spacecraft {
        Require.positive("Mass", mass, "kg");
        Require.positive("Thrust", thrust, "N");
        Require.positive("Specific impulse", specificImpulse, "s");
        Require.that(dryMass >= 0 && dryMass < mass, "Dry mass", dryMass, "kg", "at least 0 and below the mass");
    }

    /** {@return the exhaust speed (m/s)} */
    public double exhaustSpeed() {
        return G0 * specificImpulse;
    }

    /** {@return the propellant flow at full throttle (kg/s), positive} */
    public double massFlow() {
        return thrust / exhaustSpeed();
    }

    /** {@return the delta-v (m/s) that burning the given propellant (kg) yields} */
    public double deltaV(double fuel) {
        return -exhaustSpeed() * Math.log1p(-fuel / mass);
    }

    /** {@return this spacecraft with another thrust (N)} */
    public Spacecraft withThrust(double newThrust) {
        return new Spacecraft(mass, newThrust, specificImpulse, dryMass);
    }
}
