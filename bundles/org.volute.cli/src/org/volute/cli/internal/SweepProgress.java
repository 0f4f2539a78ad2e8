package org.volute.cli.internal;

import java.util.Locale;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.figure.Measure;

/** Shows a sweep on standard error, one line for each point. */
final class SweepProgress extends TimedLines {
    private final Study study;
    private int before;

    SweepProgress(Session session, Study study, boolean quiet) {
        super(session, quiet);
        this.study = study;
    }

    @Override
    public void point(Point point, int finished) {
        String count = finished == before ? "better" : finished + "/" + study.size();
        before = finished;
        stage(String.format(Locale.ROOT, "%7s  %s", count, Measure.caption(study, point)));
    }
}
