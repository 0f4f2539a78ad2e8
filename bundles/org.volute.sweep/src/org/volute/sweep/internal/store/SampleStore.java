package org.volute.sweep.internal.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.exchange.RunFolder;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.Sample;
import org.volute.report.simulation.Sample.Ending;
import org.volute.report.simulation.Sample.Waypoint;
import org.volute.report.simulation.SampleFigure;
import org.volute.sweep.simulation.Simulation;
import org.volute.sweep.simulation.SimulationFolder;

/**
 * The folder of a simulation. A line of its journal holds a sample's number, ending, figures, path and message, with tabs
 * between them. A sample's tile does not depend on how many there are, so more can be asked for later.
 */
public final class SampleStore {
    private static final int MOST_TILES = 1000;
    private static final String COUNT = "samples";
    private static final int WAYPOINT_SIZE = 4;

    private final CampaignFolder folder;
    private final Simulation simulation;

    private SampleStore(CampaignFolder folder, Simulation simulation) {
        this.folder = folder;
        this.simulation = simulation;
    }

    /** Takes the folder until it is closed. Its results go, as they may be those of another number of samples. */
    public static SampleStore claim(Path path, Simulation simulation, boolean restart) throws IOException {
        CampaignFolder folder = CampaignFolder.claim(
                Campaign.SIMULATION,
                path,
                Identity.of(simulation),
                simulation.document().bytes(),
                restart,
                () -> {});
        try {
            folder.deleteResults();
            CampaignFolder.write(
                    folder.state(COUNT),
                    out -> out.write(Integer.toString(simulation.samples()).getBytes(StandardCharsets.UTF_8)));
            return new SampleStore(folder, simulation);
        } catch (IOException e) {
            folder.close();
            throw e;
        }
    }

    /** Opens the simulation that a folder holds, without taking the folder. */
    public static SampleStore read(Path path) throws IOException {
        CampaignFolder folder = CampaignFolder.open(Campaign.SIMULATION, path);
        try {
            Simulation simulation = new Simulation(
                    ScenarioDocument.read(folder.scenario()),
                    Long.parseLong(Files.readString(folder.state(COUNT)).strip()),
                    Long.parseLong(folder.identity().grid()),
                    folder.identity().dataFolder());
            folder.requireFit(Identity.of(simulation));
            return new SampleStore(folder, simulation);
        } catch (ScenarioException | NumberFormatException e) {
            throw folder.damaged(e);
        }
    }

    /** {@return whether the samples in a folder are those of a simulation} */
    public static boolean holds(Path path, Simulation simulation) throws IOException {
        return CampaignFolder.holds(Campaign.SIMULATION, path, Identity.of(simulation));
    }

    /** {@return the folder} */
    public CampaignFolder folder() {
        return folder;
    }

    /** {@return the simulation} */
    public Simulation simulation() {
        return simulation;
    }

    /** {@return the number of tiles} */
    public int tiles() {
        return Math.min(MOST_TILES, simulation.samples());
    }

    /** {@return the numbers of a tile's samples} The first tile has the plan itself too, as sample 0. */
    public IntStream numbersOf(int tile) {
        return IntStream.concat(
                IntStream.range(0, tile == 0 ? 1 : 0),
                IntStream.iterate(tile + 1, number -> number <= simulation.samples(), number -> number + MOST_TILES));
    }

    /** {@return those of a tile's samples that have ended} */
    public Collection<Sample> read(int tile) throws IOException {
        Map<Integer, Sample> samples = new TreeMap<>();
        folder.journal().read(tile).stream()
                .map(SampleStore::decode)
                .filter(sample -> sample.number() <= simulation.samples())
                .forEach(sample -> samples.putIfAbsent(sample.number(), sample));
        return samples.values();
    }

    /** Adds a sample, and returns once it is on the disk. */
    public void append(Sample sample) throws IOException {
        folder.journal()
                .append(Math.max(0, sample.number() - 1) % MOST_TILES, "Sample " + sample.number(), encode(sample));
    }

    /** {@return the missions that have ended} */
    public Dispersion dispersion() throws IOException {
        List<Sample> all = new ArrayList<>();
        for (int tile = 0; tile < tiles(); tile++) {
            all.addAll(read(tile));
        }
        all.sort(Comparator.comparingInt(Sample::number));
        Optional<Sample> plan = all.stream().findFirst().filter(sample -> sample.number() == 0);
        return new Dispersion(
                simulation.problem(),
                simulation.seed(),
                simulation.samples(),
                plan,
                all.subList(plan.isPresent() ? 1 : 0, all.size()));
    }

    /** Writes the report, the summary and then the table of a finished simulation, and returns its missions. */
    public Dispersion writeResults() throws IOException {
        Dispersion dispersion = dispersion();
        CampaignFolder.write(
                folder.path().resolve(RunFolder.REPORT),
                out -> out.write(dispersion.html().getBytes(StandardCharsets.UTF_8)));
        CampaignFolder.write(
                folder.path().resolve(RunFolder.SUMMARY), out -> SampleFiles.writeSummary(dispersion, out));
        CampaignFolder.write(
                folder.path().resolve(SimulationFolder.TABLE), out -> SampleFiles.writeTable(dispersion, out));
        return dispersion;
    }

    private static String encode(Sample sample) {
        DoubleStream path = sample.path().stream()
                .flatMapToDouble(
                        point -> DoubleStream.of(point.day(), point.size(), point.eccentricity(), point.inclination()));
        return String.join(
                "\t",
                Integer.toString(sample.number()),
                sample.ending().name(),
                JournalFiles.join(Arrays.stream(SampleFigure.values()).mapToDouble(sample::get)),
                JournalFiles.join(path),
                sample.message());
    }

    private static Sample decode(String body) {
        String[] parts = body.split("\t", 5);
        double[] figures = JournalFiles.split(parts[2]);
        double[] points = JournalFiles.split(parts[3]);
        List<Waypoint> path = IntStream.iterate(0, i -> i < points.length, i -> i + WAYPOINT_SIZE)
                .mapToObj(i -> new Waypoint(points[i], points[i + 1], points[i + 2], points[i + 3]))
                .toList();
        return new Sample(
                Integer.parseInt(parts[0]),
                Ending.valueOf(parts[1]),
                figure -> figures[figure.ordinal()],
                parts[4],
                path);
    }
}
