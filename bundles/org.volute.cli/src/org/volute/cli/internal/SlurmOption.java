package org.volute.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.volute.core.text.Words;
import org.volute.sweep.SlurmOptions;
import org.volute.sweep.SweepOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options {@code --slurm} and {@code --tasks}. */
final class SlurmOption {
    /** Slurm's usual MaxArraySize allows this many. */
    private static final int DEFAULT_TASKS = 1000;

    @Option(names = "--slurm", description = "Runs it as a Slurm job array. Every node must see DIR and Volute.")
    private boolean slurm;

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description = "The most tasks in the job array (default: " + DEFAULT_TASKS + ").")
    private Optional<Integer> tasks = Optional.empty();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    /** {@return whether the work goes to Slurm} */
    boolean isOn() {
        return slurm;
    }

    /**
     * {@return how to run on Slurm; empty to run here}
     *
     * @param rest the words that no option took
     * @param hint how a sentence on them begins, up to "options"
     */
    Optional<SlurmOptions> options(Session session, List<String> rest, SweepOptions local, String hint)
            throws BadInputException {
        if (!rest.isEmpty() && !(slurm && rest.get(0).startsWith("-"))) {
            throw new BadInputException(
                    Words.quote(rest.get(0)) + " is not expected. " + hint + " for sbatch need --slurm and follow --.");
        }
        if (tasks.isPresent() && (!slurm || tasks.get() < 1)) {
            throw new BadInputException("--tasks is " + tasks.get() + ", but needs --slurm and must be at least 1.");
        }
        if (!slurm) {
            return Optional.empty();
        }
        Path command = session.script()
                .orElseThrow(() -> new BadInputException("--slurm needs the volute command of the packaged product."));
        CommandSpec parsed = spec;
        if (parsed != null && parsed.commandLine().getParseResult().hasMatchedOption("--threads")) {
            rest.add(0, "--cpus-per-task=" + local.threads());
        }
        return Optional.of(new SlurmOptions(command, tasks.orElse(DEFAULT_TASKS), rest, local.keepTrajectories()));
    }
}
