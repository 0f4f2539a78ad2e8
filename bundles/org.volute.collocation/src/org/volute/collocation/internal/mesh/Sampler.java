package org.volute.collocation.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Objective;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/** Turns a mesh into a table whose controls may be taken as linear between rows. */
public final class Sampler {
    private static final double WIDEST_STEP = 0.2;
    /** The angle between the two rows of a jump (rad). */
    private static final double JUMP = 1e-7;

    private static final int DEEPEST = 9;

    private final Mesh mesh;
    private final double[] edges;
    private final double tolerance;
    private final double initialMass;
    private final Equations equations;
    private final Polynomials polynomials = new Polynomials();
    private final double[] y = new double[State.SIZE];
    private final double[][] directions = new double[3][3];
    private final List<double[]> rows = new ArrayList<>();

    private int index;

    private Sampler(Mesh mesh, double[] edges, double tolerance, Workshop shop) {
        this.mesh = mesh;
        this.edges = edges;
        this.tolerance = tolerance;
        this.equations = shop.equations();
        this.initialMass = shop.model().problem().spacecraft().mass();
    }

    /**
     * Makes the table of a mesh with a plain schedule.
     *
     * @param tolerance the largest error of the interpolated thrust vector, relative to the full thrust
     */
    public static Trajectory table(Mesh mesh, double tolerance, Workshop shop) {
        double[] edges = mesh.edges(mesh.isVirtual() ? 0 : mesh.stretch());
        Trajectory.Builder table = new Trajectory.Builder();
        shop.inBatches(mesh.segments().size(), (from, to) -> {
                    Sampler sampler = new Sampler(mesh, edges, tolerance, shop);
                    for (int k = from; k < to; k++) {
                        int first = sampler.rows.size();
                        sampler.sample(k);
                        sampler.retime(sampler.rows.subList(first, sampler.rows.size()));
                    }
                    return sampler.rows;
                })
                .forEach(rows -> rows.forEach(table::add));
        return table.build();
    }

    private void sample(int k) {
        index = k;
        double length = edges[k + 1] - edges[k];
        boolean last = k == mesh.segments().size() - 1;
        double end = last ? 1 : 1 - Math.min(JUMP / length, 0.01);
        if (segment().span().throttle() == Throttle.CONSTANT) {
            sampleWindow(end, Math.min(JUMP / length, 0.01));
            return;
        }
        double light = row(0)[Column.SHADOW.ordinal()];
        light = Math.max(light, Math.max(lightAt(0.5), lightAt(1)));
        int steps = (int) Math.ceil(Math.max(length / WIDEST_STEP, Math.sqrt(1.3 * light * sag(0, 1) / tolerance)));
        for (int i = 0; i < steps; i++) {
            fill((double) i / steps, (i + 1.0) / steps, light, 0);
            if (i + 1 < steps) {
                row((i + 1.0) / steps);
            }
        }
        if (last || jumpsAtEnd(light)) {
            row(end);
        }
    }

    /**
     * Between the nodes the polynomial of the time is off by seconds, which are kilometres along the track. So the rows
     * share out the segment's duration by Simpson's rule on the orbit that they show.
     */
    private void retime(List<double[]> segmentRows) {
        double[] elapsed = new double[segmentRows.size() + 1];
        double x = 0;
        double rate = timeRate(0);
        for (int i = 1; i < elapsed.length; i++) {
            double next = i < segmentRows.size()
                    ? (segmentRows.get(i)[Column.ANGLE.ordinal()] - edges[index]) / (edges[index + 1] - edges[index])
                    : 1;
            double nextRate = timeRate(next);
            elapsed[i] = elapsed[i - 1] + (next - x) * (rate + 4 * timeRate((x + next) / 2) + nextRate);
            x = next;
            rate = nextRate;
        }
        double start = values().states()[State.TIME];
        double duration = values().states()[values().end() + State.TIME] - start;
        for (int i = 0; i < segmentRows.size(); i++) {
            double share = elapsed[i] / elapsed[segmentRows.size()];
            segmentRows.get(i)[Column.TIME.ordinal()] = (start + share * duration) * Objective.DAY;
        }
    }

    private double timeRate(double x) {
        place(x);
        return equations.timeRate();
    }

    /** Adds rows strictly between a and b until the controls are linear enough. */
    private void fill(double a, double b, double light, int depth) {
        if (depth < DEEPEST
                && light * sag(a, b) > 1.5 * tolerance
                && (b - a) * (edges[index + 1] - edges[index]) > 100 * JUMP) {
            fill(a, (a + b) / 2, light, depth + 1);
            row((a + b) / 2);
            fill((a + b) / 2, b, light, depth + 1);
        }
    }

    /** {@return the error of the interpolated thrust vector half way from a to b} */
    private double sag(double a, double b) {
        double ends = control(a, directions[0]) + control(b, directions[1]);
        double middle = control((a + b) / 2, directions[2]);
        for (int axis = 0; axis < 3; axis++) {
            directions[0][axis] += directions[1][axis];
        }
        Polynomials.normalise(directions[0]);
        return Math.abs(middle - ends / 2) + middle * distance(directions[0], directions[2]);
    }

    private boolean jumpsAtEnd(double light) {
        Segment next = mesh.segments().get(index + 1);
        double before = control(1, directions[0]);
        double after = polynomials.control(next, mesh.values().get(index + 1), 0, directions[1]);
        if (next.span().throttle() == Throttle.CONSTANT) {
            after = before;
        }
        return Math.abs(after - before) + light * before * distance(directions[0], directions[1]) > tolerance;
    }

    /** A window's fractional throttle becomes a switch, placed so that the same propellant is burnt. */
    private void sampleWindow(double end, double jump) {
        Segment.Span span = segment().span();
        double[] states = values().states();
        boolean onFirst = mesh.layout().plan().arcBefore(span.start() + span.length() / 2) == Throttle.FULL;
        double startMass = states[State.MASS];
        double endMass = states[values().end() + State.MASS];
        double eta = values().throttles()[0];
        double wanted = startMass + (onFirst ? eta : 1 - eta) * (endMass - startMass);
        double place = 0.5;
        for (double step = 0.25; step > 1e-7; step /= 2) {
            polynomials.state(segment(), states, place, y);
            place += y[State.MASS] > wanted ? step : -step;
        }
        place = Math.max(2 * jump, Math.min(1 - 2 * jump, place));
        double switchMass = (onFirst ? endMass : startMass) * initialMass;
        row(0)[Column.THROTTLE.ordinal()] = onFirst ? 1 : 0;
        for (int side = 0; side < 2; side++) {
            double[] row = row(place + (side - 0.5) * jump);
            row[Column.THROTTLE.ordinal()] = onFirst == (side == 0) ? 1 : 0;
            row[Column.MASS.ordinal()] = switchMass;
        }
        if (end == 1) {
            row(1)[Column.THROTTLE.ordinal()] = onFirst ? 0 : 1;
        }
    }

    private double[] row(double x) {
        place(x);
        equations.setControl(directions[0], 0, control(x, directions[0]));
        double[] row = new double[Trajectory.WIDTH];
        equations.describe(row);
        row[Column.ANGLE.ordinal()] = edges[index] + x * (edges[index + 1] - edges[index]);
        rows.add(row);
        return row;
    }

    private double lightAt(double x) {
        place(x);
        return equations.light();
    }

    private void place(double x) {
        double tau = segment().span().start() + x * segment().span().length();
        polynomials.state(segment(), values().states(), x, y);
        equations.setState(y, 0, Math.cos(tau), Math.sin(tau));
    }

    private double control(double x, double[] direction) {
        return polynomials.control(segment(), values(), x, direction);
    }

    private Segment segment() {
        return mesh.segments().get(index);
    }

    private SegmentValues values() {
        return mesh.values().get(index);
    }

    private static double distance(double[] a, double[] b) {
        return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
    }
}
