package org.volute.collocation.internal.limits;

import java.util.Arrays;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.SegmentValues;
import org.volute.core.Bounds;
import org.volute.dynamics.State;

/** A number that is read off one segment's values. */
interface Reading {
    int segment();

    double value(SegmentValues values);

    /** Adds its derivatives, times a factor. */
    void addSlopes(SegmentValues values, double factor, SegmentValues slopes);

    /**
     * A linear function of the state at one place.
     *
     * @param segment the segment
     * @param weights one for each component of each node's state
     * @param offset the constant
     */
    record Linear(int segment, double[] weights, double offset) implements Reading {
        /** {@return gradient · state, at a place of a mesh whose segments have the given borders} */
        static Linear at(Mesh mesh, double[] edges, double tau, double[] gradient) {
            int k = Schedule.interval(edges, tau);
            Radau rule = mesh.segments().get(k).rule();
            double[] basis = new double[rule.points() + 1];
            rule.stateBasis(new Bounds(0, 1).clamp((tau - edges[k]) / (edges[k + 1] - edges[k])), basis);
            double[] weights = new double[State.SIZE * basis.length];
            Arrays.setAll(weights, i -> basis[i / State.SIZE] * gradient[i % State.SIZE]);
            return new Linear(k, weights, 0);
        }

        /** {@return this function, shifted so that it has the given value on a mesh} */
        Linear reading(Mesh mesh, double wanted) {
            return new Linear(
                    segment, weights, offset + wanted - value(mesh.values().get(segment)));
        }

        @Override
        public double value(SegmentValues values) {
            double sum = offset;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * values.states()[i];
            }
            return sum;
        }

        @Override
        public void addSlopes(SegmentValues values, double factor, SegmentValues slopes) {
            for (int i = 0; i < weights.length; i++) {
                slopes.states()[i] += factor * weights[i];
            }
        }
    }

    /**
     * The time (days) of the switch that a window's throttle stands for.
     *
     * @param segment the window
     * @param onFirst whether the engine is on before it
     */
    record Switch(int segment, boolean onFirst) implements Reading {
        /** {@return the share of the window that lies before the switch} */
        double share(SegmentValues values) {
            return onFirst ? values.throttles()[0] : 1 - values.throttles()[0];
        }

        /** {@return the window's days} */
        double days(SegmentValues values) {
            return values.states()[values.end() + State.TIME] - values.states()[State.TIME];
        }

        @Override
        public double value(SegmentValues values) {
            return values.states()[State.TIME] + share(values) * days(values);
        }

        @Override
        public void addSlopes(SegmentValues values, double factor, SegmentValues slopes) {
            slopes.states()[State.TIME] += factor * (1 - share(values));
            slopes.states()[values.end() + State.TIME] += factor * share(values);
            slopes.throttles()[0] += (onFirst ? factor : -factor) * days(values);
        }
    }
}
