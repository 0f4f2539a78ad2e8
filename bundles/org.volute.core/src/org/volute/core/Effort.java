package org.volute.core;

import java.util.List;

/**
 * What a run took.
 *
 * @param solver the id of the solver, or "guidance" for a guess
 * @param threads the number of threads
 * @param iterations solver iterations on all meshes
 * @param seconds wall-clock time from the guess to the last mesh, without verification (s)
 * @param meshes the mesh history; its last line is the mesh of the result. Empty if no mesh was solved
 */
public record Effort(String solver, int threads, int iterations, double seconds, List<MeshRecord> meshes) {
    /** Copies the list. */
    public Effort {
        meshes = List.copyOf(meshes);
    }
}
