package org.volute.exchange;

import java.util.List;
import org.volute.core.TransferResult;

/**
 * A run folder, read back.
 *
 * @param name the scenario's name
 * @param scenario the scenario that was solved
 * @param result the outcome
 * @param sources where the leap seconds, the Sun and the Earth's orientation came from
 */
public record SavedRun(String name, ScenarioCopy scenario, TransferResult result, List<String> sources) {
    /** Copies the list. */
    public SavedRun {
        sources = List.copyOf(sources);
    }
}
