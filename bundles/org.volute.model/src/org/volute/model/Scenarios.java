package org.volute.model;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;
import org.volute.core.text.Epoch;
import org.volute.model.internal.Annotations;
import org.volute.model.internal.Converter;
import org.volute.model.internal.Description;
import org.volute.model.internal.Validator;
import org.volute.model.scenario.Frame;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;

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
        ScenarioException.requireNoError("", validate(scenario));
        return Converter.toProblem(scenario, environment);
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

    /** Sets the epoch, the frame and the initial orbit, as Keplerian elements. */
    public static void setDeparture(Scenario scenario, Departure departure) {
        scenario.setEpoch(Epoch.of(departure.epoch(), departure.environment().utc()) + "Z");
        if (axes(scenario) != departure.axes()) {
            scenario.setFrame(departure.axes() == Axes.TOD ? Frame.TOD : Frame.EME2000);
        }
        InitialElement initial = ScenarioFactory.eINSTANCE.createInitialElement();
        initial.setKeplerian(Orbits.keplerian(departure.orbit()));
        scenario.setInitial(initial);
    }
}
