package org.volute.model.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.core.CentralBody;
import org.volute.core.Environment;
import org.volute.core.Estimate;
import org.volute.core.ForceFaults;
import org.volute.core.Orbit;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.Finding.Severity;
import org.volute.model.scenario.CentralBodyElement;
import org.volute.model.scenario.ForceElement;
import org.volute.model.scenario.ForcesElement;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.ParameterElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** The rules on a scenario's forces. */
final class ForceRules {
    /** A zonal that is typed counts as the field's own if it is this near: seven digits of J2. */
    private static final double SAME_ZONAL = 1e-9;

    /** Areas for each kg (m²/kg): the most that a spacecraft without a sail has, and more than any sail that has flown. */
    private static final double LARGE_AREA = 1;

    private static final double ABSURD_AREA = 100;

    private final Validator validator;
    private final Scenario scenario;

    ForceRules(Validator validator, Scenario scenario) {
        this.validator = validator;
        this.scenario = scenario;
    }

    /** Checks the degree, and that the scenario gives no other zonals beside it. */
    void checkField(ForcesElement forces) {
        if (forces.getGravityDegree() == 1) {
            validator.error(
                    forces,
                    Literals.FORCES_ELEMENT__GRAVITY_DEGREE,
                    "gravityDegree is 1, but must be 2 or more, or 0 for no field: about its centre of mass the Earth has no terms of degree 1.");
        } else if (forces.getGravityDegree() > 1 && scenario.getCentralBody() != null) {
            CentralBody field = Converter.body(scenario);
            checkZonal(Literals.CENTRAL_BODY_ELEMENT__J2, field.j2());
            checkZonal(Literals.CENTRAL_BODY_ELEMENT__J3, field.j3());
            checkZonal(Literals.CENTRAL_BODY_ELEMENT__J4, field.j4());
        }
    }

    private void checkZonal(EAttribute zonal, double ofField) {
        CentralBodyElement body = scenario.getCentralBody();
        double typed = (Double) body.eGet(zonal);
        if (body.eIsSet(zonal) && new Field(zonal).allows(typed) && Math.abs(typed - ofField) > SAME_ZONAL) {
            validator.error(
                    body,
                    zonal,
                    zonal.getName() + " is " + Numbers.format(typed) + ", but gravityDegree=\""
                            + ForceReader.gravityDegree(scenario) + "\" puts EGM96 in its place, where it is "
                            + Numbers.format(ofField, 9) + ". Leave out " + zonal.getName() + " or gravityDegree.");
        }
    }

    /** Checks that a contributed force, and each of its parameters, is named once. */
    void checkNames(ForceElement force) {
        if (force.getId().isEmpty()) {
            validator.error(force, Literals.FORCE_ELEMENT__ID, "id is empty, but must name an installed force.");
        } else if (scenario.getForce().stream()
                .takeWhile(other -> other != force)
                .anyMatch(earlier -> force.getId().equals(earlier.getId()))) {
            validator.error(
                    force, Literals.FORCE_ELEMENT__ID, Words.quote(force.getId()) + " is given twice. Keep one.");
        }
        Set<String> names = new HashSet<>();
        for (ParameterElement parameter : force.getParameter()) {
            if (!names.add(parameter.getName())) {
                validator.error(
                        parameter,
                        Literals.PARAMETER_ELEMENT__NAME,
                        Words.quote(parameter.getName()) + " is given twice. Keep one.");
            }
        }
    }

    /** Checks the forces against the spacecraft and the two orbits, in a scenario with no other error. */
    void checkMission(Estimate estimate) {
        if (scenario.getDrag() != null) {
            checkArea(scenario.getDrag(), Literals.DRAG_ELEMENT__AREA_M2);
        }
        if (scenario.getRadiationPressure() != null) {
            checkArea(scenario.getRadiationPressure(), Literals.RADIATION_PRESSURE_ELEMENT__AREA_M2);
        }
        if (scenario.getForces() != null && scenario.getForces().isMoon()) {
            checkApogee(scenario.getInitial(), estimate.from());
            checkApogee(scenario.getTarget(), estimate.to());
        }
    }

    private void checkArea(EObject owner, EAttribute area) {
        double mass = scenario.getSpacecraft().getMassKg();
        double perKg = (Double) owner.eGet(area) / mass;
        if (perKg > LARGE_AREA) {
            boolean absurd = perKg > ABSURD_AREA;
            validator.add(
                    absurd ? Severity.ERROR : Severity.WARNING,
                    owner,
                    Optional.of(area),
                    "areaM2=" + new Field(area).format(owner) + " on massKg=" + Numbers.format(mass) + " is "
                            + Numbers.format(perKg, 3) + " m² a kg, "
                            + (absurd
                                    ? "but at most " + Numbers.format(ABSURD_AREA) + " is allowed"
                                    : "as much as a sail has")
                            + ". About 0.01 is usual: check the units of both.");
        }
    }

    private void checkApogee(OrbitElement element, Orbit orbit) {
        ForceFaults.ofApogee(orbit)
                .ifPresent(message ->
                        validator.add(Severity.ERROR, element.eContents().get(0), Optional.empty(), message));
    }

    /** Checks that the environment has the field and the contributed forces, in a scenario with no other error. */
    void checkAvailable(Environment environment) {
        if (ForceReader.gravityDegree(scenario) == 0 && scenario.getForce().isEmpty()) {
            return;
        }
        TransferProblem problem = Converter.toProblem(scenario, environment, List.of());
        ForceFaults.ofDegree(problem)
                .ifPresent(message ->
                        validator.error(scenario.getForces(), Literals.FORCES_ELEMENT__GRAVITY_DEGREE, message));
        for (int i = 0; i < scenario.getForce().size(); i++) {
            for (ForceFaults.Fault fault :
                    ForceFaults.of(problem.forces().contributed().get(i), problem)) {
                report(scenario.getForce().get(i), fault);
            }
        }
    }

    private void report(ForceElement force, ForceFaults.Fault fault) {
        force.getParameter().stream()
                .filter(parameter -> fault.parameter().equals(Optional.of(parameter.getName())))
                .findFirst()
                .ifPresentOrElse(
                        parameter -> validator.error(parameter, Literals.PARAMETER_ELEMENT__VALUE, fault.message()),
                        () -> validator.error(force, Literals.FORCE_ELEMENT__ID, fault.message()));
    }
}
