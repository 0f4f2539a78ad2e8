package org.volute.exchange.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Attempt;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Effort;
import org.volute.core.Environment;
import org.volute.core.Figures;
import org.volute.core.ForceEffect;
import org.volute.core.GuidanceSettings;
import org.volute.core.Limit;
import org.volute.core.LimitRecord;
import org.volute.core.LimitUse;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SearchRecord;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Status;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.core.Verification.Miss;
import org.volute.exchange.RunWriter;
import org.volute.exchange.ScenarioCopy;

/** Results to write: a circular orbit with one row a minute, whose engine stops for good after an hour. */
final class SampleRuns {
    static final String NAME = "=1+1, \"Zürich\"\n\\ 東京";
    static final TransferProblem PROBLEM = problem();

    private SampleRuns() {}

    private static TransferProblem problem() {
        Environment environment = Environment.builtIn();
        Orbit orbit = Orbit.keplerian(8e6, 0, 0, 0, 0, 0);
        return new TransferProblem(
                NAME,
                new Departure(new AbsoluteDate(2030, 1, 1, environment.utc()), Axes.EME2000, orbit, environment),
                Target.of(orbit),
                new Spacecraft(1000, 0.2, 1800, 0),
                CentralBody.EARTH,
                new Eclipse(false, 1),
                Objective.MINIMUM_TIME,
                0,
                GuidanceSettings.AUTOMATIC,
                SolverSettings.DEFAULT);
    }

    static Trajectory table(int rows) {
        double rate = Math.sqrt(CentralBody.EARTH.mu() / 512e18);
        Trajectory.Builder table = new Trajectory.Builder();
        for (int i = 0; i < rows; i++) {
            double s = 60 * i * rate;
            double x = 8e6 * Math.cos(s);
            double y = 8e6 * Math.sin(s);
            double mass = 1000 - Math.min(i, 60) / 1470.0;
            table.add(new double[] {
                60 * i, x, y, 0, -rate * y, rate * x, 0, mass, i < 60 ? 1 : 0, 1, 0, 0.8, -0.6, 1.5e11, -1e7 * i, 3, s
            });
        }
        return table.build();
    }

    /** The message tells runs apart: it is the number of rows. */
    static TransferResult optimal(Trajectory table) {
        return new TransferResult(
                Status.OPTIMAL,
                Integer.toString(table.size()),
                table,
                Optional.of(new Figures(129_600, 0.04, 750, 1.25, Math.PI, 1_621_000)),
                Optional.of(new Verification(List.of(new Miss("semiMajorAxisKm", "Semi-major axis", 0.5, 2, "km")))),
                new Effort("riccati", 2, 9, 0.25, List.of(new MeshRecord("First", 3, 12, 140, 4e-6, 9, 0.25))),
                List.of("No drag."),
                new SearchRecord(
                        List.of(
                                new Attempt(
                                        "linear",
                                        "<guess>",
                                        "Guessing",
                                        Attempt.Ending.NOT_SMALL,
                                        0.25,
                                        Double.NaN,
                                        Optional.empty()),
                                new Attempt(
                                        "spiral",
                                        "Q-law",
                                        "Refining",
                                        Attempt.Ending.ACCEPTED,
                                        0.01,
                                        0.2,
                                        Optional.of(new Attempt.Reached(129_600, 0.04, 1.25)))),
                        OptionalDouble.of(1e-4),
                        List.of(SearchRecord.WeakerTest.STALL_ACCEPTED)),
                List.of(
                        new ForceEffect("moon", "Moon's gravity", 7.5, 41.25),
                        new ForceEffect("a.b", "<\"b\">", Double.NaN, Double.NaN)),
                new LimitRecord(
                        List.of(
                                new LimitUse(Limit.MIN_COAST, 600, Double.POSITIVE_INFINITY, 30, false),
                                new LimitUse(Limit.MAX_ALTITUDE, 1_630_000, 1_622_000, 1_700_000, true)),
                        Optional.of(new LimitRecord.Cost(86_400, 0.03))));
    }

    static TransferResult failed() {
        Verification diverged = new Verification(List.of(new Miss("fuelKg", "Propellant", Double.NaN, 1, "kg")));
        MeshRecord mesh = new MeshRecord("First", 3, 12, 140, Double.POSITIVE_INFINITY, 9, 0.25);
        return new TransferResult(
                Status.FAILED,
                "0",
                Trajectory.EMPTY,
                Optional.empty(),
                Optional.of(diverged),
                new Effort("riccati", 1, 9, 0.25, List.of(mesh)),
                List.of());
    }

    static RunWriter open(Path folder, String scenario) throws IOException {
        return RunWriter.open(
                folder, PROBLEM, new ScenarioCopy("mine.volute", scenario.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a run whose scenario is its message. */
    static void write(Path folder, TransferResult result) throws IOException {
        try (RunWriter writer = open(folder, result.message())) {
            writer.commit(result);
        }
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
