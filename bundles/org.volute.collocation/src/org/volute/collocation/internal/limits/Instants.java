package org.volute.collocation.internal.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.mesh.Track;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Bounds;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/** The instants of a switched mesh: its ends, its switches, and the edges of its eclipses. */
final class Instants {
    private static final double STEP = 1e-6;

    /** The edge of a grazing eclipse is taken to be no shallower than this, so that it moves at a finite rate. */
    private static final double LEAST_SLOPE = 0.05;

    /**
     * One of them.
     *
     * @param reading its time (days)
     * @param angle where it is now (rad)
     * @param days when it is now
     * @param play the days of its window; 0 if it is no switch
     * @param rate the days that a radian takes there
     */
    record Instant(Reading reading, double angle, double days, double play, double rate) {}

    /** The time from one instant to another. */
    record Interval(Instant from, Instant to) {}

    private final Mesh mesh;
    private final double[] edges;
    private final Track track;
    private final Equations equations;

    Instants(Mesh mesh, MeshContext context) {
        this.mesh = mesh;
        this.edges = mesh.edges();
        this.track = new Track(mesh.source(), context);
        this.equations = context.equations();
    }

    /** {@return the times in which the throttle is on, in light or not} */
    List<Interval> firings() {
        List<Instant> switches = new ArrayList<>();
        ThrottlePlan plan = mesh.layout().plan();
        if (plan.arcBefore(0) == Throttle.FULL) {
            switches.add(place(0, new double[State.SIZE]));
        }
        for (int k = 0; k < mesh.segments().size(); k++) {
            if (mesh.segments().get(k).span().throttle() == Throttle.CONSTANT) {
                Reading.Switch reading = new Reading.Switch(k, switches.size() % 2 == 1);
                SegmentValues values = mesh.values().get(k);
                double length = edges[k + 1] - edges[k];
                double play = reading.days(values);
                switches.add(new Instant(
                        reading,
                        edges[k] + reading.share(values) * length,
                        reading.value(values),
                        play,
                        play / length));
            }
        }
        switches.add(place(track.end(), new double[State.SIZE]));
        return IntStream.range(0, switches.size() / 2)
                .mapToObj(i -> new Interval(switches.get(2 * i), switches.get(2 * i + 1)))
                .toList();
    }

    List<Interval> eclipses() {
        return track.eclipses().stream()
                .map(eclipse -> new Interval(edge(eclipse.min()), edge(eclipse.max())))
                .toList();
    }

    /** {@return a date (days), to be compared with an instant} */
    static Instant date(double days, Instant beside) {
        return new Instant(
                new Reading.Linear(beside.reading().segment(), new double[0], days),
                beside.angle(),
                days,
                0,
                beside.rate());
    }

    /** An edge moves with the state, so that the depth there stays zero. */
    private Instant edge(double tau) {
        int k = Schedule.interval(edges, tau);
        double[] y = new double[State.SIZE];
        for (int r = 0; r < State.SIZE; r++) {
            double[] unit = new double[State.SIZE];
            unit[r] = 1;
            y[r] = Reading.Linear.at(mesh, edges, tau, unit).value(mesh.values().get(k));
        }
        // The states are in the mesh's own frame, in which a true stretch has not moved the nodes.
        Segment.Span span = mesh.segments().get(k).span();
        double inside = new Bounds(0, track.end()).clamp(tau);
        double own = span.start() + span.length() * (inside - edges[k]) / (edges[k + 1] - edges[k]) + tau - inside;
        double depth = depth(y, own);
        double slope = (depth(y, own + STEP) - depth) / STEP;
        double daysPerDepth = -track.timeRate(tau) / Math.copySign(Math.max(LEAST_SLOPE, Math.abs(slope)), slope);
        double[] gradient = new double[State.SIZE];
        for (int r = 0; r < State.SIZE; r++) {
            y[r] += STEP;
            gradient[r] = daysPerDepth * (depth(y, own) - depth) / STEP;
            y[r] -= STEP;
        }
        return place(tau, gradient);
    }

    private double depth(double[] y, double tau) {
        equations.setState(y, 0, Math.cos(tau), Math.sin(tau));
        return equations.depth();
    }

    /** The polynomial of the time is seconds off between its nodes, so the orbit shares out the segment's days. */
    private Instant place(double tau, double[] shift) {
        int k = Schedule.interval(edges, tau);
        SegmentValues values = mesh.values().get(k);
        double start = values.states()[State.TIME];
        double whole = values.states()[values.end() + State.TIME] - start;
        double before = track.days(edges[k], tau);
        double days = start + whole * before / (before + track.days(tau, edges[k + 1]));
        shift[State.TIME] += 1;
        return new Instant(
                Reading.Linear.at(mesh, edges, tau, shift).reading(mesh, days), tau, days, 0, track.timeRate(tau));
    }
}
