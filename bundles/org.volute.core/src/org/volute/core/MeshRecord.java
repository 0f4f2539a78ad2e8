package org.volute.core;

/**
 * One line of the mesh history.
 *
 * @param stage what this mesh was for, in a few words
 * @param segments the number of segments
 * @param nodes the number of collocation points
 * @param variables the number of variables of the nonlinear program
 * @param error the largest relative collocation error
 * @param iterations solver iterations since the previous line
 * @param seconds wall-clock time since the previous line (s)
 */
public record MeshRecord(
        String stage, int segments, int nodes, int variables, double error, int iterations, double seconds) {}
