package org.volute.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;
import org.volute.core.text.DecodedText;
import org.volute.core.text.TextException;
import org.volute.model.internal.Reading;
import org.volute.model.internal.ScenarioWriter;
import org.volute.model.internal.Validator;
import org.volute.model.scenario.Scenario;

/**
 * A scenario file: its text, and the EMF objects read from it. Edit {@link #scenario()}, and {@link #text()} is the
 * original text with just those edits, so comments, layout and spellings stay. Not thread-safe.
 */
public final class ScenarioDocument {
    /** The largest file accepted (bytes). */
    public static final int MAX_BYTES = 1 << 20;

    private static final int MAX_FINDINGS = 50;

    private final String source;
    private final DecodedText original;
    private final byte[] originalBytes;
    private final Reading reading;
    private final Scenario scenario;

    private ScenarioDocument(String source, DecodedText original, byte[] originalBytes) {
        this.source = source;
        this.original = original;
        this.originalBytes = originalBytes;
        this.reading = Reading.of(original.text());
        this.scenario = EcoreUtil.copy(reading.scenario());
    }

    /**
     * Reads a file. Faults in its text are {@link #findings()}.
     *
     * @throws ScenarioException if the file is missing, unreadable, too large or not text
     */
    public static ScenarioDocument read(Path file) throws ScenarioException {
        try {
            return read(DecodedText.bytesOf(file, MAX_BYTES), file.toString());
        } catch (TextException e) {
            throw new ScenarioException(file + ": " + e.getMessage());
        }
    }

    /**
     * Reads the contents of a file, in any usual encoding. Faults in its text are {@link #findings()}.
     *
     * @param source the file's name, for messages
     * @throws ScenarioException if the contents are too large or not text
     */
    public static ScenarioDocument read(byte[] bytes, String source) throws ScenarioException {
        try {
            DecodedText.requireSize(bytes.length, MAX_BYTES);
            return new ScenarioDocument(source, DecodedText.of(bytes), bytes.clone());
        } catch (TextException e) {
            throw new ScenarioException(source + ": " + e.getMessage());
        }
    }

    /**
     * Reads any text at all. Its faults are {@link #findings()}.
     *
     * @param source the file's name, for messages
     */
    public static ScenarioDocument parse(String text, String source) {
        DecodedText decoded = DecodedText.of(text);
        return new ScenarioDocument(source, decoded, decoded.encode(decoded.text()));
    }

    /** {@return a new document that holds a copy of the scenario} */
    public static ScenarioDocument of(Scenario scenario, String source) {
        return parse(ScenarioWriter.write(scenario), source);
    }

    /** {@return the file's name, as given} */
    public String source() {
        return source;
    }

    /** {@return whether the text is well-formed XML of this format; if not, the scenario is empty and never saved} */
    public boolean isReadable() {
        return reading.isReadable();
    }

    /** {@return the objects, to read and to edit; an attribute that the file lacks or misspells is unset} */
    public Scenario scenario() {
        return scenario;
    }

    /** {@return the original text with the edits made to {@link #scenario()} since} */
    public String text() {
        return textOf(scenario);
    }

    /** {@return the original text, changed as little as it takes to say the same as another scenario} */
    public String textOf(Scenario other) {
        return ScenarioWriter.rewrite(reading, other, original.charset());
    }

    /** {@return {@link #text()} in the file's own encoding; the very bytes that were read if nothing was edited} */
    public byte[] bytes() {
        String text = text();
        return text.equals(original.text()) ? originalBytes.clone() : original.encode(text);
    }

    /** {@return all that is wrong with the scenario as it now is, in the order of {@link #text()}; at most 50} */
    public List<Finding> findings() {
        return findings(Optional.empty());
    }

    /**
     * {@return the same as {@link #findings()}, and what keeps the scenario from being solved in an environment} That is a
     * degree of the gravity field that its data lacks, a force that it does not have, and parameters that a force refuses.
     *
     * @since 1.1
     */
    public List<Finding> findings(Environment environment) {
        return findings(Optional.of(environment));
    }

    private List<Finding> findings(Optional<Environment> environment) {
        Reading current = current();
        List<Finding> found = new ArrayList<>(current.findings());
        if (current.isReadable()) {
            for (Finding finding :
                    Validator.validate(current.scenario(), current.findings().isEmpty(), environment)) {
                if (!current.explains(finding)) {
                    found.add(moved(finding, finding.object(), current.locate(finding.object(), finding.feature())));
                }
            }
        }
        if (original.guessed()) {
            found.add(new Finding(
                    Finding.Severity.WARNING,
                    "The file is not UTF-8 and declares no other encoding, so it was read as Windows-1252."
                            + " If accents look wrong, save it as UTF-8.",
                    current.scenario(),
                    Optional.empty(),
                    new Location(1, 0, 0)));
        }
        return found.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .limit(MAX_FINDINGS)
                .sorted(Comparator.comparingInt(finding -> finding.location().offset()))
                .map(finding -> moved(finding, counterpart(finding.object(), scenario), finding.location()))
                .toList();
    }

    /** {@return where an object of {@link #scenario()}, or a feature of it, stands in {@link #text()}} */
    public Location locate(EObject object, Optional<EStructuralFeature> feature) {
        Reading current = current();
        return current.locate(counterpart(object, current.scenario()), feature);
    }

    /**
     * {@return the problem to solve} The environment need not have its forces: a planner brings its own, and a saved run
     * can be shown without them.
     *
     * @throws ScenarioException with the file, line and message of every error
     */
    public TransferProblem toProblem(Environment environment) throws ScenarioException {
        ScenarioException.requireNoError(source, findings());
        return Scenarios.toProblem(scenario, environment);
    }

    /**
     * {@return the problem, once it is known that the environment has all of its forces}
     *
     * @throws ScenarioException with the file, line and message of every error among the {@link #findings(Environment)}
     * @since 1.1
     */
    public TransferProblem toFlyableProblem(Environment environment) throws ScenarioException {
        ScenarioException.requireNoError(source, findings(environment));
        return Scenarios.toProblem(scenario, environment);
    }

    private Reading current() {
        String text = text();
        return text.equals(original.text()) ? reading : Reading.of(text);
    }

    private static Finding moved(Finding finding, EObject object, Location location) {
        return new Finding(finding.severity(), finding.message(), object, finding.feature(), location);
    }

    /** The object at the same place in another scenario, or its nearest ancestor that is there. */
    private static EObject counterpart(EObject object, Scenario root) {
        EObject container = object.eContainer();
        if (container == null) {
            return root;
        }
        EObject parent = counterpart(container, root);
        if (parent.eClass() != container.eClass()) {
            return parent;
        }
        List<EObject> siblings = Reading.children(parent, object.eContainmentFeature());
        int index = Reading.children(container, object.eContainmentFeature()).indexOf(object);
        return index < siblings.size() ? siblings.get(index) : parent;
    }
}
