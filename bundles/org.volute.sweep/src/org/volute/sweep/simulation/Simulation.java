package org.volute.sweep.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.sweep.Study;

/** A scenario, and how many missions of it to fly. Immutable and thread-safe. */
public final class Simulation {
    /** The most samples that a simulation may have. */
    public static final int MAX_SAMPLES = Study.MAX_POINTS;

    private final String source;
    private final byte[] file;
    private final int samples;
    private final long seed;
    private final Optional<Path> orekitData;
    private final TransferProblem problem;

    /**
     * Defines a simulation.
     *
     * @param orekitData an orekit-data folder, or empty for the built-in data
     * @throws ScenarioException if the scenario has errors, or the number of samples is out of range
     * @throws IOException if the data folder cannot be used
     */
    public Simulation(ScenarioDocument document, long samples, long seed, Optional<Path> orekitData)
            throws ScenarioException, IOException {
        if (samples < 1 || samples > MAX_SAMPLES) {
            throw new ScenarioException(
                    "The number of samples is " + samples + ", but must be from 1 to " + MAX_SAMPLES + ".");
        }
        this.source = document.source();
        this.file = document.bytes();
        this.samples = (int) samples;
        this.seed = seed;
        this.orekitData = orekitData.map(folder -> folder.toAbsolutePath().normalize());
        this.problem = document.toProblem(
                orekitData.isEmpty() ? Environment.builtIn() : Environment.fromFolder(this.orekitData.get()));
    }

    /** {@return a new copy of the scenario file} */
    public ScenarioDocument document() {
        try {
            return ScenarioDocument.read(file, source);
        } catch (ScenarioException e) {
            throw new IllegalStateException("These bytes were read before.", e);
        }
    }

    /** {@return how many missions to fly} */
    public int samples() {
        return samples;
    }

    /** {@return the seed of all random draws} */
    public long seed() {
        return seed;
    }

    /** {@return the orekit-data folder, as an absolute path} */
    public Optional<Path> orekitData() {
        return orekitData;
    }

    /** {@return the leap seconds, frames and Sun of every mission} */
    public Environment environment() {
        return problem.departure().environment();
    }

    /** {@return the problem, whose contributed forces need not be installed} */
    public TransferProblem problem() {
        return problem;
    }

    /**
     * {@return the problem, with a planner's forces}
     *
     * @throws RefusedException if one of its forces is not installed, or refuses its parameters
     */
    public TransferProblem flyableProblem(Planner planner) throws RefusedException {
        try {
            return document().toFlyableProblem(environment().withForces(planner.forces()));
        } catch (ScenarioException e) {
            throw new RefusedException(String.valueOf(e.getMessage()));
        }
    }
}
