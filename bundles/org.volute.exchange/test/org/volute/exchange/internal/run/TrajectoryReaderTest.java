package org.volute.exchange.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.exchange.RunFolder;

/** Tables as other releases may lay them out. The expected values are those of the same table in today's layout. */
class TrajectoryReaderTest {
    @TempDir
    Path folder;

    private Trajectory expected;

    @BeforeEach
    void writeARun() throws IOException {
        SampleRuns.write(folder, SampleRuns.optimal(SampleRuns.table(100)));
        expected = RunFolder.read(folder).result().trajectory();
    }

    /** {@return the table, read after the same change to the cells of every line} */
    private Trajectory readWith(Consumer<List<String>> change) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line : Files.readAllLines(folder.resolve(RunFolder.TRAJECTORY))) {
            List<String> cells = new ArrayList<>(List.of(line.split(",")));
            change.accept(cells);
            text.append(String.join(",", cells)).append('\n');
        }
        Path file = Files.writeString(folder.resolve("other.csv"), text);
        return TrajectoryReader.read(file, Checksums.of(Files.readAllBytes(file)));
    }

    private void assertSameBut(List<Column> absent, Trajectory read) {
        assertEquals(expected.size(), read.size());
        for (Column column : Column.values()) {
            for (int row = 0; row < read.size(); row++) {
                double value = absent.contains(column) ? Double.NaN : expected.get(row, column);
                assertEquals(value, read.get(row, column), column + " in row " + row);
            }
        }
    }

    @Test
    void theOrderOfTheColumnsDoesNotMatter() throws IOException {
        assertSameBut(List.of(), readWith(Collections::reverse));
    }

    @Test
    void unknownColumnsAreSkippedWhateverTheyHold() throws IOException {
        assertSameBut(List.of(), readWith(cells -> {
            cells.add(0, "phase");
            cells.add(5, "");
            cells.add("note");
        }));
    }

    @Test
    void aColumnThatTheFileLacksReadsAsNaN() throws IOException {
        assertSameBut(List.of(Column.SHADOW), readWith(cells -> cells.remove(Column.SHADOW.ordinal())));
    }
}
