package org.volute.exchange.internal.run;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.volute.core.Attempt;
import org.volute.core.Attempt.Reached;
import org.volute.core.Effort;
import org.volute.core.Figures;
import org.volute.core.ForceEffect;
import org.volute.core.Limit;
import org.volute.core.LimitRecord;
import org.volute.core.LimitUse;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.SearchRecord;
import org.volute.core.SearchRecord.WeakerTest;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.core.Verification.Miss;
import org.volute.exchange.RunFolder;
import org.volute.exchange.SavedRun;
import org.volute.exchange.ScenarioCopy;

/** Reads what {@link SummaryWriter} wrote. Keys that it does not know are ignored. */
public final class SummaryReader {
    /** Far above any real summary or scenario (bytes). */
    private static final long LARGEST_FILE = 16 << 20;

    private final JsonFields root;

    /** Parses the file, and checks its format's version. */
    public SummaryReader(Path file) throws IOException {
        try {
            root = new JsonFields(JsonParser.parseString(new String(read(file), StandardCharsets.UTF_8)), "the file");
        } catch (JsonParseException e) {
            throw new IOException(RunFolder.SUMMARY + " is not valid JSON", e);
        }
        double version = root.number("formatVersion");
        if (version > SummaryWriter.FORMAT_VERSION) {
            throw new IOException("it has format " + (long) version
                    + ", from a newer Volute, and this one reads format " + SummaryWriter.FORMAT_VERSION);
        }
    }

    /** {@return the name of the folder's copy of its scenario, unless there is none or someone has edited it} */
    public static List<String> untouchedCopy(Path folder) {
        Path file = folder.resolve(RunFolder.SUMMARY);
        if (!Files.exists(file)) {
            return List.of();
        }
        try {
            SummaryReader summary = new SummaryReader(file);
            summary.scenario(folder.resolve(summary.scenarioFile()));
            return List.of(summary.scenarioFile());
        } catch (IOException notProvablyOurs) {
            return List.of();
        }
    }

    /** {@return the name of the scenario's copy} */
    public String scenarioFile() throws IOException {
        String name = root.object("scenario").text("file");
        if (!name.matches("scenario(-\\d+)?\\.volute")) {
            throw JsonFields.fault("file", "a name like scenario.volute");
        }
        return name;
    }

    /** {@return the bytes of the scenario's copy, once they are known to be unchanged} */
    public byte[] scenario(Path file) throws IOException {
        byte[] bytes = read(file);
        if (Checksums.of(bytes) != (long) root.object("scenario").number("crc32")) {
            throw Failures.changed(file);
        }
        return bytes;
    }

    /** {@return whether the run has a trajectory} */
    public boolean hasTrajectory() throws IOException {
        return root.object("trajectory").number("rows") > 0;
    }

    /** {@return the checksum of the trajectory's file} */
    public long trajectoryChecksum() throws IOException {
        return (long) root.object("trajectory").number("crc32");
    }

    /** {@return the run, given the contents of its other files} */
    public SavedRun run(byte[] scenario, Trajectory trajectory) throws IOException {
        Status status = status();
        Verification verification = verification();
        if (status == Status.OPTIMAL && !verification.passed()) {
            throw JsonFields.fault("verification", "passed if the status is optimal");
        }
        TransferResult result = new TransferResult(
                status,
                root.text("message"),
                trajectory,
                hasTrajectory() || !Double.isNaN(root.number("days")) ? Optional.of(figures()) : Optional.empty(),
                verification.misses().isEmpty() ? Optional.empty() : Optional.of(verification),
                effort(),
                root.texts("warnings"),
                root.keys().contains("search") ? search(root.object("search")) : SearchRecord.NONE,
                forces(),
                root.keys().contains("limits") ? limits() : LimitRecord.NONE);
        ScenarioCopy copy = new ScenarioCopy(root.object("scenario").text("origin"), scenario);
        return new SavedRun(root.text("name"), copy, result, root.texts("dataSources"));
    }

    private Status status() throws IOException {
        List<String> labels = new ArrayList<>();
        for (Status status : Status.values()) {
            if (status.label().equals(root.text("status"))) {
                return status;
            }
            labels.add(status.label());
        }
        throw JsonFields.fault("status", "one of " + String.join(", ", labels));
    }

    private Figures figures() throws IOException {
        return new Figures(
                root.number("days") * Objective.DAY,
                root.number("fuelKg"),
                root.number("deltaVKmS") * 1000,
                root.number("revolutions"),
                Math.toRadians(root.number("finalLongitudeDeg")),
                root.number("lowestAltitudeKm") * 1000);
    }

    private Verification verification() throws IOException {
        JsonFields all = root.object("verification").object("misses");
        List<Miss> misses = new ArrayList<>();
        for (String key : all.keys()) {
            JsonFields miss = all.object(key);
            misses.add(
                    new Miss(key, miss.text("label"), miss.number("value"), miss.number("limit"), miss.text("unit")));
        }
        return new Verification(misses);
    }

    private List<ForceEffect> forces() throws IOException {
        List<ForceEffect> forces = new ArrayList<>();
        for (JsonFields force : root.keys().contains("forces") ? root.objects("forces") : List.<JsonFields>of()) {
            forces.add(new ForceEffect(
                    force.text("key"),
                    force.text("label"),
                    force.number("netDeltaVMS"),
                    force.number("grossDeltaVMS")));
        }
        return forces;
    }

    /** A kind of limit that a later release has added is left out. */
    private LimitRecord limits() throws IOException {
        List<LimitUse> uses = new ArrayList<>();
        for (JsonFields use : root.objects("limits")) {
            for (Limit limit : Limit.values()) {
                if (limit.key().equals(use.text("key"))) {
                    uses.add(new LimitUse(
                            limit,
                            use.number("allowed") * limit.unitSize(),
                            reached(use.number("reached"), limit, hasTrajectory()),
                            reached(use.number("free"), limit, freeTransfer().isPresent()),
                            use.flag("binds")));
                }
            }
        }
        return new LimitRecord(uses, freeTransfer());
    }

    /** JSON has no infinity, which is the least of no burns, gaps or margins. */
    private static double reached(double value, Limit limit, boolean measured) {
        return Double.isNaN(value) && measured && !limit.isUpper()
                ? Double.POSITIVE_INFINITY
                : value * limit.unitSize();
    }

    private Optional<LimitRecord.Cost> freeTransfer() throws IOException {
        JsonFields free = root.object("freeTransfer");
        return Double.isNaN(free.number("days"))
                ? Optional.empty()
                : Optional.of(new LimitRecord.Cost(free.number("days") * Objective.DAY, free.number("fuelKg")));
    }

    /** An ending or a test that a later release has added is left out; its message and warning remain. */
    private static SearchRecord search(JsonFields search) throws IOException {
        List<Attempt> attempts = new ArrayList<>();
        for (JsonFields attempt : search.objects("attempts")) {
            Reached reached = new Reached(
                    attempt.number("days") * Objective.DAY, attempt.number("fuelKg"), attempt.number("revolutions"));
            for (Attempt.Ending ending : Attempt.Ending.values()) {
                if (ending.label().equals(attempt.text("ending"))) {
                    attempts.add(new Attempt(
                            attempt.text("route"),
                            attempt.text("guess"),
                            attempt.text("stage"),
                            ending,
                            attempt.number("figure"),
                            attempt.number("threshold"),
                            Double.isNaN(reached.duration()) ? Optional.empty() : Optional.of(reached)));
                }
            }
        }
        double gain = search.number("remainingGain");
        List<String> weaker = search.texts("weakerTests");
        return new SearchRecord(
                attempts,
                Double.isNaN(gain) ? OptionalDouble.empty() : OptionalDouble.of(gain),
                Stream.of(WeakerTest.values())
                        .filter(test -> weaker.contains(test.label()))
                        .toList());
    }

    private Effort effort() throws IOException {
        List<MeshRecord> meshes = new ArrayList<>();
        for (JsonFields mesh : root.objects("meshHistory")) {
            meshes.add(new MeshRecord(
                    mesh.text("stage"),
                    (int) mesh.number("segments"),
                    (int) mesh.number("nodes"),
                    (int) mesh.number("variables"),
                    mesh.number("error"),
                    (int) mesh.number("iterations"),
                    mesh.number("seconds")));
        }
        return new Effort(
                root.text("solver"),
                (int) root.number("threads"),
                (int) root.number("iterations"),
                root.number("seconds"),
                meshes);
    }

    private static byte[] read(Path file) throws IOException {
        if (Files.size(file) > LARGEST_FILE) {
            throw new IOException(file.getFileName() + " is larger than " + (LARGEST_FILE >> 20) + " MiB");
        }
        return Files.readAllBytes(file);
    }
}
