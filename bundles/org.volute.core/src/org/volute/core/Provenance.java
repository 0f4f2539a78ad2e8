package org.volute.core;

import java.util.List;

/**
 * What a scenario says beside its problem. None of it changes the answer.
 *
 * @param objectName the spacecraft's name, for exports; any text, or empty
 * @param objectId its international designator or catalogue number; any text, or empty
 * @param warnings the doubts about the scenario as it was written, which its results repeat
 * @param errors those of a simulated flight
 * @param box where a real flight may end
 * @since 1.1
 */
public record Provenance(
        String objectName, String objectId, List<String> warnings, FlightErrors errors, ArrivalBox box) {
    /** That of a problem which was not read from a scenario. */
    public static final Provenance NONE = new Provenance("", "", List.of(), FlightErrors.NONE, ArrivalBox.DEFAULT);

    /** Copies the list. */
    public Provenance {
        warnings = List.copyOf(warnings);
    }
}
