package org.volute.solver.contract.internal;

import java.util.Arrays;
import org.volute.collocation.solver.PathCost;
import org.volute.dynamics.State;

/**
 * A quadratic cost on ρ above a level, at the first or the second point of every third segment.
 *
 * @param level in radii; infinite for no path cost at all
 * @param stiffness the cost's second derivative
 */
record Ceiling(double level, double stiffness) implements PathCost {
    static final Ceiling NONE = new Ceiling(Double.POSITIVE_INFINITY, 0);

    @Override
    public int node(int segment) {
        return Double.isFinite(level) && segment % 3 == 0 ? segment % 2 : -1;
    }

    @Override
    public double value(int segment, double[] y, int at) {
        return stiffness * Math.pow(Math.max(0, y[at + State.RHO] - level), 2) / 2;
    }

    @Override
    public boolean derivatives(int segment, double[] y, int at, double[] gradient, double[] hessian) {
        if (y[at + State.RHO] <= level) {
            return false;
        }
        Arrays.fill(gradient, 0, State.SIZE, 0);
        Arrays.fill(hessian, 0, State.SIZE * State.SIZE, 0);
        gradient[State.RHO] = stiffness * (y[at + State.RHO] - level);
        hessian[State.RHO * (State.SIZE + 1)] = stiffness;
        return true;
    }
}
