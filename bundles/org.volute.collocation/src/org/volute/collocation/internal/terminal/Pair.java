package org.volute.collocation.internal.terminal;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.util.FieldSinCos;

/** A vector in a plane, with any kind of derivatives. */
record Pair<T extends CalculusFieldElement<T>>(T x, T y) {
    Pair<T> turned(T cos, T sin) {
        return new Pair<>(
                x.multiply(cos).subtract(y.multiply(sin)), x.multiply(sin).add(y.multiply(cos)));
    }

    Pair<T> turned(T angle) {
        FieldSinCos<T> turn = angle.sinCos();
        return turned(turn.cos(), turn.sin());
    }

    Pair<T> turned(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Pair<>(x.linearCombination(cos, x, -sin, y), x.linearCombination(sin, x, cos, y));
    }

    Pair<T> times(T factor) {
        return new Pair<>(x.multiply(factor), y.multiply(factor));
    }

    Pair<T> minus(Pair<T> other) {
        return new Pair<>(x.subtract(other.x), y.subtract(other.y));
    }

    Pair<T> plus(double dx, double dy) {
        return new Pair<>(x.add(dx), y.add(dy));
    }

    T dot(Pair<T> other) {
        return x.multiply(other.x).add(y.multiply(other.y));
    }

    /** {@return the other's part at a right angle ahead of this vector, times this one's length} */
    T cross(Pair<T> other) {
        return x.multiply(other.y).subtract(y.multiply(other.x));
    }

    T squared() {
        return dot(this);
    }

    T length() {
        return squared().add(1e-20).sqrt();
    }
}
