package org.volute.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * A transfer as a table that someone else can fly. Between two rows the throttle and the thrust direction are linear in
 * the swept angle (the direction then normalised); a jump has a row on either side, at nearly the same angle. The angle
 * and the time increase strictly, and rows are never more than a quarter of a radian apart. Immutable.
 */
public final class Trajectory {
    /** The columns. Vectors are in the problem's axes, except the thrust direction. */
    public enum Column {
        /** Time since the epoch (s). */
        TIME,
        /** Position (m). */
        X,
        /** Position (m). */
        Y,
        /** Position (m). */
        Z,
        /** Velocity (m/s). */
        VX,
        /** Velocity (m/s). */
        VY,
        /** Velocity (m/s). */
        VZ,
        /** Mass (kg). */
        MASS,
        /** Throttle input η, from 0 to 1. Thrust is the full thrust times this and the shadow. */
        THROTTLE,
        /** The logistic shadow ψ: 1 in sunlight, 0 in eclipse. */
        SHADOW,
        /** Radial component of the unit thrust direction. */
        Q_RADIAL,
        /** Transverse component of the unit thrust direction. */
        Q_TRANSVERSE,
        /** Component of the unit thrust direction along the angular momentum. */
        Q_NORMAL,
        /** Position of the Sun (m). */
        SUN_X,
        /** Position of the Sun (m). */
        SUN_Y,
        /** Position of the Sun (m). */
        SUN_Z,
        /** The angle swept by the position vector since the epoch (rad): the ideal anomaly s, with ds/dt = |r × v|/r². */
        ANGLE
    }

    /** The number of columns. */
    public static final int WIDTH = Column.values().length;

    /** A trajectory with no rows. */
    public static final Trajectory EMPTY = new Builder().build();

    /** Rows are stored in blocks of 2^SHIFT, so that a long table grows without being copied. */
    private static final int SHIFT = 11;

    private static final int MASK = (1 << SHIFT) - 1;

    private final double[][] blocks;
    private final int size;

    private Trajectory(double[][] blocks, int size) {
        this.blocks = blocks;
        this.size = size;
    }

    /**
     * {@return the last row whose value in a rising column is at most the given one; 0 if there is none}
     *
     * @since 1.1
     */
    public int rowAtOrBefore(Column column, double value) {
        int low = 0;
        int high = size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (get(middle, column) <= value) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** {@return the number of rows} */
    public int size() {
        return size;
    }

    /** {@return one value} */
    public double get(int row, Column column) {
        return blocks[row >> SHIFT][(Objects.checkIndex(row, size) & MASK) * WIDTH + column.ordinal()];
    }

    /** {@return the value in the last row} */
    public double last(Column column) {
        return get(size - 1, column);
    }

    /**
     * {@return the position (m) and velocity (m/s) in a row}
     *
     * @since 1.1
     */
    public PVCoordinates state(int row) {
        return new PVCoordinates(
                new Vector3D(get(row, Column.X), get(row, Column.Y), get(row, Column.Z)),
                new Vector3D(get(row, Column.VX), get(row, Column.VY), get(row, Column.VZ)));
    }

    /** {@return a copy of one column} */
    public double[] column(Column column) {
        double[] values = new double[size];
        Arrays.setAll(values, row -> get(row, column));
        return values;
    }

    /** Collects rows. Not thread-safe. */
    public static final class Builder {
        private final List<double[]> blocks = new ArrayList<>();
        private int size;

        /**
         * Appends a row.
         *
         * @param row the values in the order of {@link Column}; they are copied
         * @return this builder
         */
        public Builder add(double[] row) {
            if ((size & MASK) == 0) {
                blocks.add(new double[WIDTH << SHIFT]);
            }
            System.arraycopy(row, 0, blocks.get(size >> SHIFT), (size & MASK) * WIDTH, WIDTH);
            size++;
            return this;
        }

        /** {@return the rows so far} */
        public Trajectory build() {
            return new Trajectory(blocks.toArray(new double[0][]), size);
        }
    }
}
