package org.volute.collocation.solver;

/**
 * How far θ may go on this mesh. When the optimum lies beyond, the caller makes a new mesh.
 *
 * @param min the lowest θ
 * @param max the highest θ
 * @param step the longest change of θ for which a quadratic model is worth trusting
 */
public record StretchRange(double min, double max, double step) {}
