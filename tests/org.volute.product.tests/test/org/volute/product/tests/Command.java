package org.volute.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A running or finished process, with its two streams kept in files. */
final class Command {
    /** Only there so that a hung process cannot hold up the build. */
    private static final long PATIENCE_SECONDS = 240;

    private final Process process;
    private final Path out;
    private final Path err;

    /** Starts the words in a folder, which also takes the streams. */
    Command(Path folder, Map<String, String> environment, List<?> words) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(words.stream().map(String::valueOf).toList());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(environment);
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** Waits for the end, and fails unless the exit status is this one. */
    Command expect(int status) throws IOException, InterruptedException {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            fail("Still running: " + out() + err());
        }
        assertEquals(status, process.exitValue(), out() + err());
        assertFalse(err().contains("\tat "), "A stack trace: " + err());
        return this;
    }

    /** Sends the signal to stop, once standard error shows the text. The JVM treats it as it does Ctrl-C. */
    void stopAfter(String text) throws IOException, InterruptedException {
        await(text);
        process.destroy();
    }

    /** Kills the process with no chance to tidy up, once standard error shows the text. */
    void killAfter(String text) throws IOException, InterruptedException {
        await(text);
        process.destroyForcibly().waitFor();
    }

    private void await(String text) throws IOException, InterruptedException {
        while (!err().contains(text)) {
            assertFalse(process.waitFor(20, TimeUnit.MILLISECONDS), "Ended without '" + text + "': " + err());
        }
    }

    String out() throws IOException {
        return Files.readString(out);
    }

    String err() throws IOException {
        return Files.readString(err);
    }
}
