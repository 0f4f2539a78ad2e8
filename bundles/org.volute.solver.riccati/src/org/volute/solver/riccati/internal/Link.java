package org.volute.solver.riccati.internal;

/**
 * One segment's share in a term that is felt, to first order.
 *
 * @param placed the term
 * @param rows for each component, the derivatives of the segment's part by its {@link Columns}
 * @param gradient that of the term's cost by its sum
 * @param hessian likewise
 */
record Link(Lanes.Placed placed, double[][] rows, double[] gradient, double[] hessian) {}
