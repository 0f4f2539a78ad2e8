package org.volute.cli.internal;

import java.util.Locale;
import org.volute.sweep.SweepListener;

/** Shows the stages of long work on standard error, each with the time so far. */
class TimedLines implements SweepListener {
    private final Session session;
    private final boolean quiet;
    private final long start = System.nanoTime();

    TimedLines(Session session, boolean quiet) {
        this.session = session;
        this.quiet = quiet;
    }

    @Override
    public boolean isCancelled() {
        return session.isCancelled();
    }

    @Override
    public void stage(String sentence) {
        if (!quiet) {
            session.err().printf(Locale.ROOT, "%6.1f s  %s%n", (System.nanoTime() - start) / 1e9, sentence);
        }
    }
}
