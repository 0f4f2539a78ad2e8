package org.volute.exchange.replan;

import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.core.Condition;
import org.volute.core.Limit;
import org.volute.core.Objective;
import org.volute.core.Outage;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.model.Orbits;
import org.volute.model.Scenarios;
import org.volute.model.scenario.ElementKind;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.ObjectiveElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/** Edits a scenario into that of its own rest, and leaves alone whatever has not changed. */
final class RestScenario {
    private RestScenario() {}

    /** Makes the scenario of the whole transfer say what the rest is. */
    static void apply(Scenario scenario, TransferProblem whole, TransferProblem rest) {
        TargetElement target = scenario.getTarget();
        InitialElement before = scenario.getInitial();
        // The rest's moving target has coasted under all of the gravity already.
        scenario.setTarget(null);
        Scenarios.setDeparture(scenario, rest.departure());
        scenario.setTarget(target);
        rest.target().conditions(Condition.Moving.class).forEach(moving -> {
            target.setEquinoctial(null);
            target.setKeplerian(Orbits.keplerian(moving.orbit()));
            target.getKeplerian().setKind(ElementKind.OSCULATING);
        });
        InitialElement initial = scenario.getInitial();
        initial.getKeplerian().setKind(ElementKind.OSCULATING);
        Stream.of(Literals.ORBIT_ELEMENT__OBJECT_NAME, Literals.ORBIT_ELEMENT__OBJECT_ID)
                .filter(before::eIsSet)
                .forEach(name -> initial.eSet(name, before.eGet(name)));
        scenario.getSpacecraft().setMassKg(rest.spacecraft().mass());
        scenario.getSpacecraft().setThrustN(rest.spacecraft().thrust());
        scenario.setStudy(null);
        objective(scenario, rest);
        limits(scenario, whole, rest);
    }

    private static void objective(Scenario scenario, TransferProblem rest) {
        ObjectiveElement element = scenario.getObjective();
        if (element == null) {
            return;
        }
        Objective objective = rest.objective();
        // The bounds count on from the initial longitude as it is written.
        double turns = Orbits.orbit(scenario.getInitial()).orElseThrow().trueLongitude()
                - rest.departure().orbit().trueLongitude();
        element.setAlpha(objective.alpha());
        bound(
                element,
                Literals.OBJECTIVE_ELEMENT__MIN_DAYS,
                objective.duration().min() / Objective.DAY);
        bound(
                element,
                Literals.OBJECTIVE_ELEMENT__MAX_DAYS,
                objective.duration().max() / Objective.DAY);
        bound(
                element,
                Literals.OBJECTIVE_ELEMENT__MIN_LONGITUDE_DEG,
                toDegrees(objective.finalLongitude().min() + turns));
        bound(
                element,
                Literals.OBJECTIVE_ELEMENT__MAX_LONGITUDE_DEG,
                toDegrees(objective.finalLongitude().max() + turns));
    }

    private static void bound(EObject owner, EAttribute attribute, double value) {
        if (Double.isFinite(value)) {
            owner.eSet(attribute, Numbers.round(value, 14));
        } else {
            owner.eUnset(attribute);
        }
    }

    private static void limits(Scenario scenario, TransferProblem whole, TransferProblem rest) {
        if (rest.minAltitude() != whole.minAltitude()) {
            if (scenario.getLimits() == null) {
                scenario.setLimits(ScenarioFactory.eINSTANCE.createLimitsElement());
            }
            scenario.getLimits().setMinAltitudeKm(rest.minAltitude() / 1000);
        }
        Limit dose = Limit.MAX_PROTON_FLUENCE;
        if (rest.limits().has(dose)) {
            scenario.getLimits().setMaxProtonFluence(Numbers.round(rest.limits().get(dose) / dose.unitSize(), 9));
        }
        List<Outage> outages = whole.limits().outages();
        for (int i = outages.size() - 1; i >= 0; i--) {
            if (!rest.limits().outages().contains(outages.get(i))) {
                scenario.getOperations().getOutage().remove(i);
            }
        }
    }
}
