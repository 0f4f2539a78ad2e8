package org.volute.sweep;

/** Follows a sweep and can stop it. Reports come one at a time, from any thread, and must return quickly. */
public interface SweepListener {
    /** Hears nothing and never cancels. */
    SweepListener SILENT = new SweepListener() {};

    /** {@return whether to stop} It is asked from several threads, many times a second. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * A point has a result, or a better one than before, and it is safe on disk.
     *
     * @param finished how many points now have a result, those of earlier runs included
     */
    default void point(Point point, int finished) {}

    /** Something happens that is worth a sentence to the user. */
    default void stage(String sentence) {}
}
