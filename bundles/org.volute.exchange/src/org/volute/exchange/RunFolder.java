package org.volute.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.volute.core.Trajectory;
import org.volute.exchange.internal.run.Commit;
import org.volute.exchange.internal.run.Failures;
import org.volute.exchange.internal.run.SummaryReader;
import org.volute.exchange.internal.run.TrajectoryReader;

/**
 * Reads the folders that a {@link RunWriter} wrote, and never changes them. The message of every exception is meant for
 * people.
 */
public final class RunFolder {
    /** The file with the status and the key figures. */
    public static final String SUMMARY = "summary.json";

    /** The file with the plan; absent if the run has no trajectory. */
    public static final String TRAJECTORY = "trajectory.csv";

    /** The table of burns; absent if the run has no trajectory. */
    public static final String BURNS = "burns.csv";

    /** The table of eclipses; absent if the run has no trajectory. */
    public static final String ECLIPSES = "eclipses.csv";

    /** The report. */
    public static final String REPORT = "report.html";

    /** A folder with this in it holds a simulation, whose summary has the same name. */
    static final String SIMULATION = "simulation.state";

    private RunFolder() {}

    /** {@return whether the folder holds the summary of a run} */
    public static boolean exists(Path folder) {
        return Files.isRegularFile(Commit.locate(folder, SUMMARY)) && !Files.isDirectory(folder.resolve(SIMULATION));
    }

    /**
     * Reads a whole run. The trajectory comes back to the digits of its file: positions to a millimetre.
     *
     * @param folder the run folder
     * @return the run
     * @throws IOException if there is no run, or a file of it is missing, damaged, edited or from a newer Volute
     */
    public static SavedRun read(Path folder) throws IOException {
        return read(folder, true);
    }

    /**
     * Reads a run without its trajectory, which is much quicker.
     *
     * @param folder the run folder
     * @return the run, with an empty trajectory
     * @throws IOException as {@link #read} does, except for faults of the trajectory
     */
    public static SavedRun readSummary(Path folder) throws IOException {
        return read(folder, false);
    }

    private static SavedRun read(Path folder, boolean whole) throws IOException {
        if (!exists(folder)) {
            String reason = Files.isDirectory(folder.resolve(SIMULATION))
                    ? "it holds a simulation"
                    : Files.isDirectory(folder) ? "it has no " + SUMMARY : "there is no such folder";
            throw new IOException("Cannot read the result in " + folder + ": " + reason + ".");
        }
        try {
            SummaryReader summary = new SummaryReader(Commit.locate(folder, SUMMARY));
            byte[] scenario = summary.scenario(Commit.locate(folder, summary.scenarioFile()));
            Trajectory trajectory = whole && summary.hasTrajectory()
                    ? TrajectoryReader.read(Commit.locate(folder, TRAJECTORY), summary.trajectoryChecksum())
                    : Trajectory.EMPTY;
            return summary.run(scenario, trajectory);
        } catch (IOException e) {
            throw Failures.explain("Cannot read the result in", folder, e);
        }
    }
}
