package org.volute.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.Environment;
import org.volute.core.Figures;
import org.volute.core.ForceFaults;
import org.volute.core.SolverSettings;
import org.volute.core.TransferProblem;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.model.Finding;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.Scenarios;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.StudyElement;
import org.volute.model.scenario.VaryElement;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.SolverInfo;
import org.volute.sweep.internal.Grid;
import org.volute.sweep.internal.Variation;

/**
 * A scenario and the grid of values at which to solve it. Points have an index from 0, and the last range runs fastest.
 * Immutable and thread-safe.
 */
public final class Study {
    /** The most points that a study may have. */
    public static final int MAX_POINTS = 100_000;

    /** The most points, spread over the grid, at which the forces are tried. */
    private static final int FORCE_TRIES = 200;

    private final String source;
    private final byte[] file;
    private final List<Range> ranges;
    private final Grid grid;
    private final Variation variation;
    private final Optional<Path> orekitData;
    private final Environment environment;

    private Study(ScenarioDocument document, List<Range> ranges, Optional<Path> orekitData)
            throws ScenarioException, IOException {
        Range.points(ranges);
        this.source = document.source();
        this.file = document.bytes();
        this.ranges = List.copyOf(ranges);
        this.grid = Grid.of(ranges);
        this.variation = new Variation(document.scenario(), this.ranges);
        this.orekitData = orekitData.map(folder -> folder.toAbsolutePath().normalize());
        this.environment = orekitData.isEmpty() ? Environment.builtIn() : Environment.fromFolder(this.orekitData.get());
    }

    /**
     * Defines a study. Some of its points may be invalid, and the scenario may lack a value that the ranges supply.
     *
     * @param ranges what to vary; if empty, what the scenario's own {@code study} element says
     * @param orekitData an orekit-data folder, or empty for the built-in data
     * @throws ScenarioException if the scenario has errors, nothing is varied, the grid is too large or no point is valid
     * @throws IOException if the data folder cannot be used
     */
    public static Study of(ScenarioDocument document, List<Range> ranges, Optional<Path> orekitData)
            throws ScenarioException, IOException {
        boolean sound = document.findings().stream().noneMatch(Finding::isError);
        try {
            List<Range> chosen = ranges.isEmpty() ? rangesOf(document.scenario()) : ranges;
            if (chosen.isEmpty()) {
                throw new ScenarioException(document.source() + " has no <study>, and no variable is named. Give"
                        + " --vary NAME=FROM:TO:STEP, as in --vary spacecraft.thrustN=0.3:0.6:0.05.");
            }
            Study study = new Study(document, chosen, orekitData);
            // Going through the text finds the faults of the file itself, too.
            study.rewritten(study.variant(study.firstValid(sound ? study.size() : 2)))
                    .toProblem(study.environment);
            if (ranges.isEmpty() && document.findings().stream().anyMatch(Study::spoilsRange)) {
                throw new ScenarioException("The study has errors.");
            }
            return study;
        } catch (ScenarioException e) {
            document.toProblem(Environment.builtIn()); // The file's own errors come first, with their lines.
            throw e;
        }
    }

    private static boolean spoilsRange(Finding finding) {
        return finding.isError()
                && (finding.object() instanceof VaryElement || finding.object() instanceof StudyElement);
    }

    /**
     * {@return the ranges of a scenario's own study; empty if it has none}
     *
     * @throws ScenarioException as {@link Range#of} does
     */
    public static List<Range> rangesOf(Scenario scenario) throws ScenarioException {
        List<Range> ranges = new ArrayList<>();
        if (scenario.getStudy() != null) {
            for (VaryElement vary : scenario.getStudy().getVary()) {
                ranges.add(Range.of(String.valueOf(vary.getName()), vary.getFrom(), vary.getTo(), vary.getStep()));
            }
        }
        return ranges;
    }

    /** Looks at so many points, from both ends inwards. */
    private int firstValid(int tries) throws ScenarioException {
        String reason = "";
        for (int i = 0; i < Math.min(tries, size()); i++) {
            int index = i % 2 == 0 ? i / 2 : size() - 1 - i / 2;
            try {
                problem(index);
                return index;
            } catch (ScenarioException e) {
                reason = i == 0 ? String.valueOf(e.getMessage()) : reason;
            }
        }
        throw new ScenarioException("No point of the study is valid. At " + describe(0) + ": " + reason);
    }

    /** {@return the scenario's title} */
    public String name() {
        return String.valueOf(variation.base().getName());
    }

    /**
     * Checks the solver once, which saves meeting the same refusal at every point.
     *
     * @throws RefusedException if the scenario's solver is not installed, or cannot run on this machine
     */
    public void requireSolver(Planner planner) throws RefusedException {
        var element = variation.base().getSolver();
        String id = element == null ? SolverSettings.DEFAULT.id() : String.valueOf(element.getId());
        List<SolverInfo> solvers = planner.solvers();
        Optional<String> obstacle = solvers.stream()
                .filter(solver -> solver.id().equals(id))
                .map(SolverInfo::obstacle)
                .findFirst()
                .orElseGet(() -> Optional.of("It is not installed. Installed are: "
                        + solvers.stream().map(SolverInfo::id).collect(Collectors.joining(", ")) + "."));
        if (obstacle.isPresent()) {
            throw new RefusedException("The solver " + Words.quote(id) + " cannot run. " + obstacle.get());
        }
    }

    /**
     * Checks the forces once, likewise. A value that a force refuses at some points leaves just those invalid.
     *
     * @throws RefusedException if a force is not installed, or if its parameters or the degree of the gravity field are
     *     refused at every point that is tried
     * @since 1.1
     */
    public void requireForces(Planner planner) throws RefusedException {
        Environment installed =
                variation.base().getForce().isEmpty() ? environment : environment.withForces(planner.forces());
        Optional<String> refusal = Optional.empty();
        int tries = Math.min(size(), FORCE_TRIES);
        for (int i = 0; i < tries; i++) {
            int index = (int) ((size() - 1L) * i / Math.max(1, tries - 1));
            try {
                List<String> faults = ForceFaults.of(Scenarios.toProblem(variant(index), installed));
                if (faults.isEmpty()) {
                    return;
                }
                refusal = refusal.or(
                        () -> Optional.of(source + ", at " + describe(index) + ": " + String.join("\n", faults)));
            } catch (ScenarioException invalidAnyway) {
                continue;
            }
        }
        if (refusal.isPresent()) {
            throw new RefusedException(refusal.get());
        }
    }

    /** {@return the ranges, one for each axis of the grid} */
    public List<Range> ranges() {
        return ranges;
    }

    /** {@return the number of points} */
    public int size() {
        return grid.size();
    }

    /** {@return what the user may not expect of the ranges, a sentence or two each} */
    public List<String> notes() {
        return variation.notes();
    }

    /** {@return the orekit-data folder, as an absolute path} */
    public Optional<Path> orekitData() {
        return orekitData;
    }

    /** {@return the leap seconds, frames and Sun of every point} */
    public Environment environment() {
        return environment;
    }

    /** {@return the value of one range at a point, in its variable's unit} */
    public double value(int index, int axis) {
        return ranges.get(axis).value(grid.place(index, axis));
    }

    /** {@return the variable that an axis sets: its range's, unless a note says otherwise} */
    public String variable(int axis) {
        return variation.name(axis);
    }

    /** {@return a point's values as {@code NAME=VALUE}, with spaces between them} */
    public String describe(int index) {
        return IntStream.range(0, ranges.size())
                .mapToObj(axis -> ranges.get(axis).name() + "=" + Numbers.format(value(index, axis)))
                .collect(Collectors.joining(" "));
    }

    /** {@return the scenario's own epoch (UTC), from which {@code epochOffsetDays} counts} */
    public Epoch epoch() {
        try {
            return Epoch.parse(variation.base().getEpoch());
        } catch (TextException e) {
            throw new IllegalStateException("The scenario was validated.", e);
        }
    }

    /** {@return whether every point has a fixed time of flight} */
    public boolean isTimeFixed() {
        return variation.isTimeFixed();
    }

    /**
     * {@return whether the cost is the fuel alone, at the first point and at the last}
     *
     * @since 1.1
     */
    public boolean countsFuelAlone() {
        return IntStream.of(0, size() - 1).allMatch(index -> variation.fuelWeight(axis -> value(index, axis)) == 1);
    }

    /** {@return the cost J of a transfer by a point's objective; its fuel (kg) if the time of flight is fixed} */
    public double cost(int index, Figures figures) {
        double weight = variation.fuelWeight(axis -> value(index, axis));
        return (1 - weight) * figures.days() + weight * figures.fuel();
    }

    /**
     * {@return the problem at a point}
     *
     * @throws ScenarioException if the point is invalid
     */
    public TransferProblem problem(int index) throws ScenarioException {
        return Scenarios.toProblem(variant(index), environment);
    }

    /**
     * {@return the scenario file of a point: the user's own text, with the values set and without the study}
     *
     * @throws ScenarioException if the values cannot be set
     */
    public ScenarioDocument scenario(int index) throws ScenarioException {
        return rewritten(variant(index));
    }

    /** {@return the user's scenario file with these ranges as its study} */
    public ScenarioDocument document() {
        Scenario scenario = EcoreUtil.copy(variation.base());
        scenario.setStudy(ScenarioFactory.eINSTANCE.createStudyElement());
        for (Range range : ranges) {
            VaryElement vary = ScenarioFactory.eINSTANCE.createVaryElement();
            vary.setName(range.name());
            vary.setFrom(range.value(0));
            vary.setTo(range.end());
            vary.setStep(range.step());
            scenario.getStudy().getVary().add(vary);
        }
        return rewritten(scenario);
    }

    private Scenario variant(int index) throws ScenarioException {
        return variation.at(axis -> value(index, axis));
    }

    /** Moves the contents of the scenario into a new copy of the file. */
    private ScenarioDocument rewritten(Scenario scenario) {
        try {
            ScenarioDocument document = ScenarioDocument.read(file, source);
            for (EStructuralFeature feature : scenario.eClass().getEAllStructuralFeatures()) {
                if (scenario.eIsSet(feature)) {
                    document.scenario().eSet(feature, scenario.eGet(feature));
                } else {
                    document.scenario().eUnset(feature);
                }
            }
            return document;
        } catch (ScenarioException e) {
            throw new IllegalStateException("These bytes were read before.", e);
        }
    }
}
