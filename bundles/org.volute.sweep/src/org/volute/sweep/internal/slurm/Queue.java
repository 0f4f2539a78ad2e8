package org.volute.sweep.internal.slurm;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.sweep.internal.store.CampaignFolder;

/** Talks to Slurm through its commands, with no shell in between, and remembers the job of one study in a file. */
public final class Queue {
    /** What {@code sbatch --parsable} prints: the job's id, and on some sites its cluster. */
    private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(?:;([\\w.-]+))?$");

    private record Answer(int status, String text) {}

    private final Path note;

    Queue(Path folder) {
        note = folder.resolve("job");
    }

    /** {@return the id of the study's job, if Slurm can be asked here and says that it is not over} */
    public static Optional<String> activeJob(Path folder) {
        try {
            Queue queue = new Queue(folder);
            return queue.isActive() ? queue.job() : Optional.empty();
        } catch (IOException noSlurm) {
            return Optional.empty();
        }
    }

    /** {@return the id of the job that was submitted and not yet seen to end} */
    Optional<String> job() throws IOException {
        return noted().map(job -> job.group(1));
    }

    private Optional<Matcher> noted() throws IOException {
        return Files.exists(note)
                ? Optional.of(JOB.matcher(Files.readString(note))).filter(Matcher::find)
                : Optional.empty();
    }

    /** Submits a job, and returns its id. */
    String submit(List<String> arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of("sbatch", "--parsable"));
        words.addAll(arguments);
        Answer answer = ask(words);
        Matcher job = JOB.matcher(answer.text());
        if (answer.status() != 0 || !job.find()) {
            throw new IOException("Slurm did not take the job. " + answer.text());
        }
        CampaignFolder.write(note, out -> out.write(job.group().getBytes(StandardCharsets.UTF_8)));
        return job.group(1);
    }

    /**
     * {@return whether the job is waiting or running}
     *
     * @throws IOException if Slurm does not answer
     */
    boolean isActive() throws IOException {
        Optional<Matcher> job = noted();
        if (job.isEmpty()) {
            return false;
        }
        String id = job.get().group(1);
        List<String> words = new ArrayList<>(List.of("squeue", "--noheader", "--format=job %F", "--jobs=" + id));
        Optional.ofNullable(job.get().group(2)).ifPresent(cluster -> words.add("--clusters=" + cluster));
        Answer answer = ask(words);
        // Slurm forgets a job some minutes after its end.
        if (answer.status() != 0 && !answer.text().contains("Invalid job id")) {
            throw new IOException("Slurm does not say how job " + id + " is doing. " + answer.text());
        }
        return answer.text().lines().anyMatch(line -> line.strip().equals("job " + id));
    }

    /** Notes that the job is over. */
    void forget() throws IOException {
        Files.deleteIfExists(note);
    }

    private static Answer ask(List<String> words) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        // The user's own filters could hide the job.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException(
                    "Slurm's " + words.get(0)
                            + " cannot be run here. Use a machine that submits Slurm jobs, or leave out"
                            + " --slurm to run on this one.",
                    e);
        }
        process.getOutputStream().close();
        String text = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset()).strip();
        try {
            return new Answer(process.waitFor(), text);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for " + words.get(0) + ".");
        }
    }
}
