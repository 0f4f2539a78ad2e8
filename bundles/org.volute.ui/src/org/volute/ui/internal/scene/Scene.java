package org.volute.ui.internal.scene;

import java.util.List;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;

/**
 * What there is to see.
 *
 * @param bodyRadius the Earth's radius (m)
 * @param initial the orbit of departure
 * @param target the orbit of arrival
 * @param spiral the path between them; it may have no points
 * @param reach the distance from the centre (m) that the whole view shows
 */
public record Scene(double bodyRadius, Curve initial, Curve target, Spiral spiral, double reach) {
    /** {@return the scene that just holds the two orbits and the trajectory, which may be empty} */
    public static Scene of(double bodyRadius, Orbit initial, Orbit target, Trajectory trajectory) {
        Curve from = Curve.of(initial, Ink.INITIAL);
        Curve to = Curve.of(target, Ink.TARGET);
        Spiral spiral = new Spiral(trajectory);
        double reach =
                Math.max(Math.max(from.reach(), to.reach()), spiral.curve().reach());
        return new Scene(bodyRadius, from, to, spiral, Math.max(reach, bodyRadius));
    }

    /** {@return this scene at a scale that holds the other one too} */
    public Scene beside(Scene other) {
        return new Scene(bodyRadius, initial, target, spiral, Math.max(reach, other.reach));
    }

    /** {@return the inks that a legend should explain} */
    public List<Ink> legend() {
        return List.of(Ink.THRUST, Ink.COAST, Ink.ECLIPSE, Ink.INITIAL, Ink.TARGET).stream()
                .filter(ink -> ink == Ink.INITIAL || ink == Ink.TARGET || spiral.uses(ink))
                .toList();
    }

    /** {@return the greatest of 1, 2 or 5 times a power of ten that is no more than the value} */
    public static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }
}
