package org.volute.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.volute.planner.Planner;

/** What a command may use: the two streams, the services, and whether the user pressed Ctrl-C. */
final class Session {
    /** Finds the services of a type, the highest ranked first. */
    interface Services {
        <T> List<T> all(Class<T> type);
    }

    /** Work on files. */
    interface Step {
        void run() throws IOException;
    }

    private final PrintWriter out;
    private final PrintWriter err;
    private final Services services;
    private volatile boolean cancelled;

    Session(PrintWriter out, PrintWriter err, Services services) {
        this.out = out;
        this.err = err;
        this.services = services;
    }

    /** {@return the stream for what the command was asked for} */
    PrintWriter out() {
        return out;
    }

    /** {@return the stream for progress, warnings and errors} */
    PrintWriter err() {
        return err;
    }

    /** {@return every service of a type, the highest ranked first} */
    <T> List<T> services(Class<T> type) {
        return services.all(type);
    }

    /** {@return the highest ranked service of a type} */
    <T> T service(Class<T> type) {
        List<T> found = services(type);
        if (found.isEmpty()) {
            throw new IllegalStateException(
                    "No " + type.getSimpleName() + " service is running. A bundle is missing or broken.");
        }
        return found.get(0);
    }

    Planner planner() {
        return service(Planner.class);
    }

    /** {@return the packaged product's folder; empty inside a host} */
    Optional<Path> home() {
        return Optional.ofNullable(System.getProperty("volute.home")).map(Path::of);
    }

    /** {@return the packaged product's script; empty inside a host} */
    Optional<Path> script() {
        return home().map(home -> home.resolve(File.separatorChar == '/' ? "volute" : "volute.cmd"));
    }

    /** {@return whether to stop; the process ends less than a second later, whether the command has or not} */
    boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
    }

    /** Runs a short step that must not be cut in two, such as replacing a result. After Ctrl-C it does not begin. */
    synchronized void uninterrupted(Step step) throws IOException {
        if (cancelled) {
            throw new CancellationException();
        }
        step.run();
    }

    /** Returns once no step of {@link #uninterrupted} is under way. */
    synchronized void awaitUninterrupted() {
        // Taking the lock is the wait.
    }
}
