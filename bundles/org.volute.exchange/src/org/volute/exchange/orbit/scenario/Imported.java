package org.volute.exchange.orbit.scenario;

import java.util.List;
import java.util.OptionalDouble;
import org.volute.core.Departure;

/**
 * What an import put into a scenario.
 *
 * @param state the file's state, at its own date and in the scenario's axes
 * @param mass the spacecraft's new mass (kg), if it was set
 * @param notes what was ignored, assumed, approximate or changed besides
 * @since 1.1
 */
public record Imported(Departure state, OptionalDouble mass, List<String> notes) {
    /** Copies the list. */
    public Imported {
        notes = List.copyOf(notes);
    }
}
