package org.volute.ui.internal.run;

import java.util.List;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;

/**
 * How a solve has gone so far.
 *
 * @param stage what it is doing, or how it ended
 * @param iterations the solver's steps
 * @param meshes the meshes solved
 */
public record Trace(String stage, List<IterationRecord> iterations, List<MeshRecord> meshes) {
    /** Copies the lists. */
    public Trace {
        iterations = List.copyOf(iterations);
        meshes = List.copyOf(meshes);
    }
}
