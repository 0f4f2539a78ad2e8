package org.volute.collocation.internal.mesh;

import java.util.function.Supplier;

/**
 * A path from which a mesh can be filled.
 *
 * @param schedule what its independent variable stands for
 * @param readers makes a reader for each thread
 */
public record Source(Schedule schedule, Supplier<Reader> readers) {
    /** Evaluates the path at any τ from 0 to the schedule's end. Not thread-safe. */
    public interface Reader {
        /** Writes the state. */
        void state(double tau, double[] y);

        /** Writes the costate; zero for a guess. */
        void costate(double tau, double[] costate);

        /** Writes the unit thrust direction, and returns the throttle. */
        double control(double tau, double[] direction);
    }

    /** {@return a new reader} */
    public Reader reader() {
        return readers.get();
    }

    /** {@return this path seen on another schedule} */
    public Source on(Schedule other, Rescaling change) {
        return new Source(other, () -> new Reschedule(reader(), schedule, other, change));
    }
}
