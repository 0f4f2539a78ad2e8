package org.volute.model.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.orekit.time.TimeScale;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Objective;
import org.volute.core.Outage;
import org.volute.core.text.Epoch;
import org.volute.core.text.TextException;
import org.volute.model.scenario.OperationsElement;
import org.volute.model.scenario.OutageElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** Reads a scenario's operations and limits into the core's description of them. */
final class LimitReader {
    static final double HOUR = 3600;

    private LimitReader() {}

    /** {@return the limits of a scenario that has no errors} */
    static Limits limits(Scenario scenario, TimeScale utc) {
        OperationsElement operations = operations(scenario);
        Map<Limit, Double> values = new EnumMap<>(Limit.class);
        for (EObject owner : List.of(operations, Converter.orDefault(scenario, Literals.SCENARIO__LIMITS))) {
            for (Limit limit : Limit.values()) {
                if (owner.eClass().getEStructuralFeature(limit.key()) instanceof EAttribute given
                        && owner.eIsSet(given)) {
                    // Adding 0 makes a typed -0 the 0 that limits nothing.
                    values.put(limit, (Double) owner.eGet(given) * limit.unitSize() + 0.0);
                }
            }
        }
        return new Limits(
                values,
                operations.getOutage().stream()
                        .map(outage -> outage(outage, utc))
                        .toList());
    }

    /** {@return the scenario's operations, or else new ones that limit nothing} */
    static OperationsElement operations(Scenario scenario) {
        return (OperationsElement) Converter.orDefault(scenario, Literals.SCENARIO__OPERATIONS);
    }

    /** {@return the time (s) from one start to the next; infinite for a single outage} */
    static double period(OutageElement outage) {
        return outage.isSetEveryDays() ? outage.getEveryDays() * Objective.DAY : Double.POSITIVE_INFINITY;
    }

    private static Outage outage(OutageElement outage, TimeScale utc) {
        try {
            return new Outage(Epoch.parse(outage.getStart()).in(utc), outage.getHours() * HOUR, period(outage));
        } catch (TextException e) {
            throw new IllegalStateException("The scenario was validated.", e);
        }
    }
}
