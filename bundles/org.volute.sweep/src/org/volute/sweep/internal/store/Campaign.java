package org.volute.sweep.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.volute.exchange.RunFolder;
import org.volute.sweep.Sweep;
import org.volute.sweep.simulation.SimulationFolder;

/** A kind of work of many solves that shares the folder, the journal, the threads and Slurm. */
public enum Campaign {
    /** A trade study. */
    STUDY("study", "sweep", "points", "grid", List.of(Sweep.TABLE, Sweep.REPORT, Sweep.PARTIAL)),
    /** Simulated missions. */
    SIMULATION(
            "simulation",
            "simulation",
            "samples",
            "seed",
            List.of(SimulationFolder.TABLE, RunFolder.REPORT, RunFolder.SUMMARY));

    private final String noun;
    private final String process;
    private final String items;
    private final String design;
    private final List<String> results;

    Campaign(String noun, String process, String items, String design, List<String> results) {
        this.noun = noun;
        this.process = process;
        this.items = items;
        this.design = design;
        this.results = results;
    }

    /** {@return its name in messages} */
    public String noun() {
        return noun;
    }

    /** {@return the name of what works on it} */
    public String process() {
        return process;
    }

    /** {@return what it is made of, in the plural} */
    public String items() {
        return items;
    }

    /** {@return whether one was begun in a folder} */
    public boolean isIn(Path folder) {
        return Files.isRegularFile(identity(folder));
    }

    /** {@return what decides its items, beside the scenario} */
    String design() {
        return design;
    }

    /** {@return the names of the files that it writes for the user} */
    List<String> results() {
        return results;
    }

    /** {@return the subfolder with all that resuming needs} */
    Path state(Path folder) {
        return folder.resolve(process + ".state");
    }

    Path identity(Path folder) {
        return state(folder).resolve(noun + ".properties");
    }
}
