package org.volute.dynamics;

import java.util.function.Supplier;

/**
 * A path on which a model can be {@linkplain Model#correctedAlong corrected}. Thread-safe.
 *
 * @param end the last value of the independent variable (rad)
 * @param real whether its times go with its phases. On a compressed mesh they do not, and what turns with the Earth or the
 *     Moon cannot be placed
 * @param readers makes a reader for each thread
 * @since 1.1
 */
public record Course(double end, boolean real, Supplier<Reader> readers) {
    /** Reads the path. */
    @FunctionalInterface
    public interface Reader {
        /** Writes the {@link State} at a value (rad) of the independent variable, from 0 to the end. */
        void state(double angle, double[] y);
    }
}
