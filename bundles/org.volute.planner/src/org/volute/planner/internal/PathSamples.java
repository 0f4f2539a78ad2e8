package org.volute.planner.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.orekit.utils.Constants;
import org.volute.core.CentralBody;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/**
 * A quadrature over a trajectory, with a few thousand points however long it is.
 *
 * <p>A short transfer is sampled at even steps of the swept angle. On a long one such steps would be too wide, and the
 * Earth's field, which mostly cancels within a revolution, would leave noise far above its net effect. There whole
 * revolutions are sampled instead, each with the clock stopped, as in Gauss's averaging. They lie a whole number of days
 * and a golden share of one apart, so that they meet the Earth at all its angles evenly. A resonance with the Earth's
 * rotation is then not seen.
 */
final class PathSamples {
    /**
     * One point.
     *
     * @param time since the epoch (s)
     * @param orbit the osculating orbit, at the point's place
     * @param mass (kg)
     * @param weight the time (s) that it stands for
     */
    record Sample(double time, Orbit orbit, double mass, double weight) {}

    private static final int FEWEST = 200;
    private static final int MOST = 3000;

    /** Points in a revolution, at most and at least. Twelve resolve a field of degree 8. */
    private static final double DENSE = 37.618;

    private static final int SPARSE = 12;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    private static final double SIDEREAL_DAY = 2 * Math.PI / Constants.WGS84_EARTH_ANGULAR_VELOCITY;

    private final Trajectory table;
    private final CentralBody body;

    private PathSamples(Trajectory table, CentralBody body) {
        this.table = table;
        this.body = body;
    }

    /**
     * {@return the points, in order of time} Their weights add up to the time of flight.
     *
     * @throws IllegalArgumentException if the trajectory leaves the ellipses
     */
    static List<Sample> of(Trajectory table, CentralBody body) {
        PathSamples path = new PathSamples(table, body);
        double revolutions = table.last(Column.ANGLE) / (2 * Math.PI);
        return revolutions * SPARSE <= MOST ? path.evenly(revolutions) : path.byRevolutions();
    }

    private List<Sample> evenly(double revolutions) {
        // With a whole number of points in a revolution, all would miss a narrow perigee in the same way.
        double each = Math.min(DENSE, Math.floor(MOST / revolutions) + GOLDEN);
        int count = (int) Math.max(FEWEST, Math.round(revolutions * each));
        double step = table.last(Column.ANGLE) / count;
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            samples.add(at((i + 0.5) * step));
        }
        return scaled(samples, table.last(Column.TIME), OptionalDouble.empty());
    }

    private List<Sample> byRevolutions() {
        double duration = table.last(Column.TIME);
        double step = (Math.ceil(duration * SPARSE / MOST / SIDEREAL_DAY - GOLDEN) + GOLDEN) * SIDEREAL_DAY;
        List<Sample> samples = new ArrayList<>();
        for (int n = 0; n * step < duration; n++) {
            double span = Math.min(step, duration - n * step);
            double time = n * step + span / 2;
            double middle = table.get(table.rowAtOrBefore(Column.TIME, time), Column.ANGLE);
            double first = Math.max(0, Math.min(middle - Math.PI, table.last(Column.ANGLE) - 2 * Math.PI));
            double offset = n * GOLDEN % 1;
            List<Sample> ring = new ArrayList<>();
            for (int i = 0; i < SPARSE; i++) {
                ring.add(at(first + (i + offset) * 2 * Math.PI / SPARSE));
            }
            samples.addAll(scaled(ring, span, OptionalDouble.of(time)));
        }
        return samples;
    }

    /** {@return the point at a swept angle, by a coast from the row before it, with the time in a radian as its weight} */
    private Sample at(double angle) {
        int row = table.rowAtOrBefore(Column.ANGLE, angle);
        Orbit last = Orbit.of(table.state(row), body);
        double longitude = last.trueLongitude() + angle - table.get(row, Column.ANGLE);
        Orbit orbit = new Orbit(last.p(), last.f(), last.g(), last.h(), last.k(), longitude);
        double turns = Math.IEEEremainder(orbit.meanLongitude() - last.meanLongitude(), 2 * Math.PI) / (2 * Math.PI);
        double radius = orbit.p() / (1 + orbit.f() * Math.cos(longitude) + orbit.g() * Math.sin(longitude));
        return new Sample(
                table.get(row, Column.TIME) + turns * orbit.period(body),
                orbit,
                table.get(row, Column.MASS),
                radius * radius / Math.sqrt(body.mu() * orbit.p()));
    }

    private static List<Sample> scaled(List<Sample> samples, double span, OptionalDouble time) {
        double sum = 0;
        for (Sample sample : samples) {
            sum += sample.weight();
        }
        List<Sample> scaled = new ArrayList<>();
        for (Sample sample : samples) {
            scaled.add(new Sample(
                    time.orElse(sample.time()), sample.orbit(), sample.mass(), sample.weight() * span / sum));
        }
        return scaled;
    }
}
