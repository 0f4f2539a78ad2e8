package org.volute.guidance;

import java.util.List;
import java.util.function.Supplier;
import org.volute.core.Workers;
import org.volute.dynamics.Model;

/**
 * Steers towards a model's target. Implementations are thread-safe, and give the same flights for any number of
 * workers. Missing the target is a result, not an exception. The service with the highest ranking is used.
 */
public interface Guidance {
    /**
     * Offers starting points to the optimiser, which tries the next one when one leads nowhere. They should thrust
     * whenever they can: the optimiser finds the coast arcs, and asks with a weaker engine if it wants a slower start.
     *
     * @return at least one flight, the most promising first; each is flown when it is asked for
     * @throws java.util.concurrent.CancellationException if the workers are told to stop
     */
    List<Supplier<Flight>> seeds(Model model, Workers workers);

    /**
     * Flies the law as well as it can for the model's objective, accurately enough to show to the user.
     *
     * @throws java.util.concurrent.CancellationException if the workers are told to stop
     */
    default Flight guess(Model model, Workers workers) {
        return seeds(model, workers).get(0).get();
    }
}
