package org.volute.collocation.internal.mesh;

import java.util.Arrays;
import org.volute.collocation.solver.Throttle;

/**
 * What the throttle is along a mesh: one thing throughout, or arcs that are on and off in turn. Each switch between arcs
 * lies in a short window, which becomes a segment with a free constant throttle; solving for that moves the switch.
 */
public final class ThrottlePlan {
    /** Full throttle throughout. */
    public static final ThrottlePlan FULL = new ThrottlePlan(Throttle.FULL, new double[0]);

    /** A free throttle at every collocation point. */
    public static final ThrottlePlan FREE = new ThrottlePlan(Throttle.NODAL, new double[0]);

    private final Throttle first;
    /** The start and the end of each window, in order. */
    private final double[] borders;

    ThrottlePlan(Throttle first, double[] borders) {
        this.first = first;
        this.borders = borders;
    }

    /** {@return whether there are arcs and windows} */
    public boolean isSwitched() {
        return this != FULL && this != FREE;
    }

    double[] borders() {
        return borders;
    }

    Throttle at(double tau) {
        return passed(tau) % 2 == 1 ? Throttle.CONSTANT : arcBefore(tau);
    }

    /** {@return the throttle of the arc at τ, or of the one before the window at τ} */
    public Throttle arcBefore(double tau) {
        if (passed(tau) / 2 % 2 == 0) {
            return first;
        }
        return first == Throttle.OFF ? Throttle.FULL : Throttle.OFF;
    }

    private int passed(double tau) {
        int found = Arrays.binarySearch(borders, tau);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
