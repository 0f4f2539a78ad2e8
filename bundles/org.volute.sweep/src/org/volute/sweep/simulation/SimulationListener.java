package org.volute.sweep.simulation;

import org.volute.report.simulation.Sample;
import org.volute.sweep.SweepListener;

/** Follows a simulation and can stop it. It hears of samples in place of points. */
public interface SimulationListener extends SweepListener {
    /** Hears nothing and never cancels. */
    SimulationListener QUIET = new SimulationListener() {};

    /**
     * A mission has ended, and it is safe on disk.
     *
     * @param finished how many have now, those of earlier runs included
     */
    default void sample(Sample sample, int finished) {}
}
