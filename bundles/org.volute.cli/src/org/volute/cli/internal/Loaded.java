package org.volute.cli.internal;

import java.nio.file.Path;
import org.volute.core.TransferProblem;
import org.volute.exchange.ScenarioCopy;
import org.volute.model.ScenarioDocument;

/**
 * A scenario without errors.
 *
 * @param file where it was read
 * @param document its text and objects
 * @param problem what it asks for
 */
record Loaded(Path file, ScenarioDocument document, TransferProblem problem) {
    /** {@return the file as a run folder keeps it} */
    ScenarioCopy copy() {
        return new ScenarioCopy(String.valueOf(file.getFileName()), document.bytes());
    }
}
