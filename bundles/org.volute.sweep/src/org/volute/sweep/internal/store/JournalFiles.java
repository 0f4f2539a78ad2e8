package org.volute.sweep.internal.store;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The lines of a journal, with one file for each tile, so that no two writers meet on a shared disk.
 *
 * <p>A line starts with a checksum, which covers the campaign's fingerprint too. A line that fails it, because a kill tore it
 * or another campaign wrote it, is not there, and its work is done again.
 */
final class JournalFiles {
    private final Path folder;
    private final String fingerprint;

    JournalFiles(Path folder, String fingerprint) {
        this.folder = folder;
        this.fingerprint = fingerprint;
    }

    /** {@return whether nothing was ever recorded here} */
    boolean isEmpty() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.findAny().isEmpty();
        } catch (NoSuchFileException notBegun) {
            return true;
        }
    }

    /** {@return a tile's sound lines, without their checksums} */
    List<String> read(int tile) throws IOException {
        try {
            return Arrays.stream(new String(Files.readAllBytes(file(tile)), StandardCharsets.UTF_8).split("\n"))
                    .map(line -> line.split("\t", 2))
                    .filter(parts -> parts.length == 2 && parts[0].equals(checksum(parts[1])))
                    .map(parts -> parts[1])
                    .toList();
        } catch (NoSuchFileException notBegun) {
            return List.of();
        }
    }

    /** Adds the line of an item such as "Point 3", and returns once it is on the disk. */
    void append(int tile, String item, String body) throws IOException {
        try (FileOutputStream out = new FileOutputStream(file(tile).toFile(), true)) {
            // The first line break ends a line that a kill left open.
            out.write(("\n" + checksum(body) + "\t" + body + "\n").getBytes(StandardCharsets.UTF_8));
            out.getFD().sync();
        } catch (IOException e) {
            throw new IOException(
                    item + " cannot be saved in " + folder + ": " + e.getMessage() + ". Those before it are kept.", e);
        }
    }

    private Path file(int tile) {
        return folder.resolve(tile + ".log");
    }

    private String checksum(String body) {
        CRC32 sum = new CRC32();
        sum.update((fingerprint + body).getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }

    /** {@return numbers as one field of a line, to the last bit} */
    static String join(DoubleStream numbers) {
        return numbers.mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    /** {@return the numbers of such a field} */
    static double[] split(String field) {
        return Arrays.stream(field.split(" "))
                .filter(text -> !text.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
