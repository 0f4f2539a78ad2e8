package org.volute.collocation.internal.terminal;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.util.Binary64;
import org.volute.dynamics.State;

/**
 * A target's conditions, in the order in which they restate the final orbit. A phase is the angle (rad) in the ideal frame
 * at which a state is.
 */
public final class Conditions {
    /** Those of a plain target. */
    public static final Conditions NONE = new Conditions(List.of());

    private final List<ElementMap> maps;

    Conditions(List<ElementMap> maps) {
        this.maps = List.copyOf(maps);
    }

    <T extends CalculusFieldElement<T>> Elements<T> apply(Elements<T> osculating) {
        Elements<T> orbit = osculating;
        for (ElementMap map : maps) {
            orbit = map.apply(orbit);
        }
        return orbit;
    }

    /** {@return these conditions made exact at a state, on a real mesh or not} */
    Conditions exactAt(double[] y, double phase, boolean real) {
        List<ElementMap> exact =
                maps.stream().map(map -> map.onMesh(real).exactAt(Elements.of(y, phase))).toList();
        return exact.equals(maps) ? this : new Conditions(exact);
    }

    /** {@return a state as the rows see it: with the restated orbit, and a σ of 0} A plain target's is the state itself. */
    public double[] restate(double[] y, double phase) {
        if (maps.isEmpty()) {
            return y;
        }
        Elements<Binary64> orbit = apply(Elements.of(y, phase));
        return new double[] {
            orbit.p().getReal(),
            orbit.e().x().getReal(),
            orbit.e().y().getReal(),
            orbit.h().x().getReal(),
            orbit.h().y().getReal(),
            0,
            y[State.MASS],
            y[State.TIME]
        };
    }

    /** {@return by how much a state is ahead of the slot, less the angle that it has swept (rad)} */
    public double lead(double[] y, double phase) {
        return apply(Elements.of(y, phase)).lead().getReal();
    }

    /** {@return how far the target's node has turned after some days (rad)} */
    public double nodeTurn(double days) {
        return maps.stream().mapToDouble(map -> map.nodeTurn(days)).sum();
    }

    double periapsisTurn(double days) {
        return maps.stream().mapToDouble(map -> map.periapsisTurn(days)).sum();
    }
}
