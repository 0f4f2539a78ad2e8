package org.volute.collocation;

import java.util.List;
import java.util.Optional;
import org.volute.core.MeshRecord;
import org.volute.core.SearchRecord;
import org.volute.core.Status;
import org.volute.core.Trajectory;

/**
 * What an optimisation found.
 *
 * @param status optimal only if the judge accepted the trajectory
 * @param message why, for people
 * @param trajectory the transfer, or the best iterate, or empty
 * @param iterations solver iterations on all meshes
 * @param meshes the mesh history
 * @param warnings what the user should know about the result
 * @param restart the start for a nearby problem
 * @param search what was tried, and why the result counts as optimal; since 1.1
 */
public record Optimum(
        Status status,
        String message,
        Trajectory trajectory,
        int iterations,
        List<MeshRecord> meshes,
        List<String> warnings,
        Optional<Restart> restart,
        SearchRecord search) {

    /** Makes an outcome with no record of its search. */
    public Optimum(
            Status status,
            String message,
            Trajectory trajectory,
            int iterations,
            List<MeshRecord> meshes,
            List<String> warnings,
            Optional<Restart> restart) {
        this(status, message, trajectory, iterations, meshes, warnings, restart, SearchRecord.NONE);
    }
}
