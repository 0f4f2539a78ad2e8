package org.volute.collocation.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Limit;
import org.volute.core.Trajectory;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/** Turns a mesh into a table whose controls may be taken as linear between rows. */
public final class Sampler {
    private static final double WIDEST_STEP = 0.2;
    /** The angle between the two rows of a jump (rad). */
    private static final double JUMP = 1e-7;

    private static final int DEEPEST = 9;

    /**
     * A row to be made.
     *
     * @param x its place, as a share of the segment
     * @param throttle its throttle, or NaN for the polynomial's
     * @param mass its mass, or NaN for the polynomial's
     */
    private record Place(double x, double throttle, double mass) {
        Place(double x) {
            this(x, Double.NaN, Double.NaN);
        }
    }

    private final Mesh mesh;
    private final double[] edges;
    private final double tolerance;

    /** Whether the direction may jump from one segment to the next. */
    private final boolean mayJump;

    private final Equations equations;
    private final Polynomials polynomials = new Polynomials();
    private final double[] y = new double[State.SIZE];
    private final double[][] directions = new double[3][3];
    private final double[] balanced = new double[3];
    private final List<Place> places = new ArrayList<>();

    private int index;
    private double length;

    private Sampler(Mesh mesh, double[] edges, double tolerance, MeshContext context) {
        this.mesh = mesh;
        this.edges = edges;
        this.tolerance = tolerance;
        this.mayJump = !context.model().problem().limits().has(Limit.MAX_SLEW_RATE);
        this.equations = context.equations();
    }

    /**
     * Makes the table of a truly stretched mesh.
     *
     * @param tolerance the largest error of the interpolated thrust vector, relative to the full thrust
     */
    public static Trajectory table(Mesh mesh, double tolerance, MeshContext context) {
        double[] edges = mesh.edges(mesh.stretch());
        Trajectory.Builder table = new Trajectory.Builder();
        context.inBatches(mesh.segments().size(), (from, to) -> {
                    Sampler sampler = new Sampler(mesh, edges, tolerance, context);
                    List<double[]> rows = new ArrayList<>();
                    for (int k = from; k < to; k++) {
                        sampler.choosePlaces(k);
                        sampler.makeRows(rows);
                    }
                    return rows;
                })
                .forEach(rows -> rows.forEach(table::add));
        return table.build();
    }

    private void choosePlaces(int k) {
        index = k;
        length = edges[k + 1] - edges[k];
        places.clear();
        boolean last = k == mesh.segments().size() - 1;
        double jump = Math.min(JUMP / length, 0.01);
        if (segment().span().throttle() == Throttle.CONSTANT) {
            placeSwitch(jump, last);
            return;
        }
        double light = segment().span().throttle() == Throttle.OFF
                ? 0
                : Math.max(lightAt(0), Math.max(lightAt(0.5), lightAt(1)));
        int steps = (int) Math.ceil(Math.max(length / WIDEST_STEP, Math.sqrt(light * sag(0, 1) / tolerance)));
        for (int i = 0; i < steps; i++) {
            places.add(new Place((double) i / steps));
            if (light > tolerance) {
                halve((double) i / steps, (i + 1.0) / steps, light, 0);
            }
        }
        if (last || jumpsAtEnd(light)) {
            places.add(new Place(last ? 1 : 1 - jump));
        }
    }

    /** Adds places strictly between a and b until the controls are linear enough. */
    private void halve(double a, double b, double light, int depth) {
        if (depth < DEEPEST && (b - a) * length > 100 * JUMP && light * sag(a, b) > 2 * tolerance) {
            halve(a, (a + b) / 2, light, depth + 1);
            places.add(new Place((a + b) / 2));
            halve((a + b) / 2, b, light, depth + 1);
        }
    }

    /** {@return the error of the interpolated thrust vector half way from a to b} Leaves it in direction 0, the true one in 2. */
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
        double step = next.span().throttle() == Throttle.CONSTANT ? 0 : Math.abs(after - before);
        return step + (mayJump ? light * before * distance(directions[0], directions[1]) : 0) > tolerance;
    }

    /** A window's fractional throttle becomes a switch, placed so that the same propellant is burnt. */
    private void placeSwitch(double jump, boolean last) {
        Segment.Span span = segment().span();
        double[] states = values().states();
        boolean onFirst = mesh.layout().plan().arcBefore(span.start() + span.length() / 2) == Throttle.FULL;
        double startMass = states[State.MASS];
        double endMass = states[values().end() + State.MASS];
        double eta = values().throttles()[0];
        double wanted = startMass + (onFirst ? eta : 1 - eta) * (endMass - startMass);
        double x = 0.5;
        for (double step = 0.25; step > 1e-6 && endMass < startMass; step /= 2) {
            polynomials.state(segment(), states, x, y);
            x += y[State.MASS] > wanted ? step : -step;
        }
        x = Math.max(2 * jump, Math.min(1 - 2 * jump, x));
        double before = onFirst ? 1 : 0;
        double mass = onFirst ? endMass : startMass;
        places.add(new Place(0, before, startMass));
        places.add(new Place(x - jump / 2, before, mass));
        places.add(new Place(x + jump / 2, 1 - before, mass));
        if (last) {
            places.add(new Place(1, 1 - before, endMass));
        }
    }

    private void makeRows(List<double[]> rows) {
        double[] shares = timeShares();
        double start = values().states()[State.TIME];
        double duration = values().states()[values().end() + State.TIME] - start;
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            polynomials.state(segment(), values().states(), place.x(), y);
            y[State.TIME] = start + shares[i] * duration;
            y[State.MASS] = Double.isNaN(place.mass()) ? y[State.MASS] : place.mass();
            load(place.x());
            double throttle = balancedControl(i);
            equations.setControl(balanced, 0, Double.isNaN(place.throttle()) ? throttle : place.throttle());
            double[] row = new double[Trajectory.WIDTH];
            equations.describe(row);
            row[Trajectory.Column.ANGLE.ordinal()] = edges[index] + place.x() * length;
            rows.add(row);
        }
    }

    /**
     * Writes a row's direction, and returns its throttle. A chord always lies on one side of its arc, and over hundreds of
     * revolutions that adds up. So the row is moved out by the mean sag of its two chords, which is 2/3 of the greatest.
     */
    private double balancedControl(int i) {
        double x = places.get(i).x();
        double before = i > 0 ? places.get(i - 1).x() : x;
        double after = i + 1 < places.size() ? places.get(i + 1).x() : 1;
        double throttle = control(x, balanced);
        for (int side = 0; side < 2 && after > before; side++) {
            double other = side == 0 ? before : after;
            if (other != x && sag(x, other) < 10 * tolerance) {
                for (int axis = 0; axis < 3; axis++) {
                    balanced[axis] += 2.0
                            / 3
                            * Math.abs(other - x)
                            / (after - before)
                            * (directions[2][axis] - directions[0][axis]);
                }
            }
        }
        Polynomials.normalise(balanced);
        return throttle;
    }

    /**
     * Between the nodes the polynomial of the time is off by seconds, which are kilometres along the track. So the rows
     * share out the segment's duration by Simpson's rule on the orbit that they show.
     */
    private double[] timeShares() {
        double[] elapsed = new double[places.size() + 1];
        double rate = timeRate(0);
        for (int i = 1; i < elapsed.length; i++) {
            double from = places.get(i - 1).x();
            double to = i < places.size() ? places.get(i).x() : 1;
            double nextRate = timeRate(to);
            elapsed[i] = elapsed[i - 1] + (to - from) * (rate + 4 * timeRate((from + to) / 2) + nextRate);
            rate = nextRate;
        }
        for (int i = 0; i < elapsed.length; i++) {
            elapsed[i] /= elapsed[places.size()];
        }
        return elapsed;
    }

    private double timeRate(double x) {
        polynomials.state(segment(), values().states(), x, y);
        load(x);
        return equations.timeRate();
    }

    private double lightAt(double x) {
        polynomials.state(segment(), values().states(), x, y);
        load(x);
        return equations.light();
    }

    private void load(double x) {
        double tau = segment().span().start() + x * segment().span().length();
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
