package org.volute.collocation;

/** Finds optimal transfers. Implementations are thread-safe, and their results do not depend on the number of workers. */
public interface Collocation {
    /** {@return the best transfer found} Failing, and being stopped, are results. */
    Optimum optimise(Job job);
}
