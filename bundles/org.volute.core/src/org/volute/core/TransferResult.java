package org.volute.core;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of a run.
 *
 * @param status how it ended
 * @param message why, in the user's units; one or two sentences
 * @param trajectory the plan; {@link Trajectory#EMPTY} if there is none
 * @param figures the key figures, present when there is a trajectory
 * @param verification the independent flight, if there was one
 * @param effort solver, time and mesh history
 * @param warnings where the model is thin, and what was ignored
 * @param search what was tried, and why the result counts as optimal; since 1.1
 * @param forces each force that acted beside the zonals and the engine, with its effect; since 1.1
 */
public record TransferResult(
        Status status,
        String message,
        Trajectory trajectory,
        Optional<Figures> figures,
        Optional<Verification> verification,
        Effort effort,
        List<String> warnings,
        SearchRecord search,
        List<ForceEffect> forces) {

    /** Refuses an optimum without proof. */
    public TransferResult {
        warnings = List.copyOf(warnings);
        forces = List.copyOf(forces);
        if (status == Status.OPTIMAL && !verification.map(Verification::passed).orElse(false)) {
            throw new IllegalArgumentException("A result is optimal only with a verification that passed.");
        }
    }

    /** Makes a result with no record of its search, and no forces. */
    public TransferResult(
            Status status,
            String message,
            Trajectory trajectory,
            Optional<Figures> figures,
            Optional<Verification> verification,
            Effort effort,
            List<String> warnings) {
        this(status, message, trajectory, figures, verification, effort, warnings, SearchRecord.NONE, List.of());
    }
}
