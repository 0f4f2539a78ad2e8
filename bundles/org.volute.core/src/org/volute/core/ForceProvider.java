package org.volute.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orekit.forces.ForceModel;

/**
 * The service by which a bundle contributes a force. A scenario names it by its id. No derivatives are asked for, so the
 * model's methods for fields are never called. Implementations are thread-safe.
 *
 * <p>A model is asked for its acceleration alone, with the values of its parameter drivers, after one call of {@code init}.
 * It is sampled some 50 times a revolution, in any order of time, so it must be a function of the state and smooth on that
 * scale. No event is located and only the engine uses up mass: a model that has event detectors, or that changes the
 * mass, is refused. One whose detectors merely mark kinks, as at a shadow's edge, may be wrapped to hide them.
 *
 * @since 1.1
 */
public interface ForceProvider {
    /**
     * A value that a scenario may give.
     *
     * @param name its name there
     * @param description one line, with the unit
     * @param fallback the value if it is left out; empty if it must be given
     */
    record Parameter(String name, String description, Optional<String> fallback) {}

    /** {@return the name in a scenario, such as {@code com.example.albedo}} */
    String id();

    /** {@return one line for the user} */
    String description();

    /** {@return the values that it takes} */
    List<Parameter> parameters();

    /**
     * {@return a new model, for one thread} Its states are in the departure's frame, with the spacecraft's mass and with an
     * attitude that is aligned with that frame.
     *
     * @param parameters a value for each of the {@link #parameters()}
     * @param problem the transfer; take frames and time scales from its departure's environment
     * @throws IllegalArgumentException with a message for the user, if a value is not allowed
     */
    ForceModel create(Map<String, String> parameters, TransferProblem problem);
}
