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
 * @param limits which limits bind, and the transfer without them; since 1.1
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
        List<ForceEffect> forces,
        LimitRecord limits) {

    /** Refuses an optimum without proof. */
    public TransferResult {
        warnings = List.copyOf(warnings);
        forces = List.copyOf(forces);
        if (status == Status.OPTIMAL && !verification.map(Verification::passed).orElse(false)) {
            throw new IllegalArgumentException("A result is optimal only with a verification that passed.");
        }
    }

    /** Makes a result with no record of its search, no forces and no limits. */
    public TransferResult(
            Status status,
            String message,
            Trajectory trajectory,
            Optional<Figures> figures,
            Optional<Verification> verification,
            Effort effort,
            List<String> warnings) {
        this(
                status,
                message,
                trajectory,
                figures,
                verification,
                effort,
                warnings,
                SearchRecord.NONE,
                List.of(),
                LimitRecord.NONE);
    }

    /**
     * {@return this result with other warnings}
     *
     * @since 1.1
     */
    public TransferResult withWarnings(List<String> others) {
        return new TransferResult(
                status, message, trajectory, figures, verification, effort, others, search, forces, limits);
    }

    /**
     * {@return what the limits cost: this optimum less the free one} Empty unless there are both. The part that the
     * objective does not count may be negative.
     *
     * @since 1.1
     */
    public Optional<LimitRecord.Cost> costOfLimits() {
        return figures.filter(any -> status == Status.OPTIMAL).flatMap(own -> limits.free()
                .map(free -> new LimitRecord.Cost(own.duration() - free.duration(), own.fuel() - free.fuel())));
    }
}
