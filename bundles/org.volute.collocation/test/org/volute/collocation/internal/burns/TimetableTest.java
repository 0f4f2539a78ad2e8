package org.volute.collocation.internal.burns;

import org.volute.core.Bounds;
import org.volute.collocation.internal.mesh.Burns;
import org.volute.collocation.Fixtures;
import net.jqwik.api.ForAll;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.core.Limit;
import org.volute.core.Limits;
import java.util.List;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.dynamics.Model;
import org.volute.core.Objective;
import org.volute.collocation.internal.mesh.Precision;
import net.jqwik.api.Property;
import java.util.Random;
import net.jqwik.api.ShrinkingMode;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.mesh.Track;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.assertEquals;

class TimetableTest {
    private static final double ANGLE = 25;

    /** The rules themselves say what is expected; the clock is integrated apart from the scheduler's. */
    @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
    void anyWishBecomesBurnsThatKeepTheRules(@ForAll long seed) {
        Random random = new Random(seed);
        double shortest = random.nextDouble(100, 2000);
        double longest = shortest * random.nextDouble(1.1, 5);
        double gap = random.nextDouble(20, 3000);
        double margin = random.nextDouble(30, 600);
        Model free = Fixtures.model(1, true);
        Model model = new IdealDynamics().model(free.problem().with(Limits.NONE
                .with(Limit.MIN_BURN, shortest).with(Limit.MAX_BURN, longest).with(Limit.MIN_COAST, gap).with(Limit.ECLIPSE_MARGIN, margin)));
        MeshContext context = Fixtures.context(model);
        Source path = Fixtures.mesh(context, ANGLE, ThrottlePlan.FULL, new Precision(1e-4, 2, false)).source();
        Burns wanted = new Burns(ANGLE, random.doubles(12, 0, ANGLE).sorted().boxed().toList(), 1);

        List<Double> switches = new Timetable(context).legal(path, model, wanted, Caution.FAITHFUL).switches();

        Track track = new Track(path, context);
        assertTrue(switches.size() >= 2, "some thrust is left");
        for (int i = 1; i < switches.size(); i++) {
            double seconds = Objective.DAY * track.days(switches.get(i - 1), switches.get(i));
            Bounds allowed = i % 2 == 1 ? new Bounds(shortest, longest) : new Bounds(gap, Double.MAX_VALUE);
            // The angle is linear in the time within a cell, which is a few seconds off on this ellipse.
            assertEquals(allowed.clamp(seconds), seconds, 20, "arc " + i);
        }
        assertFalse(track.eclipses().isEmpty());
        for (Bounds eclipse : track.eclipses()) {
            for (int i = 0; i < switches.size(); i += 2) {
                double away = Math.max(track.days(switches.get(i + 1), eclipse.min()), track.days(eclipse.max(), switches.get(i)));
                assertTrue(away * Objective.DAY > margin, "burn " + i / 2);
            }
        }
    }
}
