package org.volute.collocation.internal.burns;

/**
 * How far new burns may stray from a solution's own. It is the trust region of the {@link Scheduler}.
 *
 * @param inertia what a change must save, for each day of it
 * @param tracking what a change of the orbit costs that is worth all the thrust, as a multiple of that thrust
 * @param open the arc (rad) before the end in which there is no inertia
 */
public record Caution(double inertia, double tracking, double open) {
    /** For a bound on what any burns could gain. */
    public static final Caution NONE = new Caution(0, 0, 0);

    /** For a relaxed throttle: the burns may go anywhere, but must do what it does. */
    public static final Caution FAITHFUL = new Caution(0.004, 30, 0);

    /** For burns that may be better placed. */
    public static final Caution EAGER = new Caution(0.02, 8, 0);

    /** For burns that are to change only where they must. */
    public static final Caution RELUCTANT = new Caution(100, 30, 0);

    /** For burns whose end has moved, and may need another. */
    public static final Caution SLIDING = new Caution(100, 30, Math.PI);

    /** {@return this caution, so many times as great} */
    public Caution times(double factor) {
        return new Caution(factor * inertia, factor * tracking, open);
    }
}
