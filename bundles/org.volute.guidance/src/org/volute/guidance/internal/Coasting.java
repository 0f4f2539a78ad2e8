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
    /** The angle at which the engine last burnt, and the share of the cutoff that applies. */
    private double burntAt;

    private double strictness = 1;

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
            // On a near-circular orbit, J2 can keep the osculating orbit's best arc for ever ahead of the spacecraft.
            strictness = angle - burntAt > 2 * Math.PI ? 0.9 * strictness : Math.min(1, 1.01 * strictness);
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
            threshold = most > least ? least + strictness * cutoff * (most - least) : 0;
        }
        boolean pays = gain(y, gradient, angle) >= threshold;
        burntAt = pays ? angle : burntAt;
        return pays;
    }

    private double gain(double[] y, double[] gradient, double angle) {
        equations.setState(y, 0, Math.cos(angle), Math.sin(angle));
        return -equations.steer(gradient, 0, direction, 0);
    }
}
