package org.volute.collocation.internal.mesh;

/**
 * How closely a mesh is fitted.
 *
 * @param tolerance the relative collocation error to aim for
 * @param depth how often a segment may be refined in one pass
 * @param coarsens whether segments far below the tolerance are merged and lowered in degree
 */
public record Precision(double tolerance, int depth, boolean coarsens) {}
