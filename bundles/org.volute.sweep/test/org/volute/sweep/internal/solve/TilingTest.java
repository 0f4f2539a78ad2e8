package org.volute.sweep.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.volute.sweep.internal.Grid;
import org.volute.sweep.internal.solve.Tiling.Member;

class TilingTest {
    @Property(seed = "11", tries = 100)
    void everyPointLiesInOneSmallTileAFewNeighboursFromItsMiddle(
            @ForAll @Size(min = 1, max = 4) List<@IntRange(min = 1, max = 16) Integer> lengths) {
        Grid grid = new Grid(lengths.stream().mapToInt(Integer::intValue).toArray());
        Tiling tiling = new Tiling(grid);
        Set<Integer> seen = new HashSet<>();
        for (int tile = 0; tile < tiling.count(); tile++) {
            List<Member> members = tiling.members(tile);
            assertTrue(members.size() <= Tiling.MAX_POINTS);
            Map<Integer, Integer> depths = new HashMap<>(Map.of(members.get(0).index(), 0));
            for (Member member : members.subList(1, members.size())) {
                assertTrue(grid.neighbours(member.index()).contains(member.parent()));
                depths.put(member.index(), depths.get(member.parent()) + 1);
                assertTrue(depths.get(member.index()) <= Tiling.MAX_DEPTH);
            }
            members.forEach(member -> assertTrue(member.index() < grid.size() && seen.add(member.index())));
        }
        assertEquals(grid.size(), seen.size());
    }
}
