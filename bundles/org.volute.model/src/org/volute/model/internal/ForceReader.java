package org.volute.model.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.volute.core.Forces;
import org.volute.model.Field;
import org.volute.model.scenario.ForceElement;
import org.volute.model.scenario.ForcesElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** Reads a scenario's forces into the core's description of them. */
final class ForceReader {
    private ForceReader() {}

    /** {@return the forces of a scenario that has no errors} */
    static Forces forces(Scenario scenario) {
        ForcesElement pulls = (ForcesElement) Converter.orDefault(scenario, Literals.SCENARIO__FORCES);
        return new Forces(
                pulls.isSun(),
                pulls.isMoon(),
                gravityDegree(scenario),
                Optional.ofNullable(scenario.getDrag())
                        .map(drag -> new Forces.Drag(
                                drag.getAreaM2(), drag.getCoefficient(), drag.getSolarFlux(), drag.getAp())),
                Optional.ofNullable(scenario.getRadiationPressure())
                        .map(light -> new Forces.RadiationPressure(light.getAreaM2(), light.getCoefficient())),
                scenario.getForce().stream().map(ForceReader::contributed).toList());
    }

    /** {@return the degree of EGM96; 0 if there is none, or it is not allowed} */
    static int gravityDegree(Scenario scenario) {
        ForcesElement pulls = scenario.getForces();
        double degree = pulls == null ? 0 : pulls.getGravityDegree();
        return degree >= 2 && new Field(Literals.FORCES_ELEMENT__GRAVITY_DEGREE).allows(degree) ? (int) degree : 0;
    }

    private static Forces.Contributed contributed(ForceElement force) {
        Map<String, String> values = new LinkedHashMap<>();
        force.getParameter().forEach(parameter -> values.put(parameter.getName(), parameter.getValue()));
        return new Forces.Contributed(force.getId(), values);
    }
}
