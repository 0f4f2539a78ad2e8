package org.volute.exchange.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.volute.core.Trajectory;

/**
 * Reads a trajectory's file back. The checksum must match, since an edited plan is no longer the one that was verified,
 * so the only syntax to understand is the writer's own.
 *
 * <p>Columns are found by their headings. One that is unknown, as from a later release, is skipped. One that the file
 * lacks, as it was added after the file's release, reads as NaN.
 */
public final class TrajectoryReader {
    private static final int CHUNK = 1 << 16;

    /** So many digits always fit in a long. */
    private static final int SAFE_DIGITS = 18;

    private final Path file;
    private final double[] powers = new double[SAFE_DIGITS + 1];
    private final byte[] bytes = new byte[CHUNK];
    private final double[] row = new double[Trajectory.WIDTH];
    private final Trajectory.Builder rows = new Trajectory.Builder();
    private final CRC32 checksum = new CRC32();
    private boolean pastHeader;

    /** The known columns of the file, from left to right. */
    private final List<Field> fields = new ArrayList<>();

    /** A column, and how many commas precede it in a line. */
    private record Field(CsvColumn column, int place) {}

    private TrajectoryReader(Path file) {
        this.file = file;
        for (int n = 0; n < powers.length; n++) {
            powers[n] = Math.pow(10, n);
        }
    }

    /** {@return the table in a file that has the given checksum} */
    public static Trajectory read(Path file, long expected) throws IOException {
        TrajectoryReader reader = new TrajectoryReader(file);
        try (InputStream in = Files.newInputStream(file)) {
            reader.readLines(in);
        } catch (NumberFormatException e) {
            throw Failures.changed(file);
        }
        if (reader.checksum.getValue() != expected) {
            throw Failures.changed(file);
        }
        return reader.rows.build();
    }

    private void readLines(InputStream in) throws IOException {
        int kept = 0;
        while (true) {
            int end = kept + in.readNBytes(bytes, kept, CHUNK - kept);
            int start = 0;
            for (int at = kept; at < end; at++) {
                if (bytes[at] == '\n') {
                    readLine(start, at > start && bytes[at - 1] == '\r' ? at - 1 : at);
                    start = at + 1;
                }
            }
            if (end == kept) {
                if (kept > 0) {
                    throw Failures.changed(file);
                }
                return;
            }
            kept = end - start;
            System.arraycopy(bytes, start, bytes, 0, kept);
        }
    }

    private void readLine(int start, int end) {
        checksum.update(bytes, start, end - start);
        checksum.update('\n');
        if (pastHeader) {
            readRow(start, end);
        } else {
            readHeader(new String(bytes, start, end - start, StandardCharsets.UTF_8));
            pastHeader = true;
        }
    }

    private void readHeader(String line) {
        String[] headings = line.split(",");
        for (int place = 0; place < headings.length; place++) {
            for (CsvColumn column : CsvColumn.values()) {
                if (column.heading.equals(headings[place])) {
                    fields.add(new Field(column, place));
                }
            }
        }
        Arrays.fill(row, Double.NaN);
    }

    private void readRow(int start, int end) {
        int from = start;
        int next = 0;
        for (int place = 0; next < fields.size(); place++) {
            int to = from;
            while (to < end && bytes[to] != ',') {
                to++;
            }
            if (place == fields.get(next).place()) {
                CsvColumn column = fields.get(next++).column();
                row[column.ordinal()] = number(from, to) * column.unit;
            }
            from = Math.min(end, to + 1);
        }
        rows.add(row);
    }

    private double number(int from, int to) {
        boolean negative = bytes[from] == '-';
        long digits = 0;
        int point = to - 1;
        boolean plain = to > from && to - from <= SAFE_DIGITS;
        for (int at = negative ? from + 1 : from; plain && at < to; at++) {
            int digit = bytes[at] - '0';
            if (bytes[at] == '.') {
                point = at;
            } else {
                plain = digit >= 0 && digit <= 9;
                digits = 10 * digits + digit;
            }
        }
        if (!plain) {
            return Double.parseDouble(new String(bytes, from, to - from, StandardCharsets.US_ASCII));
        }
        return (negative ? -digits : digits) / powers[to - 1 - point];
    }
}
