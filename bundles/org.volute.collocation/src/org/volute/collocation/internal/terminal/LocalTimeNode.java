package org.volute.collocation.internal.terminal;

import org.hipparchus.CalculusFieldElement;

/**
 * Shows the orbit from axes that turn with the mean Sun, in which a node of given local time stands still.
 *
 * @param rate of those axes (rad a day)
 */
record LocalTimeNode(double rate) implements ElementMap {
    @Override
    public <T extends CalculusFieldElement<T>> Elements<T> apply(Elements<T> orbit) {
        T back = orbit.days().multiply(-rate);
        return orbit.with(orbit.a(), orbit.e().turned(back), orbit.h().turned(back), orbit.lead());
    }

    @Override
    public double nodeTurn(double days) {
        return rate * days;
    }
}
