package org.volute.sweep.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.core.Figures;
import org.volute.core.Status;
import org.volute.core.TransferResult;
import org.volute.exchange.RunFolder;
import org.volute.exchange.RunWriter;
import org.volute.exchange.ScenarioCopy;
import org.volute.model.ScenarioException;
import org.volute.sweep.Point;
import org.volute.sweep.Study;

/** The run folders of single points, {@code points/NUMBER}. */
public final class PointFolders {
    static final String NAME = "points";

    /** Figures within this share of each other are one solve's; a better solve differs by ten times as much. */
    private static final double SAME = 1e-8;

    private static final List<String> FILES = List.of(
            RunFolder.SUMMARY,
            RunFolder.TRAJECTORY,
            RunFolder.BURNS,
            RunFolder.ECLIPSES,
            RunFolder.REPORT,
            "scenario.volute");

    private final Path root;
    private final Study study;

    PointFolders(Path folder, Study study) {
        this.root = folder.resolve(NAME);
        this.study = study;
    }

    /** {@return where a point's result goes} */
    public Path of(Point point) {
        return root.resolve(Integer.toString(point.number()));
    }

    /** {@return whether a point's folder holds the result of its row} */
    public boolean holds(Point point) {
        try {
            return RunFolder.exists(of(point))
                    && agree(point, RunFolder.readSummary(of(point)).result());
        } catch (IOException damaged) {
            return false;
        }
    }

    /** {@return whether a point has a transfer that its folder does not hold} */
    public boolean lacks(Point point) {
        return point.isOptimal() && !holds(point);
    }

    /** {@return whether a result has the status and the figures of a row} */
    public static boolean agree(Point point, TransferResult result) {
        if (!point.isOptimal() || result.status() != Status.OPTIMAL) {
            return point.state().label().equals(result.status().label());
        }
        Figures row = point.figures().orElseThrow();
        Optional<Figures> found = result.figures();
        return found.isPresent()
                && Math.abs(found.get().duration() - row.duration()) <= SAME * row.duration()
                && Math.abs(found.get().fuel() - row.fuel()) <= SAME * row.fuel();
    }

    /** Writes a point's result as a run folder, with the scenario that has the point's values. */
    public void write(Point point, TransferResult result, Path folder) throws IOException {
        try {
            ScenarioCopy scenario =
                    new ScenarioCopy("", study.scenario(point.index()).bytes());
            try (RunWriter writer = RunWriter.open(folder, study.problem(point.index()), scenario)) {
                writer.commit(result);
            }
        } catch (ScenarioException e) {
            throw new IllegalStateException("A point that was solved is valid.", e);
        }
    }

    /** Deletes the results, and leaves whatever else the user has put among them. */
    void deleteAll() throws IOException {
        if (!Files.isDirectory(root)) {
            return;
        }
        for (Path folder : list(root)) {
            if (String.valueOf(folder.getFileName()).matches("\\d+") && RunFolder.exists(folder)) {
                for (String name : FILES) {
                    Files.deleteIfExists(folder.resolve(name));
                }
                deleteIfEmpty(folder);
            }
        }
        deleteIfEmpty(root);
    }

    private static void deleteIfEmpty(Path folder) throws IOException {
        if (list(folder).isEmpty()) {
            Files.delete(folder);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
