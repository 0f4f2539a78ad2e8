package org.volute.verification.internal;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.volute.core.Spacecraft;

/**
 * The propagator's equations of motion with the swept angle for independent variable, over a {@link FlightState}. The
 * control is a function of that angle, and equal steps in it suit an eccentric orbit. Not thread-safe.
 */
@NonNullByDefault({}) // The inherited methods have no null annotations.
final class AngleEquations implements OrdinaryDifferentialEquation {
    private final OrdinaryDifferentialEquation inTime;
    private final Spacecraft spacecraft;
    private final ControlFit control;
    private final Shadow shadow;
    private final Perturbations forces;
    private final double latest;

    /** Makes the equations of a flight that counts as diverged after the latest time (s). */
    AngleEquations(
            OrdinaryDifferentialEquation inTime,
            Spacecraft spacecraft,
            ControlFit control,
            Shadow shadow,
            Perturbations forces,
            double latest) {
        this.inTime = inTime;
        this.spacecraft = spacecraft;
        this.control = control;
        this.shadow = shadow;
        this.forces = forces;
        this.latest = latest;
    }

    @Override
    public int getDimension() {
        return FlightState.SIZE;
    }

    /** {@return the rates per radian; all NaN for a state that has diverged} */
    @Override
    public double[] computeDerivatives(double angle, double[] y) {
        double[] rates = new double[FlightState.SIZE];
        if (!isSound(y)) {
            Arrays.fill(rates, Double.NaN);
            return rates;
        }
        double light = shadow.light(y[FlightState.TIME], y[FlightState.X], y[FlightState.Y], y[FlightState.Z]);
        double[] u = control.at(angle);
        double thrust = light * spacecraft.thrust();
        forces.setThrust(
                thrust * u[ControlFit.RADIAL], thrust * u[ControlFit.TRANSVERSE], thrust * u[ControlFit.NORMAL]);
        double[] perSecond = inTime.computeDerivatives(y[FlightState.TIME], y);

        double r = FlightState.radius(y);
        double secondsPerRadian = r * r / FlightState.momentum(y);
        for (int i = 0; i < FlightState.MASS; i++) {
            rates[i] = secondsPerRadian * perSecond[i];
        }
        // Orekit refuses a positive flow, and the fitted throttle dips below zero beside a switch.
        rates[FlightState.MASS] = -secondsPerRadian * light * u[ControlFit.THROTTLE] * spacecraft.massFlow();
        rates[FlightState.TIME] = secondsPerRadian;
        return rates;
    }

    /** {@return whether a state is finite, has mass left and is not far behind the plan} */
    boolean isSound(double[] y) {
        return Math.abs(y[FlightState.TIME]) <= latest
                && y[FlightState.MASS] > 0
                && FlightState.momentum(y) > 0
                && FlightState.momentum(y) < Double.POSITIVE_INFINITY;
    }
}
