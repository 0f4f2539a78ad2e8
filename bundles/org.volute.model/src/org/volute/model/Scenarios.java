package org.volute.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Environment;
import org.volute.core.MeanElements;
import org.volute.core.TransferProblem;
import org.volute.core.text.Epoch;
import org.volute.model.internal.Annotations;
import org.volute.model.internal.Converter;
import org.volute.model.internal.Description;
import org.volute.model.internal.OrbitReader;
import org.volute.model.internal.Validator;
import org.volute.model.scenario.ElementKind;
import org.volute.model.scenario.Frame;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/** Operations on a scenario that need no file. */
public final class Scenarios {
    private Scenarios() {}

    /** {@return all that is wrong with the scenario, without locations} */
    public static List<Finding> validate(Scenario scenario) {
        return Validator.validate(scenario);
    }

    /**
     * {@return the problem to solve, in SI units}
     *
     * @throws ScenarioException with the message of every error
     */
    public static TransferProblem toProblem(Scenario scenario, Environment environment) throws ScenarioException {
        List<Finding> findings = validate(scenario);
        ScenarioException.requireNoError("", findings);
        return Converter.toProblem(
                scenario, environment, findings.stream().map(Finding::message).toList());
    }

    /**
     * {@return the scenario as it was understood, defaults and derived figures included, as lines of plain text}
     *
     * @throws ScenarioException with the message of every error
     */
    public static String describe(Scenario scenario, Environment environment) throws ScenarioException {
        return Description.of(scenario, toProblem(scenario, environment));
    }

    /** {@return the central body, with the default for each value that is missing or out of range} */
    public static CentralBody body(Scenario scenario) {
        return Converter.body(scenario);
    }

    /** {@return the axes of the scenario's orbits} */
    public static Axes axes(Scenario scenario) {
        return scenario.getFrame() == Frame.TOD ? Axes.TOD : Axes.EME2000;
    }

    /** {@return the name of an object's kind for people, such as "Initial orbit"} */
    public static String label(EObject object) {
        return Annotations.label(object.eClass());
    }

    /** Sets the spacecraft's mass (kg). */
    public static void setMass(Scenario scenario, double mass) {
        if (scenario.getSpacecraft() == null) {
            scenario.setSpacecraft(ScenarioFactory.eINSTANCE.createSpacecraftElement());
        }
        scenario.getSpacecraft().setMassKg(mass);
    }

    /**
     * Sets the epoch, the frame and the initial orbit, as Keplerian elements. A moving target is given at the epoch, so it
     * coasts to the new one.
     */
    public static void setDeparture(Scenario scenario, Departure departure) {
        Optional<Departure> object = movingTarget(scenario);
        scenario.setEpoch(Epoch.of(departure.epoch(), departure.environment().utc()) + "Z");
        if (departure.hasAxesOfAnotherDate()) {
            scenario.setFrameEpoch(
                    Epoch.of(departure.axesEpoch(), departure.environment().utc()) + "Z");
        } else {
            scenario.unsetFrameEpoch();
        }
        if (axes(scenario) != departure.axes()) {
            scenario.setFrame(departure.axes() == Axes.TOD ? Frame.TOD : Frame.EME2000);
        }
        InitialElement initial = ScenarioFactory.eINSTANCE.createInitialElement();
        initial.setKeplerian(Orbits.keplerian(departure.orbit()));
        scenario.setInitial(initial);
        object.filter(old -> !old.epoch().equals(departure.epoch())
                        || old.axes() != departure.axes()
                        || old.hasAxesOfAnotherDate())
                .ifPresent(old -> place(scenario.getTarget(), old, departure, body(scenario)));
    }

    /**
     * Makes the target an object that coasts from a state of its own, to the scenario's epoch and on.
     *
     * @param slot whether the transfer ends at the object's place, and not just in its orbit
     * @throws ScenarioException if the scenario has no epoch, or the object's is so far from it that it cannot be followed
     * @since 1.1
     */
    public static void setMovingTarget(Scenario scenario, Departure object, boolean slot) throws ScenarioException {
        TargetElement target = ScenarioFactory.eINSTANCE.createTargetElement();
        target.setMoving(slot ? Moving.SLOT : Moving.PLANE);
        try {
            place(target, object, OrbitReader.of(scenario).departure(object.orbit()), body(scenario));
        } catch (IllegalArgumentException e) {
            throw new ScenarioException("The target cannot be brought to the scenario's epoch. " + e.getMessage());
        }
        scenario.setTarget(target);
    }

    /** {@return the scenario's target at its epoch, if it moves and is sound} */
    private static Optional<Departure> movingTarget(Scenario scenario) {
        TargetElement target = scenario.getTarget();
        if (target == null || target.getMoving() == Moving.NONE || target.getGeostationary() != null) {
            return Optional.empty();
        }
        boolean sound = validate(scenario).stream()
                .noneMatch(finding -> finding.isError()
                        && (finding.feature().equals(Optional.of(Literals.SCENARIO__FRAME_EPOCH))
                                || finding.feature().equals(Optional.of(Literals.SCENARIO__EPOCH))
                                || EcoreUtil.isAncestor(target, finding.object())));
        return sound ? Orbits.orbit(target).map(OrbitReader.of(scenario)::departure) : Optional.empty();
    }

    /** Gives a target the mean elements that an object has at the epoch of a departure, in its axes. */
    private static void place(TargetElement target, Departure object, Departure when, CentralBody body) {
        Keplerian elements = Orbits.keplerian(MeanElements.of(object.coastedTo(when, body), body));
        elements.setKind(ElementKind.MEAN);
        target.setEquinoctial(null);
        target.setKeplerian(elements);
    }
}
