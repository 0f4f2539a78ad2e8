package org.volute.collocation.internal.mesh;

import static org.volute.dynamics.State.SIZE;

import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentIntegrator;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Limit;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Stretch;

/** Makes segments and fills them from a source. Not thread-safe. */
final class Filler {
    /** The barrier follows the sunlight, so that a point's η is set by the switching function alone; down to this. */
    private static final double DARKEST = 0.01;

    /** The least barrier of a window, as a share of μ. It holds a switch whose place hardly matters. */
    private static final double WINDOW_HOLD = 0.3;
    /**
     * A switch that a limit holds would rather be elsewhere. Its barrier is this share of that wish, so that the solver
     * feels the end of the window before it gets there.
     */
    private static final double HELD = 0.3;

    /** A copied throttle is kept this far from its bounds. */
    private static final double MARGIN = 1e-4;

    private final Source.Reader reader;
    private final Seeding seeding;

    private final boolean limited;

    /** Whether the direction may lag the primer vector, and so is always copied. */
    private final boolean slewLimited;

    private final double barrier;

    private final double stretch;
    private final Equations equations;
    private final SegmentIntegrator integrator;
    private final Estimator estimator;
    private final double[] vector = new double[SIZE];
    private final double[] direction = new double[3];
    private final double[] borders = new double[Radau.MAX_POINTS + 1];
    private final Polynomials polynomials = new Polynomials();
    private final double[] switching = new double[Radau.MAX_POINTS];

    Filler(Source source, Seeding seeding, MeshContext context, double stretch) {
        this.reader = source.reader();
        this.seeding = seeding;
        this.limited = !context.model().problem().limits().isNone();
        this.slewLimited = context.model().problem().limits().has(Limit.MAX_SLEW_RATE);
        this.barrier = context.barrier();

        this.stretch = stretch;
        this.equations = context.equations();
        this.integrator = new SegmentIntegrator(equations);
        this.estimator = new Estimator(equations, source);
    }

    /** {@return the segment, filled and solved on its own} */
    Piece fill(Segment.Span span, int points) {
        Segment segment = new Segment(span, Radau.of(points));
        SegmentValues values = SegmentValues.of(segment);
        for (int j = 0; j <= points; j++) {
            double tau = span.start() + span.length() * segment.rule().node(j);
            reader.state(tau, vector);
            System.arraycopy(vector, 0, values.states(), SIZE * j, SIZE);
            reader.costate(tau, vector);
            System.arraycopy(vector, 0, values.costates(), SIZE * j, SIZE);
        }
        double[] weights = new double[segment.throttles()];
        if (span.throttle() == Throttle.NODAL && seeding == Seeding.COSTATES) {
            switchingAtBorders(segment, values);
        }
        for (int j = 0; j < points; j++) {
            fillControls(segment, values, j, weights);
        }
        if (span.throttle() == Throttle.CONSTANT) {
            // With this weight the barrier's curvature at η = 1/2 is that of a freely moving switch.
            double range = Math.abs(switching[points - 1] - switching[0])
                    / segment.rule().node(points - 1);
            double held = limited ? HELD * Math.abs(switching[points - 1] + switching[0]) / 2 : 0;
            weights[0] *= Math.max(WINDOW_HOLD, Math.max(range / 8, held) / barrier);
            values.throttles()[0] = 0.5;
        }
        return judge(weights.length == 0 ? segment : segment.withBarrierWeights(weights), values);
    }

    /** {@return the piece, after solving its equations} */
    Piece judge(Segment segment, SegmentValues values) {
        boolean solved = integrator.solve(segment, values, stretch);
        return new Piece(
                segment, values, solved ? estimator.error(segment, values, stretch) : Double.POSITIVE_INFINITY);
    }

    /** {@return whether two pieces lie wholly in sunlight or wholly in the dark} */
    boolean isEvenlyLit(Piece one, Piece other) {
        double sum = 0;
        for (Piece piece : new Piece[] {one, other}) {
            for (int j = 0; j < piece.segment().points(); j++) {
                piece.segment().load(equations, piece.values(), j, stretch);
                sum += equations.light() / piece.segment().points();
            }
        }
        return sum < 1e-4 || sum > 2 - 1e-4;
    }

    /** Each point stands for a cell as long as its weight. Finds the switching function where the cells meet. */
    private void switchingAtBorders(Segment segment, SegmentValues values) {
        double x = 0;
        for (int j = 0; j <= segment.points(); j++) {
            double tau = segment.span().start() + x * segment.span().length();
            polynomials.state(segment, values.states(), x, vector);
            equations.setState(vector, 0, Math.cos(tau), Math.sin(tau));
            polynomials.state(segment, values.costates(), x, vector);
            borders[j] = equations.steer(vector, 0, direction, 0);
            x += j < segment.points() ? segment.rule().weight(j) : 0;
        }
    }

    /**
     * {@return by how much a point's barrier is raised} A cell with a switch in it gets half that of a window. Otherwise its
     * throttle would flip at the least change of the costate, and Newton's method would stumble from cell to cell.
     */
    private double softening(int j) {
        double low = Math.min(borders[j], borders[j + 1]);
        double high = Math.max(borders[j], borders[j + 1]);
        double distance = Math.max(0, Math.max(low, -high));
        return Math.max(1, (high - low - 2 * distance) / 16 / barrier);
    }

    private void fillControls(Segment segment, SegmentValues values, int j, double[] weights) {
        Segment.Span span = segment.span();
        segment.load(equations, values, j, stretch);
        switching[j] = equations.steer(values.costates(), SIZE * j, values.directions(), 3 * j);
        double copied = 0;
        if (seeding == Seeding.CONTROLS || slewLimited) {
            copied =
                    reader.control(span.start() + span.length() * segment.rule().node(j), direction);
            System.arraycopy(direction, 0, values.directions(), 3 * j, 3);
        }
        if (weights.length > 0) {
            double light = equations.light();
            double counted =
                    Math.max(light, DARKEST) * (weights.length > 1 && seeding == Seeding.COSTATES ? softening(j) : 1);
            double pace = span.pace() * (span.stretch() == Stretch.NONE ? 1 : 1 + stretch);
            weights[segment.throttleAt(j)] +=
                    counted * span.length() * segment.rule().weight(j) * pace * equations.timeRate();
            values.throttles()[segment.throttleAt(j)] = seeding == Seeding.CONTROLS
                    ? Math.max(MARGIN, Math.min(1 - MARGIN, copied))
                    : Throttle.ofSlope(light / counted * switching[j] / barrier);
        }
    }
}
