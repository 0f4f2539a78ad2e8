package org.volute.flight;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.CentralBody;
import org.volute.core.Eclipse;
import org.volute.core.Forces;
import org.volute.core.RotatingEarth;

/**
 * Chooses the angle over which five samples integrate a problem's small forces. It foresees what changes them: the
 * apoapsis, the tide, the field's shortest waves, the air about a perigee and the edge of the shadow. Not thread-safe.
 */
final class PanelRule {
    /** The panel (rad) on a circle, for a force with two or three waves a revolution. */
    private static final double WIDEST = 1.2;

    /** Nothing is known of a contributed force, so it gets 50 samples a revolution. */
    private static final double WIDEST_FOR_UNKNOWN = 0.6;

    /** The splitting errs with the square of a force, so panels narrow where the tide is above this share of gravity. */
    private static final double WEAK_TIDE = 1e-4;

    private static final double MOON_DISTANCE = 3.85e8;

    /** Keeps a flight that is diverging moving until it is found out (rad). */
    private static final double NARROWEST = 1e-4;

    /** The phase (rad) of the field's shortest wave across a panel. Gauss's rule then errs by a thousandth of that wave. */
    private static final double PHASE = 8;

    /** A degree n does not count where (R/r)^n is below this. */
    private static final double FADED = 1e-4;

    /** The most that the altitude may change across a panel, in scale heights of the air. */
    private static final double SCALE_HEIGHTS = 3;

    /** The shadow's edge is sought at this spacing (rad). It is wider than the error of an edge that was foreseen. */
    private static final double SCAN = 0.05;

    private static final int BISECTIONS = 8;

    private final ForceModels models;
    private final Forces forces;
    private final CentralBody body;
    private final Shadow shadow;

    PanelRule(ForceModels models) {
        this.models = models;
        forces = models.problem().forces();
        body = models.problem().body();
        shadow = new Shadow(Eclipse.DEFAULT, body.radius());
    }

    /**
     * {@return the angle (rad) of the panel that starts at a state, with the sign of the scale}
     *
     * @param scale 1, or less for narrower panels; negative to fly backwards
     */
    double width(FlightState state, double scale) {
        double widest = forces.contributed().isEmpty() ? WIDEST : WIDEST_FOR_UNKNOWN;
        double width = widest / Math.sqrt(state.stiffness(body.mu()) * (1 + tide(state) / WEAK_TIDE));
        double lowest = Math.min(state.radius(), radiusAfter(state, Math.copySign(width, scale)));
        width = Math.min(width, PHASE / wavesPerRadian(state, lowest));
        if (forces.drag().isPresent() && lowest < body.radius() + Forces.Drag.CEILING) {
            width = Math.min(width, throughAir(state));
        }
        width = scale * Math.max(NARROWEST, width);
        return forces.radiationPressure().isPresent() ? upToShadowEdge(state, width) : width;
    }

    /** The Moon's tide as a share of gravity, roughly. The Sun's is half of it. */
    private double tide(FlightState state) {
        return forces.moon() || forces.sun()
                ? 2 * Forces.MOON_MU / body.mu() * Math.pow(state.radius() / MOON_DISTANCE, 3)
                : 0;
    }

    /** The field's waves pass with the motion over the ground and in height, and the orbit's own axes add two. */
    private double wavesPerRadian(FlightState state, double lowest) {
        double felt = Math.log(FADED) / Math.min(-1e-9, Math.log(body.radius() / lowest));
        double degree = Math.min(felt, forces.gravityDegree() > 0 ? forces.gravityDegree() : 4);
        double spin = forces.gravityDegree() > 0 ? RotatingEarth.SPIN * state.secondsPerRadian() : 0;
        double overGround = state.fromLocal(0, 0, 1).distance(new Vector3D(0, 0, spin));
        return 2 + degree * Math.hypot(overGround, state.climb());
    }

    /** The angle in which the radius, as a parabola, changes by so many scale heights. */
    private double throughAir(FlightState state) {
        double r = state.radius();
        // A low estimate of the scale height (m): 6 km at an altitude of 100 km, 19 km at 200 km, 51 km at 400 km.
        double change = SCALE_HEIGHTS * Math.max(6e3, 0.16 * (r - body.radius() - 80e3));
        double slope = r * Math.abs(state.climb());
        double bend = r * Math.abs(1 - r / semiLatusRectum(state));
        return 2 * change / (slope + Math.sqrt(slope * slope + 2 * bend * change));
    }

    /** Sunlight all but jumps at the shadow's edge, so a panel ends there. */
    private double upToShadowEdge(FlightState state, double width) {
        double step = Math.copySign(SCAN, width);
        double before = step / 10;
        boolean dark = isDarkAfter(state, before);
        while (Math.abs(before) < Math.abs(width)) {
            double after = Math.abs(before + step) < Math.abs(width) ? before + step : width;
            if (isDarkAfter(state, after) != dark) {
                for (int i = 0; i < BISECTIONS; i++) {
                    double middle = (before + after) / 2;
                    if (isDarkAfter(state, middle) == dark) {
                        before = middle;
                    } else {
                        after = middle;
                    }
                }
                return (before + after) / 2;
            }
            before = after;
        }
        return width;
    }

    private boolean isDarkAfter(FlightState state, double angle) {
        double r = radiusAfter(state, angle);
        Vector3D sun = models.sun(state.time() + angle * r * state.radius() / state.momentum());
        return shadow.hidesCentre(sun, state.fromLocal(r * Math.cos(angle), r * Math.sin(angle), 0));
    }

    /** The radius (m) on the osculating conic, held to ten times the present one. */
    private double radiusAfter(FlightState state, double angle) {
        double inverse = 1 / state.radius();
        double mean = 1 / semiLatusRectum(state);
        return 1
                / Math.max(
                        inverse / 10,
                        mean + (inverse - mean) * Math.cos(angle) - inverse * state.climb() * Math.sin(angle));
    }

    private double semiLatusRectum(FlightState state) {
        double momentum = state.momentum();
        return momentum * momentum / body.mu();
    }
}
