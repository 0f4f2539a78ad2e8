package org.volute.ui.internal.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;
import org.volute.exchange.SavedRun;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;

/** Scenario files as the user sees them: an open editor's text, saved or not, or else the disk's. Thread-safe. */
public final class ScenarioFiles {
    private final Map<Path, String> open = new ConcurrentHashMap<>();

    /** Notes the text that an editor shows. */
    public void edited(Path file, String text) {
        open.put(file, text);
    }

    /** Notes that no editor shows the file any more. */
    public void closed(Path file) {
        open.remove(file);
    }

    /** {@return a document of its own for the caller} */
    public ScenarioDocument read(Path file) throws ScenarioException {
        @Nullable String text = open.get(file);
        return text == null
                ? ScenarioDocument.read(file)
                : ScenarioDocument.parse(text, String.valueOf(file.getFileName()));
    }

    /** {@return whether the file now describes another problem, or none; comments and layout do not count} */
    boolean differs(Path file, TransferProblem solved) {
        try {
            return !read(file).toProblem(solved.departure().environment()).equals(solved);
        } catch (ScenarioException e) {
            return true;
        }
    }

    /** {@return the problem that a saved run solved, to show it; its forces need not be installed} */
    public static TransferProblem problemOf(SavedRun run, Environment environment) throws ScenarioException {
        return documentOf(run).toProblem(environment);
    }

    /** {@return the scenario that a saved run solved} */
    public static ScenarioDocument documentOf(SavedRun run) throws ScenarioException {
        return ScenarioDocument.read(run.scenario().bytes(), "The scenario of " + run.name());
    }
}
