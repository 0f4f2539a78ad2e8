package org.volute.benchmark;

import java.io.IOException;
import org.volute.planner.RefusedException;

/** One measurement of {@code volute benchmark}. Register it as a service, and the command runs it. */
public interface Section {
    /** {@return the word that selects this section on the command line} */
    String id();

    /** {@return what is measured, in one line for people} */
    String title();

    /** {@return whether it runs when no section is named} */
    default boolean byDefault() {
        return true;
    }

    /**
     * Measures. What does not finish is a row that says so, not an exception.
     *
     * @throws RefusedException if there is nothing to measure; the message is printed in place of the table
     */
    Table run(Bench bench) throws RefusedException, IOException;
}
