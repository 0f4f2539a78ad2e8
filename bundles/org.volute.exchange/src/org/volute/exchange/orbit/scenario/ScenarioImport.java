package org.volute.exchange.orbit.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.volute.core.Departure;
import org.volute.core.Environment;
import org.volute.core.text.Epoch;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitFile;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.exchange.orbit.internal.Span;
import org.volute.model.ScenarioException;
import org.volute.model.Scenarios;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.TargetElement;

/**
 * The import of one object of an orbit file into a scenario.
 *
 * @param path where the file is; the scenario records its name alone
 * @param file its contents
 * @param object one of its objects
 * @param date the date (UTC) of the state to take, as typed. Without one it is the last for an initial orbit, and for a
 *     target the nearest to the scenario's epoch
 * @param role what the state becomes
 * @since 1.1
 */
public record ScenarioImport(Path path, OrbitFile file, OrbitObject object, Optional<String> date, Role role) {
    /** A coast longer than this (days) gets a note. */
    private static final double NOTABLE_COAST = 1;

    /** A longer one (days) is refused: it takes many seconds, and means nothing. */
    private static final double LONGEST_COAST = 100 * 365.25;

    /**
     * Changes the scenario, which need be neither whole nor valid.
     *
     * @throws ImportException if the file has no such state, or the date is not one
     * @throws ScenarioException if a target cannot be brought to the scenario's epoch
     */
    public Imported applyTo(Scenario scenario, Environment environment) throws ImportException, ScenarioException {
        Optional<AbsoluteDate> epoch = epoch(scenario, environment);
        if (role != Role.INITIAL && epoch.isEmpty()) {
            throw new ScenarioException("A target is given at the scenario's epoch, but the scenario has no valid one."
                    + " Set it, or import the initial orbit first.");
        }
        ImportedState state = date.isPresent()
                ? file.stateAt(object, dateOf(date.orElseThrow(), path, environment), environment)
                : role == Role.INITIAL
                        ? file.state(object, environment)
                        : file.stateNear(object, epoch.orElseThrow(), environment);
        Departure departure = state.departure(Scenarios.axes(scenario), Scenarios.body(scenario));
        double days = Math.abs(state.epoch().durationFrom(epoch.orElse(state.epoch()))) / Constants.JULIAN_DAY;
        TargetElement target = scenario.getTarget();
        if (days > LONGEST_COAST && (role != Role.INITIAL || target != null && target.getMoving() != Moving.NONE)) {
            throw new ScenarioException(
                    "The state is at " + Epoch.of(state.epoch(), environment.utc()) + "Z and the scenario's epoch is "
                            + scenario.getEpoch() + ", but a moving target coasts for at most 100 years.");
        }
        List<String> notes = new ArrayList<>(state.notes());
        if (role == Role.INITIAL) {
            TargetElement before = EcoreUtil.copy(target);
            Scenarios.setDeparture(scenario, departure);
            state.mass().ifPresent(mass -> Scenarios.setMass(scenario, mass));
            name(scenario.getInitial());
            if (!EcoreUtil.equals(before, scenario.getTarget())) {
                notes.add("The moving target is given at the epoch, so it coasted " + Span.days(days)
                        + " to the new one, without drag.");
            }
            return new Imported(departure, state.mass(), notes);
        }
        Scenarios.setMovingTarget(scenario, departure, role == Role.SLOT);
        name(scenario.getTarget());
        if (days > NOTABLE_COAST) {
            notes.add("Approximate: the target coasted " + Span.days(days) + ", from "
                    + Epoch.of(state.epoch(), environment.utc()) + "Z to the scenario's epoch, under the scenario's"
                    + " gravity and without drag.");
        }
        return new Imported(departure, OptionalDouble.empty(), notes);
    }

    /**
     * {@return the date (UTC) that was typed, of a state to take from a file}
     *
     * @throws ImportException if it is not one
     */
    public static AbsoluteDate dateOf(String text, Path path, Environment environment) throws ImportException {
        try {
            Epoch epoch = Epoch.parse(text);
            AbsoluteDate instant = epoch.in(environment.utc());
            if (epoch.isLeapSecond() && !Epoch.of(instant, environment.utc()).isLeapSecond()) {
                throw new TextException("has a 60th second, but UTC has no leap second on that day");
            }
            return instant;
        } catch (TextException e) {
            throw new ImportException(
                    path.toString(), 0, "The date to take, " + Words.quote(text) + ", " + e.getMessage() + ".");
        }
    }

    private static Optional<AbsoluteDate> epoch(Scenario scenario, Environment environment) {
        try {
            return Optional.of(Epoch.parse(String.valueOf(scenario.getEpoch())).in(environment.utc()));
        } catch (TextException none) {
            return Optional.empty();
        }
    }

    private void name(OrbitElement element) {
        known(object.name()).ifPresent(element::setObjectName);
        known(object.designator()).or(() -> known(object.number())).ifPresent(element::setObjectId);
        element.setSource(storable(String.valueOf(path.getFileName())));
    }

    /** Writers fill a keyword that the standard demands with a word for "none". */
    private static Optional<String> known(String text) {
        return Optional.of(storable(text)).filter(word -> !word.matches("(?i)|UNKNOWN|UNNAMED|N/A"));
    }

    /** Leaves out what XML cannot hold. */
    private static String storable(String text) {
        return Words.trim(Words.oneLine(text).replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", ""));
    }
}
