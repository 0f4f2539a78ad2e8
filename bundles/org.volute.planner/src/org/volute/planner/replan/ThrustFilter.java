package org.volute.planner.replan;

import org.volute.core.FlightErrors;
import org.volute.flight.FlightState;

/** A scalar Kalman filter for the engine's constant thrust, fed with one fit for each stretch between two tracked states. */
final class ThrustFilter {
    /** No fit is better than this share. */
    private static final double BEST_FIT = 2e-4;

    /** The share of a pointing error (rad) that a fit takes for thrust. */
    private static final double POINTING_LEAK = 0.3;

    /** Two states enter a fit, and one taken near the perigee weighs several times its velocity error. */
    private static final double TRACKING_WEIGHT = 3;

    /** Where the thrust can be lost, a fit that is low by so many sigmas is taken for an outage. */
    private static final double GATE = 3.5;

    private final FlightErrors errors;
    private final double rated;
    private double factor = 1;
    private double variance;

    /** Starts from the rated thrust (N). It knows the sizes of the errors, and none of their values. */
    ThrustFilter(FlightErrors errors, double rated) {
        this.errors = errors;
        this.rated = rated;
        this.variance = square(errors.thrustBias());
    }

    /** {@return the estimate (N)} */
    double thrust() {
        return factor * rated;
    }

    /** Takes the fit that ends at a tracked state. */
    void add(ThrustFit fit, FlightState at) {
        double tracking = Math.hypot(errors.trackingVelocity(), errors.trackingPosition() / at.secondsPerRadian());
        double noise = square(BEST_FIT)
                + square(errors.thrustNoise())
                + square(POINTING_LEAK * errors.pointing())
                + square(TRACKING_WEIGHT * tracking / fit.leverage());
        double innovation = fit.thrust() / rated - factor;
        if (!errors.hasOutages() || innovation > -GATE * Math.sqrt(variance + noise)) {
            double gain = variance / (variance + noise);
            factor += gain * innovation;
            variance *= 1 - gain;
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
