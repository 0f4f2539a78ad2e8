package org.volute.sweep.internal.store;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.volute.core.Figures;
import org.volute.sweep.Point;

/**
 * Every solve of a study that has ended, with one file for each tile, so that no two writers meet on a shared disk.
 *
 * <p>A line holds a checksum, the route, the state, the figures and the message, with tabs between them. The checksum
 * covers the study's fingerprint too. A line that fails it, because a kill tore it or another study wrote it, is not
 * there, and its solve is made again.
 */
public final class Journal {
    private final Path folder;
    private final String fingerprint;

    Journal(Path folder, String fingerprint) {
        this.folder = folder;
        this.fingerprint = fingerprint;
    }

    /** {@return whether no solve of any study was ever recorded here} */
    boolean isEmpty() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.findAny().isEmpty();
        } catch (NoSuchFileException notBegun) {
            return true;
        }
    }

    /** {@return a new map of a tile's solves, by their routes} */
    public Map<List<Integer>, Point> read(int tile) throws IOException {
        Map<List<Integer>, Point> solves = new HashMap<>();
        try {
            for (String line : new String(Files.readAllBytes(file(tile)), StandardCharsets.UTF_8).split("\n")) {
                String[] parts = line.split("\t", 2);
                if (parts.length == 2 && parts[0].equals(checksum(parts[1]))) {
                    Point point = decode(parts[1]);
                    solves.putIfAbsent(point.route(), point);
                }
            }
            return solves;
        } catch (NoSuchFileException notBegun) {
            return solves;
        }
    }

    /** Adds a solve, and returns once it is on the disk. */
    public void append(int tile, Point point) throws IOException {
        String body = encode(point);
        try (FileOutputStream out = new FileOutputStream(file(tile).toFile(), true)) {
            // The first line break ends a line that a kill left open.
            out.write(("\n" + checksum(body) + "\t" + body + "\n").getBytes(StandardCharsets.UTF_8));
            out.getFD().sync();
        } catch (IOException e) {
            throw new IOException(
                    "Point " + point.number() + " cannot be saved in " + folder + ": " + e.getMessage()
                            + ". The points before it are kept.",
                    e);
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

    private static String encode(Point point) {
        DoubleStream key = point.figures().stream()
                .flatMapToDouble(f -> DoubleStream.of(
                        f.duration(), f.fuel(), f.deltaV(), f.revolutions(), f.finalLongitude(), f.lowestAltitude()));
        String figures = DoubleStream.concat(key, point.protonFluence().stream())
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" "));
        String route = point.route().stream().map(String::valueOf).collect(Collectors.joining(" "));
        return String.join("\t", route, point.state().name(), figures, point.message());
    }

    private static Point decode(String body) {
        String[] parts = body.split("\t", 4);
        double[] f = Arrays.stream(parts[2].split(" "))
                .filter(text -> !text.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
        Optional<Figures> figures =
                f.length == 0 ? Optional.empty() : Optional.of(new Figures(f[0], f[1], f[2], f[3], f[4], f[5]));
        // Release 1.0 wrote no fluence after those.
        OptionalDouble fluence = Arrays.stream(f).skip(6).findFirst();
        List<Integer> route =
                Arrays.stream(parts[0].split(" ")).map(Integer::valueOf).toList();
        return new Point(route, Point.State.valueOf(parts[1]), figures, parts[3], fluence);
    }
}
