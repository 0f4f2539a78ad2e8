package org.volute.collocation.internal.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.volute.collocation.Fixtures;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

class MesherTest {
    private static final double ANGLE = 30 * Schedule.TURN;
    private static final Precision AS_LAID_OUT = new Precision(1, 0, false);

    private final MeshContext context = Fixtures.context(Fixtures.model(0.5, true));

    private static long count(Mesh mesh, int points) {
        return mesh.segments().stream()
                .filter(segment -> segment.points() == points)
                .count();
    }

    /** From ψ = 0.05 to 0.95 the depth changes by 6/gain = 0.02 rad, and by at least 0.3 rad per radian here. */
    @Test
    void everyEdgeOfTheShadowHasAShortSegmentOfItsOwn() {
        Mesh mesh = Fixtures.mesh(context, ANGLE, ThrottlePlan.FULL, AS_LAID_OUT);
        Source.Reader reader = mesh.source().reader();
        Equations equations = context.equations();
        double[] y = new double[State.SIZE];
        int edges = 0;
        for (Segment segment : mesh.segments()) {
            double first = Breakpoints.depth(reader, equations, segment.span().start(), y);
            if (first * Breakpoints.depth(reader, equations, segment.span().end() - 1e-9, y) < 0) {
                assertTrue(segment.span().length() < 0.07, segment.span().toString());
                edges++;
            }
        }
        assertEquals(60, edges, "two a revolution");
    }

    @Test
    void refinementMeetsTheToleranceWithFourToSixPoints() {
        Mesh plain = Fixtures.mesh(context, ANGLE, ThrottlePlan.FULL, AS_LAID_OUT);
        Mesh fine = Fixtures.mesh(context, ANGLE, ThrottlePlan.FULL, new Precision(1e-8, 8, true));
        assertTrue(Audit.of(plain, context).error() > 1e-6);
        assertTrue(Audit.of(fine, context).error() <= 1e-8);
        assertTrue(fine.segments().size() > plain.segments().size(), "some were split");
        assertTrue(count(fine, 5) > 0 && count(fine, 6) > 0, "some were raised");
        assertEquals(fine.segments().size(), count(fine, 4) + count(fine, 5) + count(fine, 6));
    }

    @Test
    void aLooserToleranceMergesSegmentsAndLowersDegrees() {
        ThrottlePlan coast = new ThrottlePlan(Throttle.OFF, new double[0]);
        Mesh fine = Fixtures.mesh(context, ANGLE, coast, new Precision(1e-9, 8, true));
        Mesh loose =
                Mesher.adapt(fine, Audit.of(fine, context), Seeding.CONTROLS, new Precision(1e-3, 8, true), context);
        assertTrue(loose.segments().size() < 0.7 * fine.segments().size());
        assertTrue(count(fine, 6) > 0);
        assertEquals(0, count(loose, 6));
        assertTrue(Audit.of(loose, context).error() <= 1e-3);
        for (int k = 1; k < loose.segments().size(); k++) {
            assertEquals(
                    loose.segments().get(k - 1).span().end(),
                    loose.segments().get(k).span().start(),
                    1e-12);
        }
    }
}
