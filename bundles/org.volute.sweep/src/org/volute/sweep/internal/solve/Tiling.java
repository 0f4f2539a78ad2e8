package org.volute.sweep.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.volute.sweep.internal.Grid;

/**
 * Cuts a grid into tiles, the units of work of a thread or a Slurm task. The middle of a tile is solved afresh, and
 * every other point starts from its neighbour towards the middle. The cut depends on nothing but the grid, so neither
 * do the results. Immutable.
 */
public final class Tiling {
    /** The most steps from the middle of a tile. It bounds the solves that it takes to rebuild a start. */
    static final int MAX_DEPTH = 6;

    /** The most points in a tile. It bounds the starts that a thread keeps. */
    static final int MAX_POINTS = 27;

    /**
     * A point of a tile.
     *
     * @param index the point
     * @param parent the point that it starts from; itself for the middle
     */
    record Member(int index, int parent) {}

    private final Grid grid;
    private final Grid tiles;

    /** Cuts the grid. */
    public Tiling(Grid grid) {
        this.grid = grid;
        int[] edges = new int[grid.axes()];
        Arrays.fill(edges, 1);
        for (int round = 0; round < MAX_DEPTH; round++) {
            for (int axis = 0; axis < edges.length; axis++) {
                int before = edges[axis];
                edges[axis] = Math.min(before + 2, grid.length(axis));
                if (new Grid(edges).size() > MAX_POINTS
                        || Arrays.stream(edges).map(edge -> edge / 2).sum() > MAX_DEPTH) {
                    edges[axis] = before;
                }
            }
        }
        int[] counts = new int[edges.length];
        Arrays.setAll(counts, axis -> (grid.length(axis) + edges[axis] - 1) / edges[axis]);
        tiles = new Grid(counts);
    }

    /** {@return the number of tiles} */
    public int count() {
        return tiles.size();
    }

    /** {@return the tiles that share a face with this one} */
    List<Integer> neighbours(int tile) {
        return tiles.neighbours(tile);
    }

    /** {@return the points of a tile, each after its parent} */
    List<Member> members(int tile) {
        int middle = 0;
        for (int axis = 0; axis < grid.axes(); axis++) {
            middle += (edge(tile, axis, 0) + edge(tile, axis, 1) - 1) / 2 * grid.stride(axis);
        }
        List<Member> members = new ArrayList<>(List.of(new Member(middle, middle)));
        for (int axis = 0; axis < grid.axes(); axis++) {
            for (Member origin : List.copyOf(members)) {
                int place = grid.place(origin.index(), axis);
                addLine(members, origin.index(), grid.stride(axis), edge(tile, axis, 1) - 1 - place);
                addLine(members, origin.index(), -grid.stride(axis), place - edge(tile, axis, 0));
            }
        }
        return members;
    }

    private static void addLine(List<Member> members, int origin, int stride, int length) {
        for (int i = 1; i <= length; i++) {
            members.add(new Member(origin + i * stride, origin + (i - 1) * stride));
        }
    }

    /** The first place of a tile along an axis for side 0, and the one past its last for side 1. */
    private int edge(int tile, int axis, int side) {
        return (int) ((long) (tiles.place(tile, axis) + side) * grid.length(axis) / tiles.length(axis));
    }
}
