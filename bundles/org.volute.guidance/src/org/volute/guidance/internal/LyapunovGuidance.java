package org.volute.guidance.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.volute.core.Workers;
import org.volute.dynamics.Model;
import org.volute.guidance.Flight;
import org.volute.guidance.Guidance;

/** The guidance law of Leomanni et al., section 5, for any target, with its three parameters tuned automatically. */
@Component
public final class LyapunovGuidance implements Guidance {
    /** Sketches whose times are closer than this share are taken for the same flight. */
    private static final double ALIKE = 1e-4;
    /** A sketch is only a rough guide, so this many of the best are flown in full for a guess. */
    private static final int FINALISTS = 3;

    @Override
    public List<Supplier<Flight>> seeds(Model model, Workers workers) {
        List<Supplier<Flight>> seeds = new ArrayList<>();
        double previous = 0;
        for (Trial sketch : new Tuner(model, workers).rankWeights(false)) {
            if (seeds.isEmpty() || sketch.days() > previous * (1 + ALIKE)) {
                Tuning tuning = sketch.tuning();
                seeds.add(() -> fly(model, tuning, Fidelity.SEED, workers).flight());
                previous = sketch.days();
            }
        }
        return seeds;
    }

    @Override
    public Flight guess(Model model, Workers workers) {
        Tuner tuner = new Tuner(model, workers);
        Trial fastest = tuner.rankWeights(true).stream()
                .limit(FINALISTS)
                .map(sketch -> fly(model, sketch.tuning(), Fidelity.RESULT, workers))
                .min(Comparator.comparingDouble(Trial::days))
                .orElseThrow();
        Stream<Trial> coasting = tuner.rankCutoffs(fastest.tuning()).stream()
                .limit(FINALISTS)
                .map(sketch -> fly(model, sketch.tuning(), Fidelity.RESULT, workers));
        return Stream.concat(Stream.of(fastest), coasting)
                .min(Comparator.comparingDouble(tuner::cost))
                .orElseThrow()
                .flight();
    }

    private static Trial fly(Model model, Tuning tuning, Fidelity fidelity, Workers workers) {
        return new Pilot(model, model.target(), tuning, fidelity).fly(workers);
    }
}
