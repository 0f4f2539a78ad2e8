package org.volute.ui.internal.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.report.Palette;
import org.volute.ui.internal.scene.Renderer.Detail;

class SceneTest {
    private static final double RADIUS = 2e7;
    private static final double EARTH = 6378137;
    private static final int SIZE = 200;

    /** An equatorial circle flown at 1 rad/s with the widest rows allowed, in shadow where x is below -0.9 radii. */
    private static Trajectory circle(double revolutions) {
        Trajectory.Builder builder = new Trajectory.Builder();
        for (double angle = 0; angle < 2 * Math.PI * revolutions; angle += 0.25) {
            double[] row = new double[Trajectory.WIDTH];
            row[Column.TIME.ordinal()] = angle;
            row[Column.ANGLE.ordinal()] = angle;
            row[Column.X.ordinal()] = RADIUS * Math.cos(angle);
            row[Column.Y.ordinal()] = RADIUS * Math.sin(angle);
            row[Column.VX.ordinal()] = -RADIUS * Math.sin(angle);
            row[Column.VY.ordinal()] = RADIUS * Math.cos(angle);
            row[Column.THROTTLE.ordinal()] = 1;
            row[Column.SHADOW.ordinal()] = Math.cos(angle) < -0.9 ? 0 : 1;
            builder.add(row);
        }
        return builder.build();
    }

    private static Scene scene(double revolutions) {
        Orbit polar = Orbit.keplerian(1.5 * RADIUS, 0, Math.PI / 2, 0, 0, 0);
        return Scene.of(EARTH, polar, polar, circle(revolutions));
    }

    @Test
    void pointsBetweenRowsStayOnTheOrbit() {
        Spiral spiral = new Spiral(circle(2.5));
        assertEquals(3, spiral.revolutions());
        assertTrue(spiral.uses(Ink.ECLIPSE) && !spiral.uses(Ink.COAST));
        for (int point = 0; point < spiral.curve().size(); point++) {
            // A cubic Hermite step of h = 0.25 rad is off by h^4 / 384 = 1e-5; a chord, by 8e-3.
            assertEquals(1, Math.hypot(spiral.curve().x(point), spiral.curve().y(point)) / RADIUS, 2e-5);
        }
    }

    @Test
    void aQuickFrameDrawsAShortTransferWholeAndBoundsALongOne() {
        Scene few = scene(40);
        assertArrayEquals(
                Renderer.draw(few, Camera.OBLIQUE, Palette.DARK, SIZE, SIZE, Detail.FULL)
                        .pixels(),
                Renderer.draw(few, Camera.OBLIQUE, Palette.DARK, SIZE, SIZE, Detail.QUICK)
                        .pixels());
        Spiral many = new Spiral(circle(410));
        assertEquals(410, Detail.FULL.revolutionsOf(many));
        assertTrue(Detail.QUICK.revolutionsOf(many) <= 2 * 40);
    }

    @Test
    void theEarthHidesWhatIsBehindIt() {
        // From +x the eclipse, at -x, is behind the Earth; from -x it crosses the disc.
        assertArrayEquals(
                disc(new Camera(0, 0.2, 1, 0, 0), scene(0.6), 0.6), disc(new Camera(0, 0.2, 1, 0, 0), scene(0.3), 0.6));
        Camera behind = new Camera(Math.PI, 0.2, 1, 0, 0);
        assertFalse(Arrays.equals(disc(behind, scene(0.6), 0.6), disc(behind, scene(0.3), 0.6)));
    }

    /** The pixels of a square inside the Earth's disc. */
    private static int[] disc(Camera camera, Scene scene, double share) {
        int[] pixels = Renderer.draw(scene, camera, Palette.LIGHT, 4 * SIZE, 4 * SIZE, Detail.FULL)
                .pixels();
        double half = share * EARTH * new Projection(camera, scene.reach(), 4 * SIZE, 4 * SIZE).scale();
        return IntStream.range(0, pixels.length)
                .filter(i ->
                        Math.abs(i % (4 * SIZE) - 2 * SIZE) < half && Math.abs(i / (4 * SIZE) - 2 * SIZE) < 1.2 * half)
                .map(i -> pixels[i])
                .toArray();
    }

    @Test
    void theAxesOfEachPlaneRunRightAndUp() {
        Projection xy = new Projection(Camera.XY, 1, SIZE, SIZE);
        Projection xz = new Projection(Camera.XZ, 1, SIZE, SIZE);
        Projection yz = new Projection(Camera.YZ, 1, SIZE, SIZE);
        assertTrue(xy.column(1, 0, 0) > 190 && xy.row(0, 1, 0) < 10);
        assertTrue(xz.column(1, 0, 0) > 190 && xz.row(0, 0, 1) < 10);
        assertTrue(yz.column(0, 1, 0) > 190 && yz.row(0, 0, 1) < 10);
    }

    @Property(tries = 60, seed = "4")
    void clickingWhereTheCraftIsDrawnGivesItsTimeFromAnyCamera(
            @ForAll @DoubleRange(min = -7, max = 7) double azimuth,
            @ForAll @DoubleRange(min = 0.3, max = 3) double elevation,
            @ForAll @DoubleRange(min = 0.2, max = 200) double zoom,
            @ForAll @DoubleRange(min = 0, max = 5) double time) {
        Scene scene = scene(0.9);
        Camera camera = new Camera(azimuth, elevation, 1, 0, 0).zoomed(zoom, 0.3, -0.2);
        assertEquals(
                SIZE * SIZE,
                Renderer.draw(scene, camera, Palette.LIGHT, SIZE, SIZE, Detail.FULL)
                        .pixels()
                        .length);
        Projection view = new Projection(camera, scene.reach(), SIZE, SIZE);
        double x = RADIUS * Math.cos(time);
        double y = RADIUS * Math.sin(time);
        // Points are 2π/96 rad apart at most, and here a radian takes a second.
        assertEquals(
                time,
                scene.spiral()
                        .timeNear(view, view.column(x, y, 0), view.row(x, y, 0), 1e9)
                        .orElseThrow(),
                0.07);
    }
}
