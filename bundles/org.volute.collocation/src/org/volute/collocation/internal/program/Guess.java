package org.volute.collocation.internal.program;

import static org.volute.dynamics.State.SIZE;

import org.volute.collocation.internal.mesh.Source;

/**
 * A start for the solver.
 *
 * @param description for people
 * @param path states and controls
 * @param subproblem what it is a guess for
 * @param hasCostates whether the path's costates mean something
 * @param shortfall the share of the delta-v that is still missing at its end
 */
public record Guess(String description, Source path, Subproblem subproblem, boolean hasCostates, double shortfall) {
    /** {@return the angle that it sweeps (rad)} */
    public double angle() {
        return path.schedule().end();
    }

    public double[] finalState() {
        double[] y = new double[SIZE];
        path.reader().state(angle(), y);
        return y;
    }

    public Guess with(Subproblem other) {
        return new Guess(description, path, other, hasCostates, shortfall);
    }
}
