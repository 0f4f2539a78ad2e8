package org.volute.cli.internal;

import org.volute.core.Environment;
import org.volute.model.ScenarioDocument;

/** Loads EMF and Orekit on the second core, while the first parses the arguments. */
final class WarmUp {
    private final Thread thread = new Thread(WarmUp::load, "Volute warm-up");

    WarmUp() {
        thread.setDaemon(true);
        thread.start();
    }

    private static void load() {
        ScenarioDocument.parse("<scenario xmlns='urn:volute:scenario:1'/>", "");
        Environment.builtIn().utc();
    }

    /** Waits for the end. Two threads that initialise those libraries' classes at once could block each other. */
    void await() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
