package org.volute.collocation.internal.terminal;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.util.Binary64;
import org.hipparchus.util.FieldSinCos;
import org.volute.core.Orbit;
import org.volute.dynamics.State;

/**
 * A final orbit in modified equinoctial elements, in the working axes and the units of {@link State}.
 *
 * @param p the semi-latus rectum
 * @param e the vector (f, g)
 * @param h the vector (h, k)
 * @param lead by how much the longitude is ahead of the angle swept (rad). A slot's own longitude is taken off it
 * @param longitude the osculating true longitude (rad), up to whole turns
 * @param days the time
 */
record Elements<T extends CalculusFieldElement<T>>(T p, Pair<T> e, Pair<T> h, T lead, T longitude, T days) {
    /** {@return the osculating elements of a state, at a phase (rad) of its ideal frame} */
    static <T extends CalculusFieldElement<T>> Elements<T> of(List<T> y, T phase) {
        T sigma = y.get(State.SIGMA);
        FieldSinCos<T> turn = sigma.sinCos();
        return new Elements<>(
                y.get(State.RHO),
                new Pair<>(y.get(State.EX), y.get(State.EY)).turned(turn.cos(), turn.sin()),
                new Pair<>(y.get(State.HX), y.get(State.HY)).turned(turn.cos(), turn.sin()),
                sigma,
                sigma.add(phase),
                y.get(State.TIME));
    }

    /** {@return the same without derivatives} */
    static Elements<Binary64> of(double[] y, double phase) {
        return of(Arrays.stream(y, 0, State.SIZE).mapToObj(Binary64::new).toList(), new Binary64(phase));
    }

    /** {@return the semi-major axis} */
    T a() {
        return p.divide(e.squared().negate().add(1));
    }

    /** {@return these elements with another semi-major axis, vectors and lead} */
    Elements<T> with(T a, Pair<T> otherE, Pair<T> otherH, T otherLead) {
        return new Elements<>(a.multiply(otherE.squared().negate().add(1)), otherE, otherH, otherLead, longitude, days);
    }

    /** {@return the osculating orbit that these are, given the unit of length} */
    Orbit orbit(double radius) {
        return new Orbit(
                radius * p.getReal(),
                e.x().getReal(),
                e.y().getReal(),
                h.x().getReal(),
                h.y().getReal(),
                longitude.getReal());
    }
}
