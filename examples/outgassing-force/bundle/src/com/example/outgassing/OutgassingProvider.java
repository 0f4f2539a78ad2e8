package com.example.outgassing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orekit.forces.ForceModel;
import org.osgi.service.component.annotations.Component;
import org.volute.core.ForceProvider;
import org.volute.core.ForceProvider.Parameter;
import org.volute.core.Objective;
import org.volute.core.TransferProblem;

/** Offers {@link Outgassing} to scenarios, and reads its parameters. */
@Component
public final class OutgassingProvider implements ForceProvider {
    private static final String FORCE = "forceN";
    private static final String HALF_LIFE = "halfLifeDays";

    @Override
    public String id() {
        return "com.example.outgassing";
    }

    @Override
    public String description() {
        return "Outgassing along the track";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter(FORCE, "The push at the epoch (N); negative against the motion.", Optional.empty()),
                new Parameter(HALF_LIFE, "The time in which the push halves (days).", Optional.of("30")));
    }

    @Override
    public ForceModel create(Map<String, String> parameters, TransferProblem problem) {
        double most = problem.spacecraft().thrust() / 10;
        return new Outgassing(
                problem.departure().epoch(),
                number(parameters, FORCE, -most, most),
                number(parameters, HALF_LIFE, 1, 36_525) * Objective.DAY);
    }

    /** A message that names the parameter is shown at that parameter's line. */
    private static double number(Map<String, String> parameters, String name, double min, double max) {
        String text = parameters.get(name);
        String refusal =
                name + " is \"" + text + "\", but must be a number from " + (float) min + " to " + (float) max + ".";
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(refusal, e);
        }
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(refusal);
        }
        return value;
    }
}
