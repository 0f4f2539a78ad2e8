package org.volute.solver.riccati.internal;

import java.util.ArrayList;
import java.util.List;

/** One segment's linear-quadratic model, in the order of {@link Columns}. */
final class Stage {
    /** The derivative of the last state, by columns. */
    final double[] transition;
    /** The upper triangle of the Lagrangian's Hessian, in rows as long as there are variables. */
    final double[] hessian;
    /** The Lagrangian's gradient. The costate makes its state part zero. */
    final double[] gradient;
    /** What a damping of 1 adds to the diagonal, for each control. */
    final double[] damping;

    /** The terms that are felt here. Their gradient is in the Lagrangian's already. */
    final List<Link> links = new ArrayList<>();

    Stage(int variables) {
        transition = new double[Blocks.ROWS * variables];
        hessian = new double[variables * variables];
        gradient = new double[variables];
        damping = new double[variables];
    }
}
