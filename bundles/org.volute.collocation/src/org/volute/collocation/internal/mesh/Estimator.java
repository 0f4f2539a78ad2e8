package org.volute.collocation.internal.mesh;

import static org.volute.dynamics.State.SIZE;

import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;

/** Measures how good one solved segment is. Not thread-safe. */
final class Estimator {
    private final Equations equations;
    private final Polynomials polynomials = new Polynomials();
    /** For each component, 1 plus its larger size at the two ends of the path. */
    private final double[] scale = new double[SIZE];

    private final double[][] states = new double[Radau.MAX_POINTS + 1][SIZE];
    private final double[] rates = new double[SIZE * Radau.MAX_POINTS];
    private final double[] direction = new double[3];

    Estimator(Equations equations, Source path) {
        this.equations = equations;
        Source.Reader reader = path.reader();
        reader.state(0, states[0]);
        reader.state(path.schedule().end(), states[1]);
        for (int r = 0; r < SIZE; r++) {
            scale[r] = 1 + Math.max(Math.abs(states[0][r]), Math.abs(states[1][r]));
        }
    }

    /**
     * {@return the relative error of Patterson, Hager and Rao (2015)} It is the distance between the state polynomial and
     * the integral of the rates along it, on a rule with one more point.
     */
    double error(Segment segment, SegmentValues values, double stretch) {
        Segment.Span span = segment.span();
        Radau finer = Radau.of(segment.points() + 1);
        int m = finer.points();
        equations.setClock(span.pace(), span.stretch(), stretch);
        for (int j = 0; j <= m; j++) {
            polynomials.state(segment, values.states(), finer.node(j), states[j]);
        }
        for (int j = 0; j < m; j++) {
            double tau = span.start() + span.length() * finer.node(j);
            equations.setState(states[j], 0, Math.cos(tau), Math.sin(tau));
            equations.setAngle(tau);
 equations.setControl(direction, 0, polynomials.control(segment, values, finer.node(j), direction));
            equations.rates(span.throttle() == Throttle.OFF ? 0 : equations.light(), rates, SIZE * j);
        }
        double worst = 0;
        for (int j = 1; j <= m; j++) {
            for (int r = 0; r < SIZE; r++) {
                double gain = 0;
                for (int i = 0; i < m; i++) {
                    gain += finer.integral(j, i) * rates[SIZE * i + r];
                }
                worst = Math.max(worst, Math.abs(states[0][r] + span.length() * gain - states[j][r]) / scale[r]);
            }
        }
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }
}
