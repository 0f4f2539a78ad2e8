package org.volute.sweep.internal.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.volute.core.Figures;
import org.volute.sweep.Point;

/** Every solve of a study that has ended. A line holds the route, the state, the figures and the message, with tabs between. */
public final class Journal {
    private final JournalFiles files;

    Journal(JournalFiles files) {
        this.files = files;
    }

    /** {@return a new map of a tile's solves, by their routes} */
    public Map<List<Integer>, Point> read(int tile) throws IOException {
        Map<List<Integer>, Point> solves = new HashMap<>();
        files.read(tile).stream().map(Journal::decode).forEach(point -> solves.putIfAbsent(point.route(), point));
        return solves;
    }

    /** Adds a solve, and returns once it is on the disk. */
    public void append(int tile, Point point) throws IOException {
        files.append(tile, "Point " + point.number(), encode(point));
    }

    private static String encode(Point point) {
        DoubleStream key = point.figures().stream()
                .flatMapToDouble(f -> DoubleStream.of(
                        f.duration(), f.fuel(), f.deltaV(), f.revolutions(), f.finalLongitude(), f.lowestAltitude()));
        String figures = JournalFiles.join(DoubleStream.concat(key, point.protonFluence().stream()));
        String route = point.route().stream().map(String::valueOf).collect(Collectors.joining(" "));
        return String.join("\t", route, point.state().name(), figures, point.message());
    }

    private static Point decode(String body) {
        String[] parts = body.split("\t", 4);
        double[] f = JournalFiles.split(parts[2]);
        Optional<Figures> figures =
                f.length == 0 ? Optional.empty() : Optional.of(new Figures(f[0], f[1], f[2], f[3], f[4], f[5]));
        // Release 1.0 wrote no fluence after those.
        OptionalDouble fluence = Arrays.stream(f).skip(6).findFirst();
        List<Integer> route =
                Arrays.stream(parts[0].split(" ")).map(Integer::valueOf).toList();
        return new Point(route, Point.State.valueOf(parts[1]), figures, parts[3], fluence);
    }
}
