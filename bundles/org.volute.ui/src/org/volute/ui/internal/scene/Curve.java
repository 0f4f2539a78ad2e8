package org.volute.ui.internal.scene;

import java.util.Arrays;
import org.volute.core.Orbit;

/** A line through space, whose every step has an ink. Immutable. */
public final class Curve {
    private static final int ORBIT_STEPS = 180;

    /** x, y and z (m) of each point in turn. */
    private final float[] positions;

    /** The ink of the step that starts at each point. */
    private final Ink[] inks;

    private Curve(float[] positions, Ink[] inks) {
        this.positions = positions;
        this.inks = inks;
    }

    /** {@return one whole revolution of an orbit} */
    public static Curve of(Orbit orbit, Ink ink) {
        double h = orbit.h();
        double k = orbit.k();
        double norm = 1 + h * h + k * k;
        Builder builder = new Builder();
        for (int step = 0; step <= ORBIT_STEPS; step++) {
            double longitude = 2 * Math.PI * step / ORBIT_STEPS;
            double cos = Math.cos(longitude);
            double sin = Math.sin(longitude);
            double radius = orbit.p() / (1 + orbit.f() * cos + orbit.g() * sin) / norm;
            builder.add(
                    radius * ((1 + h * h - k * k) * cos + 2 * h * k * sin),
                    radius * ((1 - h * h + k * k) * sin + 2 * h * k * cos),
                    radius * 2 * (h * sin - k * cos),
                    ink);
        }
        return builder.build();
    }

    /** {@return the number of points} */
    public int size() {
        return inks.length;
    }

    /** {@return a coordinate (m) of a point} */
    public double x(int point) {
        return positions[3 * point];
    }

    /** {@return a coordinate (m) of a point} */
    public double y(int point) {
        return positions[3 * point + 1];
    }

    /** {@return a coordinate (m) of a point} */
    public double z(int point) {
        return positions[3 * point + 2];
    }

    /** {@return the ink of the step from a point to the next} */
    public Ink ink(int point) {
        return inks[point];
    }

    /** {@return the greatest distance from the centre (m)} */
    double reach() {
        return reach(0, size() - 1);
    }

    /** {@return the greatest distance from the centre (m) from one point to another} */
    double reach(int first, int last) {
        double most = 0;
        for (int point = first; point <= last; point++) {
            most = Math.max(most, x(point) * x(point) + y(point) * y(point) + z(point) * z(point));
        }
        return Math.sqrt(most);
    }

    /** Collects points. */
    static final class Builder {
        private float[] positions = new float[3 * 256];
        private Ink[] inks = new Ink[256];
        private int size;

        Builder add(double x, double y, double z, Ink ink) {
            if (size == inks.length) {
                inks = Arrays.copyOf(inks, 2 * size);
                positions = Arrays.copyOf(positions, 6 * size);
            }
            positions[3 * size] = (float) x;
            positions[3 * size + 1] = (float) y;
            positions[3 * size + 2] = (float) z;
            inks[size++] = ink;
            return this;
        }

        int size() {
            return size;
        }

        Curve build() {
            return new Curve(Arrays.copyOf(positions, 3 * size), Arrays.copyOf(inks, size));
        }
    }
}
