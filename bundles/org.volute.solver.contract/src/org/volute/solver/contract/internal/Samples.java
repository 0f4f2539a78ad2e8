package org.volute.solver.contract.internal;

import static org.volute.dynamics.State.EX;
import static org.volute.dynamics.State.EY;
import static org.volute.dynamics.State.HX;
import static org.volute.dynamics.State.HY;
import static org.volute.dynamics.State.RHO;
import static org.volute.dynamics.State.SIZE;
import static org.volute.dynamics.State.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.orekit.time.AbsoluteDate;
import org.volute.collocation.solver.Cost;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Scale;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentIntegrator;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.StretchRange;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Environment;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Dynamics;
import org.volute.dynamics.Model;
import org.volute.dynamics.Stretch;
import org.volute.solver.contract.Sample;

/** Makes the problems. Each raises a low orbit by a few per cent, on a mesh of six revolutions. */
public final class Samples {
    private static final CentralBody EARTH = CentralBody.EARTH;
    private static final CentralBody SPHERE = new CentralBody(EARTH.mu(), EARTH.radius(), 0, 0, 0);
    private static final Spacecraft CRAFT = new Spacecraft(1000, 4, 2000, 0);
    private static final double GAIN = 30;
    /** The first semi-major axis, in radii, and its inclination (rad). */
    private static final double LOW = 1.25;

    private static final double TILT = 0.5;

    private static final int SEGMENTS = 48;
    private static final double ARC = Math.PI / 4;
    /** About the days that the mesh takes, and the size of what the engine does in them. */
    private static final double DAYS = 0.5;

    private static final double SIZE_OF_TRANSFER = 0.03;

    private static final Cost LEAST_TIME = new Cost(1, 0, 0);
    private static final StretchRange WIDE = new StretchRange(-0.4, 0.6, 0.15);

    private final Dynamics dynamics;
    private final Environment environment = Environment.builtIn();

    /** Makes problems on the given equations of motion. */
    public Samples(Dynamics dynamics) {
        this.dynamics = dynamics;
    }

    /** {@return all that have an optimum} */
    public List<Sample> all() {
        return List.of(spiral(1.05), coasting(1.025), eclipsed(), mixed());
    }

    /** Minimum time between circles. A slow spiral costs the difference of their speeds (Edelbaum, 1961). */
    Sample spiral(double ratio) {
        Rows rows = Rows.of(x -> x[RHO].divide(LOW * ratio).subtract(1), x -> x[EX], x -> x[EY]);
        List<Segment> mesh = mesh(k -> segment(k, 4, Throttle.FULL, 1, Stretch.VIRTUAL));
        MeshProblem problem = problem(model(SPHERE, false, 0), mesh, LEAST_TIME, rows, Ceiling.NONE);
        return sample("a spiral in minimum time", problem, OptionalDouble.of(burnDays(speed(1) - speed(ratio))));
    }

    /** Minimum fuel between circles in a given time. Close circles cost Hohmann's delta-v however it is split up. */
    Sample coasting(double ratio) {
        Model model = model(SPHERE, false, 0);
        Rows rows =
                Rows.of(x -> x[RHO].divide(LOW * ratio).subtract(1), x -> x[EX], x -> x[EY], x -> x[TIME].divide(DAYS)
                        .subtract(1)
                        .multiply(SIZE_OF_TRANSFER));
        List<Segment> mesh = mesh(k -> segment(k, 4, Throttle.NODAL, 1, Stretch.VIRTUAL));
        Cost cost = new Cost(0, 1 / model.massRate(), 0.05);
        double hohmann =
                speed(1) * (Math.sqrt(2 * ratio / (1 + ratio)) - 1) + speed(ratio) * (1 - Math.sqrt(2 / (1 + ratio)));
        MeshProblem problem = problem(model, mesh, cost, rows, Ceiling.NONE);
        return sample("a transfer on minimum fuel", problem, OptionalDouble.of(burnDays(hohmann)));
    }

    /** J2, the shadow and curved constraints. */
    Sample eclipsed() {
        Rows rows = Rows.of(x -> axis(x).divide(LOW * 1.03).subtract(1), x -> tilt(x).subtract(TILT - 0.004));
        List<Segment> mesh = mesh(k -> segment(k, 5, Throttle.FULL, 1, Stretch.VIRTUAL));
        MeshProblem problem = problem(model(EARTH, true, 0.05), mesh, LEAST_TIME, rows, Ceiling.NONE);
        return sample("a change of plane with J2 and eclipses", problem, OptionalDouble.empty());
    }

    /** Every kind of throttle, rule and stretch, a pace, a path cost, and a constraint that holds θ. */
    Sample mixed() {
        Model model = model(EARTH, false, 0.1);
        Rows rows = Rows.of(
                x -> axis(x).divide(LOW * 1.03).subtract(1),
                x -> tilt(x).subtract(TILT - 0.002),
                x -> x[TIME].add(x[SIZE].multiply(0.1)).subtract(0.56).multiply(SIZE_OF_TRANSFER / DAYS));
        List<Segment> mesh = mesh(k -> segment(
                k,
                2 + k % (Radau.MAX_POINTS - 1),
                Throttle.values()[k % 5 % Throttle.values().length],
                k < 8 ? 1.5 : 1,
                k < 16 ? Stretch.NONE : k < 44 ? Stretch.VIRTUAL : Stretch.TRUE));
        Cost cost = new Cost(0.3, 0.7 / model.massRate(), 0.03);
        MeshProblem problem = problem(model, mesh, cost, rows, new Ceiling(LOW, 5));
        return sample("a mixed mesh with a path cost", problem, OptionalDouble.empty());
    }

    private static DerivativeStructure axis(DerivativeStructure[] x) {
        return x[RHO].divide(x[EX].square().add(x[EY].square()).negate().add(1));
    }

    private static DerivativeStructure tilt(DerivativeStructure[] x) {
        return x[HX].hypot(x[HY]).atan().multiply(2);
    }

    /** {@return the circular speed (m/s) at a multiple of the first radius} */
    private static double speed(double ratio) {
        return Math.sqrt(EARTH.mu() / (EARTH.radius() * LOW * ratio));
    }

    private static double burnDays(double deltaV) {
        return -CRAFT.mass() * Math.expm1(-deltaV / CRAFT.exhaustSpeed()) / CRAFT.massFlow() / Objective.DAY;
    }

    private Model model(CentralBody body, boolean eclipses, double eccentricity) {
        Orbit orbit = Orbit.keplerian(LOW * body.radius(), eccentricity, TILT, 0.3, 0.7, 0.2);
        AbsoluteDate epoch = new AbsoluteDate(2030, 3, 1, environment.utc());
        return dynamics.model(new TransferProblem(
                "Contract",
                new Departure(epoch, Axes.EME2000, orbit, environment),
                Target.of(orbit),
                CRAFT,
                body,
                new Eclipse(eclipses, GAIN),
                Objective.MINIMUM_TIME,
                0,
                GuidanceSettings.AUTOMATIC,
                SolverSettings.DEFAULT));
    }

    private static List<Segment> mesh(IntFunction<Segment> segments) {
        return IntStream.range(0, SEGMENTS).mapToObj(segments).toList();
    }

    private static Segment segment(int k, int points, Throttle throttle, double pace, Stretch stretch) {
        Segment segment = new Segment(new Segment.Span(k * ARC, ARC, throttle, pace, stretch), Radau.of(points));
        double[] weights = new double[segment.throttles()];
        Arrays.setAll(
                weights,
                i -> DAYS / SEGMENTS * (weights.length > 1 ? segment.rule().weight(i) : 1));
        return segment.withBarrierWeights(weights);
    }

    private static MeshProblem problem(Model model, List<Segment> mesh, Cost cost, Rows rows, Ceiling path) {
        return new MeshProblem(model, GAIN, mesh, cost, rows, path, WIDE, new Scale(DAYS, SIZE_OF_TRANSFER));
    }

    /** Adds the start: thrust along the track, leaning a little out of the plane, with every free throttle at a half. */
    private static Sample sample(String name, MeshProblem problem, OptionalDouble cost) {
        SegmentIntegrator integrator = new SegmentIntegrator(problem.equations());
        List<SegmentValues> all = new ArrayList<>();
        double[] y = problem.model().initialState();
        for (Segment segment : problem.segments()) {
            SegmentValues values = SegmentValues.of(segment);
            Arrays.setAll(values.states(), i -> y[i % SIZE]);
            Arrays.fill(values.throttles(), 0.5);
            for (int j = 0; j < segment.points(); j++) {
                double lean = -0.3
                        * Math.cos(segment.span().start() + ARC * segment.rule().node(j) + 0.9);
                values.directions()[3 * j + 1] = Math.cos(lean);
                values.directions()[3 * j + 2] = Math.sin(lean);
            }
            if (!integrator.solve(segment, values, 0)) {
                throw new IllegalStateException("The guess of " + name + " cannot be flown with these dynamics.");
            }
            System.arraycopy(values.states(), values.end(), y, 0, SIZE);
            all.add(values);
        }
        return new Sample(name, problem, new Iterate(List.copyOf(all), 0, new double[0], 1), cost);
    }
}
