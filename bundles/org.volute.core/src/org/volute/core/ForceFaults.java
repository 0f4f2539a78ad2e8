package org.volute.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.volute.core.ForceProvider.Parameter;
import org.volute.core.internal.Egm96;
import org.volute.core.text.Words;

/**
 * Why a problem's forces cannot be flown in its environment. The scenario's validation and the planner both ask here, so
 * they refuse the same things in the same words.
 *
 * @since 1.1
 */
public final class ForceFaults {
    /** The radius (m) of the Moon's sphere of influence. */
    public static final double MOON_SPHERE = 66_000e3;

    /** The least distance (m) of the Moon from the Earth's centre. */
    public static final double MOON_PERIGEE = 356_000e3;

    /**
     * A fault of a contributed force.
     *
     * @param parameter the parameter at fault, if it is known and was given
     * @param message the value and what is allowed, for the user
     */
    public record Fault(Optional<String> parameter, String message) {}

    private ForceFaults() {}

    /** {@return the message of every fault} */
    public static List<String> of(TransferProblem problem) {
        List<String> messages = new ArrayList<>();
        ofDegree(problem).ifPresent(messages::add);
        if (problem.forces().moon()) {
            Estimate estimate = Estimate.of(problem);
            ofApogee(estimate.from()).ifPresent(message -> messages.add("Initial orbit: " + message));
            ofApogee(estimate.to()).ifPresent(message -> messages.add("Target orbit: " + message));
        }
        for (Forces.Contributed force : problem.forces().contributed()) {
            of(force, problem).forEach(fault -> messages.add("Force: " + fault.message()));
        }
        return messages;
    }

    /** {@return a message, if the environment lacks the degree of the gravity field} */
    public static Optional<String> ofDegree(TransferProblem problem) {
        int degree = problem.forces().gravityDegree();
        Environment environment = problem.departure().environment();
        if (degree <= Egm96.DEGREE || degree <= environment.gravityDegree()) {
            return Optional.empty();
        }
        return Optional.of("gravityDegree is " + degree + ", but the data has EGM96 only to degree "
                + environment.gravityDegree()
                + ". Lower it, or name a data folder that has a fuller EGM96 file, such as"
                + " egm96_to360.ascii, with --orekit-data or in Preferences > Volute.");
    }

    /** {@return a message, if the orbit goes where the Moon's pull is no longer a perturbation} */
    public static Optional<String> ofApogee(Orbit orbit) {
        double limit = MOON_PERIGEE - MOON_SPHERE;
        if (orbit.apoapsisRadius() < limit) {
            return Optional.empty();
        }
        return Optional.of("the apogee is " + Math.round(orbit.apoapsisRadius() / 1000)
                + " km from the Earth's centre, but with the Moon's pull it must be below " + Math.round(limit / 1000)
                + " km. Beyond that it reaches the Moon's sphere of influence, and Volute plans no flybys.");
    }

    /** {@return the faults of one of the problem's contributed forces} Its provider is asked to make a model. */
    public static List<Fault> of(Forces.Contributed force, TransferProblem problem) {
        List<ForceProvider> installed = problem.departure().environment().forces();
        for (ForceProvider provider : installed) {
            if (provider.id().equals(force.id())) {
                List<Fault> faults = ofNames(force, provider.parameters());
                return faults.isEmpty() ? ofValues(force, provider, problem) : faults;
            }
        }
        List<String> ids =
                installed.stream().map(ForceProvider::id).distinct().sorted().toList();
        return List.of(new Fault(
                Optional.empty(),
                Words.quote(force.id()) + " is not installed, and the transfer is not solved without it."
                        + suggestion(force.id(), ids) + " Installed forces: " + listed(ids)
                        + ". Others come from an update site, through Help > Install New Software."));
    }

    private static List<Fault> ofNames(Forces.Contributed force, List<Parameter> parameters) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        List<Fault> faults = new ArrayList<>();
        for (String name : force.parameters().keySet()) {
            if (!names.contains(name)) {
                faults.add(new Fault(
                        Optional.of(name),
                        force.id() + " has no parameter " + Words.quote(name) + "." + suggestion(name, names)
                                + " Allowed: " + listed(names) + "."));
            }
        }
        for (Parameter parameter : parameters) {
            if (parameter.fallback().isEmpty() && !force.parameters().containsKey(parameter.name())) {
                faults.add(new Fault(
                        Optional.empty(),
                        force.id() + " needs the parameter " + parameter.name() + ". "
                                + Words.oneLine(parameter.description())));
            }
        }
        return faults;
    }

    private static List<Fault> ofValues(Forces.Contributed force, ForceProvider provider, TransferProblem problem) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter parameter : provider.parameters()) {
            parameter.fallback().ifPresent(fallback -> values.put(parameter.name(), fallback));
        }
        values.putAll(force.parameters());
        try {
            provider.create(values, problem);
            return List.of();
        } catch (IllegalArgumentException refusal) {
            String reason = Words.oneLine(Objects.toString(refusal.getMessage(), "It gives no reason."));
            List<String> words = List.of(reason.split("[^\\p{L}\\p{N}_]+"));
            Optional<String> named =
                    words.stream().filter(force.parameters()::containsKey).findFirst();
            return List.of(new Fault(named, force.id() + " refuses a value. " + reason));
        } catch (RuntimeException | LinkageError broken) {
            return List.of(new Fault(
                    Optional.empty(), force.id() + " has a fault of its own: " + Words.oneLine(broken.toString())));
        }
    }

    private static String suggestion(String typed, List<String> known) {
        return Words.closest(typed, known)
                .map(name -> " Did you mean " + name + "?")
                .orElse("");
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
