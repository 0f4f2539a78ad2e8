package org.volute.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the search tried, and on what grounds it calls its result optimal.
 *
 * @param attempts in the order in which they ended
 * @param remainingGain the share of the cost that other controls could save, to first order; empty without an optimum
 * @param weakerTests the tests that stood in for the usual ones; mostly none
 * @since 1.1
 */
public record SearchRecord(List<Attempt> attempts, OptionalDouble remainingGain, List<WeakerTest> weakerTests) {
    /** The record of a guess, or of a result from before the search kept one. */
    public static final SearchRecord NONE = new SearchRecord(List.of(), OptionalDouble.empty(), List.of());

    /** A test of optimality that asks less than the usual one. */
    public enum WeakerTest {
        /** The solver stopped because its cost stayed level, not because its steps became short. */
        STALL_ACCEPTED("The solver stalled short of its tolerance, and was stopped when the cost no longer fell."),
        /** The minimum principle holds only away from the altitude limit. */
        FLOOR_LEFT_OUT("The revolutions that touch the altitude limit were left out of the test of optimality."),
        /** The terminal conditions hold to the mesh's tolerance, not to the solver's. */
        TARGET_GRAZED("The transfer only grazes its target: it arrives within the mesh's tolerance, and with any less"
                + " thrust it would have to wait for a later revolution."),
        /** The linear model left it open whether a cheaper window can be flown, and only the solver says that it cannot. */
        WINDOW_RULED_OUT("A cheaper arrival is just at the limit of the engine, and the solver found no way to fly it."
                + " With slightly more thrust, the cost may fall by a step."),
        /** The steering and the switches are optimal, but first order does not rule out another sequence of burns. */
        SEQUENCE_KEPT(
                "The plan is optimal for its sequence of burns. No better sequence within the limits was found, but none is ruled out.");

        private final String warning;

        WeakerTest(String warning) {
            this.warning = warning;
        }

        /** {@return the name in result files} */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** {@return a sentence for the user} */
        public String warning() {
            return warning;
        }
    }

    /** Copies the lists. */
    public SearchRecord {
        attempts = List.copyOf(attempts);
        weakerTests = List.copyOf(weakerTests);
    }

    /** {@return the attempt that gave the result, if one did} */
    public Optional<Attempt> winner() {
        return attempts.stream()
                .filter(attempt -> attempt.ending() == Attempt.Ending.ACCEPTED)
                .findFirst();
    }
}
