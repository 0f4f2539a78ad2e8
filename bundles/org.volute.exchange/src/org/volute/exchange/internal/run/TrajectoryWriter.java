package org.volute.exchange.internal.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** Writes the trajectory's file. */
final class TrajectoryWriter {
    private static final int CHUNK = 1 << 16;

    private TrajectoryWriter() {}

    /** Writes the whole table, unless the thread is interrupted. {@return the file's checksum} */
    static long write(Trajectory table, OutputStream out) throws IOException {
        Column[] columns = Column.values();
        CsvColumn[] formats = CsvColumn.values();
        CRC32 checksum = new CRC32();
        CsvBuffer buffer = new CsvBuffer();
        buffer.word(CsvColumn.header()).endRow();
        for (int row = 0; row < table.size(); row++) {
            appendRow(buffer, table, row, columns, formats);
            if (buffer.size() >= CHUNK) {
                flush(buffer, checksum, out);
            }
        }
        flush(buffer, checksum, out);
        return checksum.getValue();
    }

    private static void appendRow(CsvBuffer buffer, Trajectory table, int row, Column[] columns, CsvColumn[] formats) {
        for (int i = 0; i < columns.length; i++) {
            buffer.number(table.get(row, columns[i]) / formats[i].unit, formats[i].decimals);
        }
        buffer.endRow();
    }

    private static void flush(CsvBuffer buffer, CRC32 checksum, OutputStream out) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
        byte[] bytes = buffer.drain();
        checksum.update(bytes);
        out.write(bytes);
    }
}
