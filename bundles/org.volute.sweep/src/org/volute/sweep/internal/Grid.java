package org.volute.sweep.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.volute.sweep.Range;

/** Numbers the points of a box from 0, with the last axis running fastest. Immutable. */
public final class Grid {
    private final int[] lengths;
    private final int[] strides;
    private final int size;

    /** Makes a grid with so many points along each axis. */
    public Grid(int... lengths) {
        this.lengths = lengths.clone();
        strides = new int[lengths.length];
        int points = 1;
        for (int axis = lengths.length - 1; axis >= 0; axis--) {
            strides[axis] = points;
            points *= lengths[axis];
        }
        size = points;
    }

    /** {@return the grid with an axis for each range} */
    public static Grid of(List<Range> ranges) {
        return new Grid(ranges.stream().mapToInt(Range::size).toArray());
    }

    /** {@return the number of points} */
    public int size() {
        return size;
    }

    /** {@return the number of axes} */
    public int axes() {
        return lengths.length;
    }

    /** {@return the number of points along an axis} */
    public int length(int axis) {
        return lengths[axis];
    }

    /** {@return by how much a step along an axis changes the index} */
    public int stride(int axis) {
        return strides[axis];
    }

    /** {@return how many steps along an axis a point lies} */
    public int place(int index, int axis) {
        return index / strides[axis] % lengths[axis];
    }

    /** {@return the point so many steps away along an axis, unless that is off the grid} */
    public OptionalInt moved(int index, int axis, int steps) {
        int place = place(index, axis) + steps;
        return place < 0 || place >= lengths[axis]
                ? OptionalInt.empty()
                : OptionalInt.of(index + steps * strides[axis]);
    }

    /** {@return the points one step away} */
    public List<Integer> neighbours(int index) {
        List<Integer> neighbours = new ArrayList<>();
        for (int axis = 0; axis < lengths.length; axis++) {
            moved(index, axis, -1).ifPresent(neighbours::add);
            moved(index, axis, 1).ifPresent(neighbours::add);
        }
        return neighbours;
    }
}
