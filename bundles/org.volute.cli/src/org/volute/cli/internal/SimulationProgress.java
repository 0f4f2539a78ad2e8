package org.volute.cli.internal;

import java.util.Locale;
import org.volute.report.simulation.Sample;
import org.volute.report.simulation.SampleFigure;
import org.volute.sweep.simulation.SimulationListener;

/** Shows a simulation on standard error, one line for each mission. */
final class SimulationProgress extends TimedLines implements SimulationListener {
    SimulationProgress(Session session, boolean quiet) {
        super(session, quiet);
    }

    @Override
    public void sample(Sample sample, int finished) {
        stage(String.format(Locale.ROOT, "%6d done  %s", finished, caption(sample)));
    }

    /** {@return a mission in one line} */
    static String caption(Sample sample) {
        return String.format(
                        Locale.ROOT,
                        "Sample %d: %s, %.3f days, %.3f kg, %.0f replans. %s",
                        sample.number(),
                        sample.ending().label(),
                        sample.get(SampleFigure.DAYS),
                        sample.get(SampleFigure.FUEL),
                        sample.get(SampleFigure.REPLANS),
                        sample.message())
                .strip();
    }
}
