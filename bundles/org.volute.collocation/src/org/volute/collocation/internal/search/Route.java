package org.volute.collocation.internal.search;

import org.volute.collocation.internal.program.Failure;

/** One way of looking for the optimum. */
interface Route {
    /** {@return the name in the record of attempts} */
    String name();

    /** {@return whether this route is worth its time, after the attempts so far} */
    boolean applies(Attempts attempts);

    /** Adds its attempts. A failure that it throws is recorded for it. */
    void run(Attempts attempts) throws Failure;
}
