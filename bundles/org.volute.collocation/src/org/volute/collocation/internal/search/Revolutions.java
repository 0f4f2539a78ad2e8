package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

/** The lengths of transfer (rad) at which the search changes its ways. */
final class Revolutions {
    /** Under this, the minima of the cost by the final angle differ too much for {@link PhaseCostModel}. */
    static final double SHORT = 30 * TURN;
    /** Over this, a compressed mesh saves more than the extra solves cost. */
    static final double COMPRESSIBLE = 50 * TURN;
    /** Over this, neighbouring minima cost nearly the same. */
    static final double LONG = 100 * TURN;
    /** Over this, one revolution more costs less than the error of any model, and a second try takes seconds. */
    static final double MANY = 250 * TURN;

    private Revolutions() {}
}
