package org.volute.guidance.internal;

import java.util.Locale;

/**
 * The parameters of one flight of the law.
 *
 * @param azimuth the paper's φaz (rad)
 * @param elevation the paper's φel (rad)
 * @param cutoff the paper's ξcut
 * @param forecast the drift by J2 that the law counts on
 * @param delay the days to coast before the law takes over
 * @param deadline the day on which the flight ends, wherever it is
 */
record Tuning(double azimuth, double elevation, double cutoff, Drift forecast, double delay, double deadline) {
    Tuning(double azimuth, double elevation, double cutoff) {
        this(azimuth, elevation, cutoff, new Drift(), 0, Double.POSITIVE_INFINITY);
    }

    Tuning withCutoff(double other, double otherDeadline) {
        return new Tuning(azimuth, elevation, other, forecast, delay, otherDeadline);
    }

    Tuning withForecast(Drift other, double otherDelay) {
        return new Tuning(azimuth, elevation, cutoff, other, otherDelay, deadline);
    }

    String describe() {
        String law = String.format(
                Locale.ROOT,
                "Lyapunov law with azimuth %.1f°, elevation %.1f° and cutoff %.2f",
                Math.toDegrees(azimuth),
                Math.toDegrees(elevation),
                cutoff);
        return delay > 0 ? law + String.format(Locale.ROOT, ", after waiting %.1f days", delay) : law;
    }
}
