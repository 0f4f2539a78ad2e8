package org.volute.sweep.internal.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.StringJoiner;
import org.volute.core.text.Words;
import org.volute.sweep.SlurmOptions;
import org.volute.sweep.internal.store.CampaignFolder;

/** The words for {@code sbatch}. The job's script is a constant and paths are its arguments, so nothing is quoted. */
final class Submission {
    private static final String SCRIPT = """
            #!/bin/sh
            # One task of a Volute study. The arguments are the volute command, the study's folder and options.
            volute=$1
            shift
            exec "$volute" sweep-task --task "${SLURM_ARRAY_TASK_ID:-0}" --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
            """;

    /** Options that would replace the array or its script, or keep sbatch from returning a job at once. */
    private static final String OURS = "-a.*|-W|--(arr(ay?)?|wrap?|test(-only)?|wait)(=.*)?";

    private final Path study;
    private final Path folder;
    private final SlurmOptions options;

    /** Refuses options that cannot pass through. */
    Submission(Path study, Path folder, SlurmOptions options) throws IOException {
        this.study = study.toAbsolutePath();
        this.folder = folder.toAbsolutePath();
        this.options = options;
        for (String word : options.sbatchOptions()) {
            if (word.matches(OURS)) {
                throw new IOException("The sbatch option " + Words.quote(word) + " cannot be given, as Volute makes the"
                        + " job array and waits for it. To have fewer tasks, give --tasks N.");
            }
        }
    }

    /** {@return the words for some tasks of an array of so many} */
    List<String> array(SortedSet<Integer> indices, int tasks) throws IOException {
        return words(List.of("--array=" + spans(indices)), "%A_%a.log", List.of("--tasks", Integer.toString(tasks)));
    }

    /** {@return the words for one job that does all that is left} */
    List<String> rest() throws IOException {
        return words(List.of(), "%j.log", List.of());
    }

    private List<String> words(List<String> array, String log, List<String> arguments) throws IOException {
        Path script = folder.resolve("task.sh");
        CampaignFolder.write(script, out -> out.write(SCRIPT.getBytes(StandardCharsets.UTF_8)));
        List<String> words = new ArrayList<>(
                List.of("--job-name=volute-sweep", "--open-mode=append", "--output=" + logPattern(log)));
        words.addAll(array);
        words.addAll(options.sbatchOptions());
        words.addAll(
                List.of(script.toString(), options.command().toAbsolutePath().toString(), study.toString()));
        words.addAll(arguments);
        if (options.keepTrajectories()) {
            words.add("--keep-trajectories");
        }
        return words;
    }

    /** Slurm reads % in the name as a code. One backslash turns all codes off, and the tasks then share a log. */
    private String logPattern(String name) {
        String path = folder.toString();
        return path.contains("\\") ? path.replace("\\", "\\\\") + "/tasks.log" : path.replace("%", "%%") + "/" + name;
    }

    /** {@return the indices as Slurm lists them, such as 0-3,7} */
    static String spans(SortedSet<Integer> indices) {
        StringJoiner spans = new StringJoiner(",");
        for (int first : indices) {
            if (!indices.contains(first - 1)) {
                int last = first;
                while (indices.contains(last + 1)) {
                    last++;
                }
                spans.add(first == last ? Integer.toString(first) : first + "-" + last);
            }
        }
        return spans.toString();
    }
}
