package org.volute.guidance.internal;

/** How carefully a flight is made. */
enum Fidelity {
    /** To compare tunings: one revolution stands for many, so that any transfer takes a few dozen. */
    SKETCH(16, 30, 3),
    /** To start the optimiser, which finishes the transfer better than the law can. */
    SEED(24, 30, 3),
    /** To show: the real shadow, with short steps on its edges, and as close to the target as is sensible. */
    RESULT(72, Double.POSITIVE_INFINITY, 12);

    final int stepsPerRevolution;
    /** The highest gain of the shadow. */
    final double gain;
    /** The flight ends where the delta-v spent, plus this many times the delta-v to go, is least. */
    final double patience;

    Fidelity(int stepsPerRevolution, double gain, double patience) {
        this.stepsPerRevolution = stepsPerRevolution;
        this.gain = gain;
        this.patience = patience;
    }
}
