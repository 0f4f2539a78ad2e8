package org.volute.exchange.replan;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Environment;
import org.volute.core.MeanElements;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.OrbitMiss;
import org.volute.core.Provenance;
import org.volute.core.Spacecraft;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitFile;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.exchange.orbit.scenario.ScenarioImport;
import org.volute.flight.ClockFlight;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.planner.RefusedException;

/**
 * The state in an orbit file, set against the plan that was flown.
 *
 * @param flown the time since the plan's epoch (s)
 * @param orbit the osculating orbit, in the plan's axes
 * @param mass the mass (kg), if the user or the file gives it
 * @param planned the plan's own state at that time
 * @param orbitMiss the difference between the two mean orbits, as an impulse (m/s)
 * @param warnings what is doubtful, assumed or approximate
 */
record TrackedState(
        double flown, Orbit orbit, OptionalDouble mass, FlightState planned, double orbitMiss, List<String> warnings) {
    /** Files round their dates, so a state this little (s) before the epoch is at it. */
    private static final double SAME_DATE = 1e-3;

    /** The latest state after a plan's end (days). */
    private static final double LATEST = 366;

    /** A miss is doubtful beyond this share of the delta-v flown and this much more (m/s). */
    private static final double DOUBTFUL_SHARE = 0.2;

    private static final double DOUBTFUL = 20;

    /** A miss is refused beyond this (m/s), and beyond the delta-v of the whole plan. */
    private static final double FOREIGN = 500;

    /** Reads the state, and refuses one that cannot belong to the plan. */
    static TrackedState read(ReplanRequest request, ForceModels forces, Trajectory plan)
            throws ImportException, RefusedException {
        TransferProblem whole = forces.problem();
        Departure first = whole.departure();
        Environment environment = first.environment();
        List<String> warnings = new ArrayList<>();
        OrbitFile file = OrbitFile.read(request.state());
        OrbitObject object = object(request, file, whole.provenance(), warnings);
        ImportedState state = request.date().isPresent()
                ? file.stateAt(
                        object, ScenarioImport.dateOf(request.date().get(), request.state(), environment), environment)
                : file.state(object, environment);
        warnings.addAll(state.notes());
        double flown = timeFlown(request, state, first, plan);
        CentralBody body = whole.body();
        Orbit orbit = state.departure(Axes.EME2000, body)
                .coastedTo(first.later(state.epoch().durationFrom(first.epoch()), first.orbit()), body);
        if (orbit.periapsisRadius() <= body.radius()) {
            throw refusal(
                    request,
                    "its perigee is %.1f km below the ground.",
                    (body.radius() - orbit.periapsisRadius()) / 1000);
        }
        FlightState planned = ClockFlight.stateOf(forces, plan, flown);
        if (planned.time() != flown) {
            throw refusal(
                    request, "it is of day %.3f, but the plan's own orbit has decayed by then.", flown / Objective.DAY);
        }
        Orbit expected = Orbit.of(planned.coordinates(), body);
        double miss = OrbitMiss.between(MeanElements.of(orbit, body), MeanElements.of(expected, body), false)
                .deltaV(body);
        Spacecraft craft = whole.spacecraft();
        String far = String.format(
                Locale.ROOT,
                "about %.0f m/s from the plan's orbit of that date. It has %s, and the plan %s.",
                miss,
                describe(orbit),
                describe(expected));
        if (miss > FOREIGN && miss > craft.deltaV(craft.mass() - plan.last(Column.MASS))) {
            throw refusal(request, "it is %s Is it another object? To plan from it anyway, import it and solve.", far);
        } else if (miss > DOUBTFUL + DOUBTFUL_SHARE * craft.deltaV(craft.mass() - planned.mass())) {
            warnings.add("The tracked state is far from the path: " + far);
        }
        OptionalDouble mass = request.mass().map(OptionalDouble::of).orElse(state.mass());
        return new TrackedState(flown, orbit, mass, planned, miss, warnings);
    }

    private static double timeFlown(ReplanRequest request, ImportedState state, Departure first, Trajectory plan)
            throws RefusedException {
        double flown = state.epoch().durationFrom(first.epoch());
        double late = (flown - plan.last(Column.TIME)) / Objective.DAY;
        Epoch date = Epoch.of(state.epoch(), first.environment().utc());
        if (flown < -SAME_DATE) {
            throw refusal(
                    request,
                    "it is of %sZ, %s days before the run's epoch, %sZ. Give a state from then on.",
                    date,
                    Numbers.format(-flown / Objective.DAY, 4),
                    Epoch.of(first.epoch(), first.environment().utc()));
        } else if (late > LATEST) {
            throw refusal(
                    request,
                    "it is of %sZ, %.0f days after the plan's end, but at most %.0f are allowed. To plan from it anyway, import it and solve.",
                    date,
                    late,
                    LATEST);
        }
        return Math.max(0, flown);
    }

    /** One object goes by several names, so another name is no reason to refuse. */
    private static OrbitObject object(ReplanRequest request, OrbitFile file, Provenance ours, List<String> warnings)
            throws ImportException {
        List<String> names = Stream.of(ours.objectId(), ours.objectName())
                .filter(name -> !name.isBlank())
                .toList();
        Optional<OrbitObject> named =
                names.stream().flatMap(name -> find(file, name).stream()).findFirst();
        OrbitObject object =
                request.object().isEmpty() && named.isPresent() ? named.get() : file.choose(request.object());
        if (!names.isEmpty() && !named.equals(Optional.of(object))) {
            warnings.add("The state is of " + Words.quote(object.label()) + ", but the run is of "
                    + Words.quote(String.join(", ", names)) + ". Is it another object?");
        }
        return object;
    }

    private static Optional<OrbitObject> find(OrbitFile file, String name) {
        try {
            return Optional.of(file.choose(Optional.of(name)));
        } catch (ImportException notThere) {
            return Optional.empty();
        }
    }

    private static String describe(Orbit orbit) {
        return String.format(
                Locale.ROOT,
                "a %.1f km, e %.4f, i %.2f deg and node %.2f deg",
                orbit.semiMajorAxis() / 1000,
                orbit.eccentricity(),
                toDegrees(orbit.inclination()),
                toDegrees(orbit.node()));
    }

    /** {@return the refusal of a request's state, for a reason that starts in lower case} */
    static RefusedException refusal(ReplanRequest request, String format, Object... values) {
        return new RefusedException("Cannot replan from the state in " + request.state() + ": "
                + String.format(Locale.ROOT, format, values));
    }
}
