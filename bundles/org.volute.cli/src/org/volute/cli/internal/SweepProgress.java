package org.volute.cli.internal;

import java.util.Locale;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.SweepListener;
import org.volute.sweep.figure.Measure;

/** Shows a sweep on standard error, one line for each point. */
final class SweepProgress implements SweepListener {
    private final Session session;
    private final Study study;
    private final boolean quiet;
    private final long start = System.nanoTime();
    private int before;

    SweepProgress(Session session, Study study, boolean quiet) {
        this.session = session;
        this.study = study;
        this.quiet = quiet;
    }

    @Override
    public boolean isCancelled() {
        return session.isCancelled();
    }

    @Override
    public void point(Point point, int finished) {
        String count = finished == before ? "better" : finished + "/" + study.size();
        before = finished;
        stage(String.format(Locale.ROOT, "%7s  %s", count, Measure.caption(study, point)));
    }

    @Override
    public void stage(String sentence) {
        if (!quiet) {
            session.err().printf(Locale.ROOT, "%6.1f s  %s%n", (System.nanoTime() - start) / 1e9, sentence);
        }
    }
}
