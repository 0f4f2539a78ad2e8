package org.volute.collocation.internal.terminal;

import org.hipparchus.CalculusFieldElement;

/**
 * Counts the inclination from the sun-synchronous one of the orbit's own size and shape.
 *
 * @param nominal the inclination (rad) that a sun-synchronous orbit is shown with
 * @param cosine the cosine of the sun-synchronous inclination for a and p of 1
 */
record SunSynchronousTilt(double nominal, double cosine) implements ElementMap {
    @Override
    public <T extends CalculusFieldElement<T>> Elements<T> apply(Elements<T> orbit) {
        T a = orbit.a();
        T wanted = orbit.p()
                .square()
                .multiply(a.multiply(a.sqrt()))
                .multiply(cosine)
                .acos();
        T length = orbit.h().length();
        T shown = length.atan().subtract(wanted.subtract(nominal).multiply(0.5)).tan();
        return orbit.with(a, orbit.e(), orbit.h().times(shown.divide(length)), orbit.lead());
    }
}
