package org.volute.collocation.internal.mesh;

/** Where a new mesh takes its controls from. */
public enum Seeding {
    /** From the costates, by the minimum principle. They are smooth even where the controls jump. */
    COSTATES,
    /** From the controls themselves, for a guess or an unconverged iterate, whose costates mean little. */
    CONTROLS
}
