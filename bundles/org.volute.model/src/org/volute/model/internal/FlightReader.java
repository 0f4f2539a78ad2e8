package org.volute.model.internal;

import static java.lang.Math.toRadians;

import java.util.OptionalDouble;
import org.orekit.utils.Constants;
import org.volute.core.ArrivalBox;
import org.volute.core.FlightErrors;
import org.volute.core.Objective;
import org.volute.model.scenario.ArrivalBoxElement;
import org.volute.model.scenario.ErrorsElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** Reads a scenario's errors and its arrival box into the core's description of them. */
final class FlightReader {
    private FlightReader() {}

    /** {@return the errors of a valid scenario} */
    static FlightErrors errors(Scenario scenario) {
        ErrorsElement errors = (ErrorsElement) Converter.orDefault(scenario, Literals.SCENARIO__ERRORS);
        return new FlightErrors(
                errors.getThrustBiasPercent() / 100,
                toRadians(errors.getPointingDeg()),
                1000 * errors.getInjectionKm(),
                errors.getInjectionMS(),
                errors.getThrustNoisePercent() / 100,
                1000 * errors.getTrackingKm(),
                errors.getTrackingMS(),
                errors.getOutagesPerYear() / Constants.JULIAN_YEAR,
                errors.getOutageHours() * LimitReader.HOUR,
                errors.getReplanDays() * Objective.DAY);
    }

    /** {@return the arrival box of a valid scenario} */
    static ArrivalBox box(Scenario scenario) {
        ArrivalBoxElement box = (ArrivalBoxElement) Converter.orDefault(scenario, Literals.SCENARIO__ARRIVAL_BOX);
        return new ArrivalBox(
                box.isSetAKm() ? OptionalDouble.of(1000 * box.getAKm()) : OptionalDouble.empty(),
                box.getE(),
                toRadians(box.getPlaneDeg()),
                toRadians(box.getLongitudeDeg()));
    }
}
