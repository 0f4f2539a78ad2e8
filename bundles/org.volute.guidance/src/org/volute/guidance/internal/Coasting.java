package org.volute.guidance.internal;

import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/** The paper's coasting rule: thrust only where it lowers V well, compared with the rest of the sunlit orbit. */
final class Coasting {
    private static final int SAMPLES = 36;
    /** The orbit changes slowly, so it is surveyed again only after this angle (rad). */
    private static final double SURVEY_EVERY = Math.PI / 8;

    private final Equations equations;
    private final double cutoff;
    private final double[] direction = new double[3];

    private double surveyedAt = Double.NEGATIVE_INFINITY;
    private double threshold;

    Coasting(Equations equations, double cutoff) {
        this.equations = equations;
        this.cutoff = cutoff;
    }

    /** {@return whether to thrust at this angle, given the gradient of V} */
    boolean thrusts(double[] y, double[] gradient, double angle) {
        if (cutoff == 0) {
            return true;
        }
        if (angle >= surveyedAt + SURVEY_EVERY) {
            surveyedAt = angle;
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            // Sampling from the periapsis catches the narrow peaks at both apsides.
            double periapsis = Math.atan2(y[State.EY], y[State.EX]);
            for (int i = 0; i < SAMPLES; i++) {
                double gain = gain(y, gradient, periapsis + 2 * Math.PI * i / SAMPLES);
                if (equations.depth() < 0) {
                    least = Math.min(least, gain);
                    most = Math.max(most, gain);
                }
            }
            threshold = most > least ? least + cutoff * (most - least) : 0;
        }
        return gain(y, gradient, angle) >= threshold;
    }

    private double gain(double[] y, double[] gradient, double angle) {
        equations.setState(y, 0, Math.cos(angle), Math.sin(angle));
        return -equations.steer(gradient, 0, direction, 0);
    }
}
