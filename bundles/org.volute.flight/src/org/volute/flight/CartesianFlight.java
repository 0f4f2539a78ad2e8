package org.volute.flight;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A flight under a problem's forces, in Cartesian coordinates, steered by the swept angle or by the clock.
 *
 * <p>The central pull, the zonals and the engine are integrated by the eighth-order Dormand-Prince method. All else is a thousand
 * times smaller and fifty times dearer, so it is split off: the path is cut into panels of swept angle, and at the five
 * Gauss points of each the velocity takes the impulse that Gauss's rule gives that point. This is the splitting SABA of
 * Laskar and Robutel (2001). For small forces of a share ε of gravity and panels of width w, it errs by terms in ε w¹⁰ and
 * ε² w². Between the ends of a panel the velocity is off by a part of an impulse, which does not add up.
 *
 * <p>A flight that diverges stops at a state that is not {@linkplain FlightState#isSound sound}. Not thread-safe.
 */
public final class CartesianFlight {
    /** Five-point Gauss quadrature on [0, 1]. */
    private static final double[] NODES = {
        0.046910077030668004, 0.23076534494715845, 0.5, 0.7692346550528415, 0.953089922969332
    };

    private static final double[] WEIGHTS = {
        0.11846344252809454, 0.23931433524968324, 0.28444444444444444, 0.23931433524968324, 0.11846344252809454
    };

    /** The step (rad) on a circle, where the flight chooses its own. A revolution then errs by less than 1e-12. */
    private static final double STEP = 0.1;

    /** An impulse of this share of the speed is no perturbation: the spacecraft is falling through the air. */
    private static final double LARGEST_IMPULSE = 0.1;

    private final ForceModels forces;
    private final ZonalMotion motion;
    private final PanelRule panels;
    private final double end;

    /** The scale of the panels, negative if the flight runs backwards. */
    private final double scale;

    private FlightState state;
    private double panelStart;
    private double panelEnd;
    private int node;

    /**
     * Starts a flight.
     *
     * @param end the swept angle (rad) at which a panel ends, so that the state there is exact; it may be infinite, and the
     *     flight may go on past it. If it lies behind the start, the flight runs backwards
     * @param scale 1, or less to sample the small forces more often
     */
    public CartesianFlight(ForceModels forces, FlightState start, double end, double scale) {
        this.forces = forces;
        this.motion = new ZonalMotion(forces.problem());
        this.panels = new PanelRule(forces);
        this.end = end;
        this.scale = end < start.angle() ? -scale : scale;
        this.state = start;
        this.panelEnd = start.angle();
        openPanel();
    }

    /** {@return where the flight is} */
    public FlightState state() {
        return state;
    }

    /** {@return the next swept angle (rad) at which the flight must stop; infinite if there are no small forces} */
    public double nextStop() {
        if (forces.isZonalOnly()) {
            return scale * Double.POSITIVE_INFINITY;
        }
        return node < NODES.length ? panelStart + NODES[node] * (panelEnd - panelStart) : panelEnd;
    }

    /**
     * Flies to a swept angle (rad), in one step but for the stops on the way.
     *
     * @throws ForceException if a contributed force fails
     */
    public void stepTo(double angle, ThrustLaw law) {
        while (state.isSound() && isAtOrBefore(nextStop(), angle)) {
            state = motion.toAngle(state, nextStop(), law);
            if (state.isSound()) {
                sample();
            }
        }
        if (state.angle() != angle) {
            state = motion.toAngle(state, angle, law);
        }
    }

    /**
     * Flies to a time (s) in steps of its own, or until it is deep within the Earth.
     *
     * @throws ForceException if a contributed force fails
     */
    public void flyUntil(double time, ThrustLaw law) {
        while (isAloft() && state.time() != time) {
            double next = nextStep(nextStop());
            if (isAtOrBefore(next, state.angle() + (time - state.time()) / state.secondsPerRadian())) {
                stepTo(next, law);
            } else {
                state = motion.toTime(state, time, law);
            }
        }
    }

    /** {@return where one step to a swept angle (rad) leads from a state, without the small forces} The flight stays. */
    public FlightState preview(FlightState from, double angle, ThrustLaw law) {
        return motion.toAngle(from, angle, law);
    }

    /** {@return whether the state is sound, and not deep within the Earth} */
    public boolean isAloft() {
        return state.isSound() && state.radius() > forces.problem().body().radius() / 2;
    }

    /** Coasts to the end of the present panel, where the state is exact. */
    void finishPanel() {
        double goal = panelEnd;
        while (isAloft() && state.angle() != goal) {
            stepTo(nextStep(isAtOrBefore(nextStop(), goal) ? nextStop() : goal), ThrustLaw.COAST);
        }
        if (forces.isZonalOnly()) {
            openPanel();
        }
    }

    /** The angle at which a step of the flight's own choice ends, short of a limit. */
    private double nextStep(double limit) {
        double step = STEP / Math.sqrt(state.stiffness(forces.problem().body().mu()));
        double next = state.angle() + Math.copySign(Math.max(step, 4 * Math.ulp(state.angle())), scale);
        return isAtOrBefore(limit, next) ? limit : next;
    }

    private boolean isAtOrBefore(double angle, double other) {
        return scale > 0 ? angle <= other : angle >= other;
    }

    private void sample() {
        if (node == NODES.length) {
            openPanel();
            return;
        }
        Vector3D small = forces.acceleration(forces.state(state.time(), state.coordinates(), state.mass()))
                .subtract(motion.zonals(state.position()));
        Vector3D impulse = small.scalarMultiply(WEIGHTS[node++] * (panelEnd - panelStart) * state.secondsPerRadian());
        Vector3D velocity =
                impulse.getNorm() < LARGEST_IMPULSE * state.velocity().getNorm()
                        ? state.velocity().add(impulse)
                        : Vector3D.NaN;
        state = new FlightState(state.position(), velocity, state.mass(), state.time(), state.angle());
    }

    private void openPanel() {
        panelStart = panelEnd;
        panelEnd = panelStart + panels.width(state, scale);
        if (!isAtOrBefore(end, panelStart) && isAtOrBefore(end, panelEnd)) {
            panelEnd = end;
        }
        node = 0;
    }
}
