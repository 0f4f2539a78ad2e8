package org.volute.ui.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.volute.core.Departure;
import org.volute.core.Orbit;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.OrbitFile;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.exchange.orbit.scenario.Imported;
import org.volute.exchange.orbit.scenario.Role;
import org.volute.exchange.orbit.scenario.ScenarioImport;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.run.Session;

/** Works out, off the display's thread, what an import would give. It keeps the last file read, which may be a catalogue. */
final class Importer {
    /**
     * What the user has chosen so far.
     *
     * @param orbits the orbit file
     * @param object the object in it
     * @param date the date of the state, as typed
     * @param role what the state becomes
     * @param scenario the scenario to copy
     */
    record Request(
            Optional<Path> orbits,
            Optional<OrbitObject> object,
            Optional<String> date,
            Role role,
            Optional<Path> scenario) {}

    /**
     * What comes of a request.
     *
     * @param objects the objects to choose from
     * @param notes the state in a few words, then what was ignored or is approximate
     * @param result the new scenario, once all is chosen and sound
     * @param fault why there is no result; empty if the user has yet to choose something
     */
    record Outcome(List<OrbitObject> objects, List<String> notes, Optional<ScenarioDocument> result, String fault) {
        static Outcome none(List<OrbitObject> objects, String fault) {
            return new Outcome(objects, List.of(), Optional.empty(), fault);
        }
    }

    private final Session session = Session.get();
    private Map<Path, OrbitFile> last = Map.of();

    synchronized Outcome work(Request request) {
        List<OrbitObject> objects = List.of();
        try {
            if (request.orbits().isEmpty()) {
                return Outcome.none(objects, "");
            }
            Path path = request.orbits().get();
            OrbitFile file = last.containsKey(path) ? last.get(path) : OrbitFile.read(path);
            last = Map.of(path, file);
            objects = file.objects();
            Optional<OrbitObject> object = objects.size() == 1
                    ? Optional.of(objects.get(0))
                    : request.object().filter(objects::contains);
            if (object.isEmpty() || request.scenario().isEmpty()) {
                return Outcome.none(objects, "");
            }
            ScenarioDocument document =
                    session.scenarios().read(request.scenario().get());
            if (!document.isReadable()) {
                return Outcome.none(objects, document.findings().get(0).format(document.source()));
            }
            Imported imported = new ScenarioImport(path, file, object.get(), request.date(), request.role())
                    .applyTo(document.scenario(), session.services().environment());
            return new Outcome(objects, describe(imported, document, file.format()), Optional.of(document), "");
        } catch (ImportException | ScenarioException | CoreException e) {
            return Outcome.none(objects, String.valueOf(e.getMessage()));
        }
    }

    private static List<String> describe(Imported imported, ScenarioDocument document, String format) {
        Departure state = imported.state();
        Orbit orbit = state.orbit();
        List<String> notes = new ArrayList<>();
        notes.add(format + " at " + Epoch.of(state.epoch(), state.environment().utc()) + "Z: a = "
                + Digits.fixed(orbit.semiMajorAxis() / 1000, 3, "km")
                + ", e = " + Digits.fixed(orbit.eccentricity(), 6, "") + ", i = "
                + Digits.fixed(Math.toDegrees(orbit.inclination()), 3, "deg") + ".");
        imported.mass().ifPresent(mass -> notes.add("The mass becomes " + Numbers.format(mass) + " kg."));
        notes.addAll(imported.notes());
        document.findings().forEach(finding -> notes.add("To mend in the new scenario: " + finding.message()));
        return notes;
    }
}
