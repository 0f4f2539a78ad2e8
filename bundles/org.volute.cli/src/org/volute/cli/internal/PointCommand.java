package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.volute.core.PlanSurvey;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.model.ScenarioException;
import org.volute.planner.RefusedException;
import org.volute.sweep.Point;
import org.volute.sweep.Range;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute point}. */
@Command(description = "Opens one point of a sweep as a full result, with the figures of its row.")
final class PointCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
    private Path folder = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "POINT",
            description = "The point's number in sweep.csv, or NAME=VALUE for each variable.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "RUN",
            description = "The folder for the result (default: DIR/points/NUMBER).")
    private Optional<Path> out = Optional.empty();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private DataOption data = new DataOption();

    PointCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, ScenarioException, RefusedException, IOException {
        int count = threads.options().threads();
        if (out.filter(path -> path.toString().isEmpty()).isPresent()) {
            throw new BadInputException("--out is empty, but must name a folder.");
        }
        try (Sweep sweep = Sweep.read(folder, data.folder())) {
            int index = index(sweep.study());
            Point point = sweep.points().stream()
                    .filter(solved -> solved.index() == index)
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "Point " + (index + 1) + " has not been solved yet. Run the sweep again to finish it."));
            Path run = out.orElse(sweep.folderOf(point));
            TransferResult result = sweep.open(point, run, session.planner(), count, session::isCancelled);
            session.out()
                    .println("Point        " + point.number() + ", "
                            + sweep.study().describe(index));
            TransferProblem problem = sweep.study().problem(index);
            Outcome.print(problem, result, PlanSurvey.of(problem, result.trajectory()), run, session);
            return Exit.of(result.status());
        }
    }

    private int index(Study study) throws BadInputException {
        if (words.size() == 1 && words.get(0).matches("\\d{1,9}")) {
            int number = Integer.parseInt(words.get(0));
            if (number < 1 || number > study.size()) {
                throw new BadInputException("The point is " + number + ", but must be from 1 to " + study.size() + ".");
            }
            return number - 1;
        }
        List<String> names = study.ranges().stream().map(Range::name).toList();
        IntStream found = IntStream.range(0, study.size());
        for (String word : words) {
            String[] sides = word.split("=", 2);
            int axis = names.indexOf(Words.trim(sides[0]));
            if (sides.length < 2 || axis < 0) {
                throw new BadInputException(Words.quote(word) + " must be a point's number, or NAME=VALUE with one of "
                        + String.join(", ", names) + ".");
            }
            double value = number(word, sides[1]);
            double reach = 1e-6 * Math.abs(study.ranges().get(axis).step());
            found = found.filter(index -> Math.abs(study.value(index, axis) - value) <= reach);
        }
        int[] matches = found.toArray();
        if (matches.length != 1) {
            throw new BadInputException(matches.length + " points have these values, but one must. The grid is "
                    + String.join(
                            " ", study.ranges().stream().map(Range::toString).toList()) + ".");
        }
        return matches[0];
    }

    private static double number(String word, String text) throws BadInputException {
        try {
            return Numbers.parse(text);
        } catch (TextException e) {
            throw new BadInputException("In " + Words.quote(word) + ", the value " + e.getMessage() + ".");
        }
    }
}
