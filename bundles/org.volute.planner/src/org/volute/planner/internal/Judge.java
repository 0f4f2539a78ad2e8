package org.volute.planner.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.volute.core.Progress;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.Verification;
import org.volute.verification.Verifier;

/** Has each candidate of one run verified, and remembers the last verification and the time that all took. */
final class Judge implements Predicate<Trajectory> {
    private final Verifier verifier;
    private final TransferProblem problem;
    private final Progress progress;

    private Trajectory judged = Trajectory.EMPTY;
    private Optional<Verification> last = Optional.empty();
    private long nanos;

    Judge(Verifier verifier, TransferProblem problem, Progress progress) {
        this.verifier = verifier;
        this.problem = problem;
        this.progress = progress;
    }

    @Override
    public boolean test(Trajectory trajectory) {
        long start = System.nanoTime();
        progress.stage("Verifying");
        progress.candidate(trajectory);
        Verification verification = verifier.verify(problem, trajectory, progress::isCancelled);
        judged = trajectory;
        last = Optional.of(verification);
        nanos += System.nanoTime() - start;
        return verification.passed();
    }

    /** {@return the verification of this very trajectory, if it had one} */
    Optional<Verification> of(Trajectory trajectory) {
        return trajectory == judged ? last : Optional.empty();
    }

    long nanos() {
        return nanos;
    }

    /** {@return the misses that are too large, as a sentence that starts with a space; empty if there are none} */
    static String complaints(Verification verification) {
        return verification.passed()
                ? ""
                : verification.misses().stream()
                        .filter(miss -> !miss.passed())
                        .map(miss -> String.format(
                                Locale.ROOT,
                                "%s: %s (limit %.3g)",
                                miss.label(),
                                String.format(Locale.ROOT, "%.3g %s", miss.value(), miss.unit())
                                        .strip(),
                                miss.limit()))
                        .collect(Collectors.joining("; ", " ", "."));
    }
}
