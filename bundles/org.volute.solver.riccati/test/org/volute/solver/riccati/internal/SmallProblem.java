package org.volute.solver.riccati.internal;

import org.volute.collocation.solver.PathTerm;
import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.volute.collocation.solver.Cost;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.PathCost;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Scale;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentIntegrator;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.StretchRange;
import org.volute.collocation.solver.Terminal;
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
import org.volute.dynamics.Model;
import org.volute.dynamics.Stretch;
import org.volute.dynamics.internal.IdealDynamics;

/** A random mesh with every kind of segment, a soft shadow, gaps, a path cost and curved terminal rows. */
final class SmallProblem implements Terminal, PathCost {
    private static final Environment ENVIRONMENT = Environment.builtIn();
    private static final int SEGMENTS = 9;
    private static final int ROWS = 3;

    private final Random random;
    private final double[][] normals = new double[ROWS][];

    SmallProblem(long seed) {
        random = new Random(seed);
        Arrays.setAll(normals, row -> random.doubles(VARIABLES, -1, 1).toArray());
    }

    Path path(Stretch kind) {
        return path(kind, List.of(), 1e-3);
    }

    /** {@return the path with some terms, and with gaps of up to a size} */
    Path path(Stretch kind, List<PathTerm> terms, double gaps) {
        Orbit orbit = Orbit.keplerian(1.2e7, 0.2, 0.4, 1, 2, random.nextDouble(6));
        Model model = new IdealDynamics()
                .model(new TransferProblem(
                        "test",
                        new Departure(
                                new AbsoluteDate(2030, 3, 20, ENVIRONMENT.utc()), Axes.EME2000, orbit, ENVIRONMENT),
                        Target.of(orbit),
                        new Spacecraft(1000, 20, 2000, 0),
                        CentralBody.EARTH,
                        new Eclipse(true, 5),
                        Objective.MINIMUM_TIME,
                        0,
                        GuidanceSettings.AUTOMATIC,
                        SolverSettings.DEFAULT));
        List<Segment> segments = new ArrayList<>();
        for (int k = 0; k < SEGMENTS; k++) {
            Throttle throttle = Throttle.values()[(k + 1) % 4];
            Radau rule = Radau.of(4 + k % 3);
            Segment.Span span = new Segment.Span(0.7 * k, 0.7, throttle, 1, k > 2 ? kind : Stretch.NONE);
            segments.add(new Segment(span, rule)
                    .withBarrierWeights(random.doubles(throttle.variables(rule.points()), 0.01, 0.02)
                            .toArray()));
        }
        MeshProblem problem = new MeshProblem(
                model, 5, segments, new Cost(0.6, 5, 0.1), this, this, new StretchRange(-1, 1, 1), new Scale(0.2, 0.3), terms);
        Path path = new Path(problem, new Lanes(problem), new SegmentValues[SEGMENTS], 0.05);
        SegmentIntegrator integrator = new SegmentIntegrator(problem.equations());
        double[] y = model.initialState();
        double cost = 0;
        for (int k = 0; k < SEGMENTS; k++) {
            SegmentValues values = values(segments.get(k), y);
            path.values[k] = values;
            cost += path.integrate(k, integrator) + path.accumulate(k);
            Arrays.setAll(y, r -> values.states()[values.end() + r] + gaps * random.nextDouble(-1, 1));
        }
        path.finish(cost);
        return path;
    }

    private SegmentValues values(Segment segment, double[] y) {
        SegmentValues values = SegmentValues.of(segment);
        Arrays.setAll(values.states(), i -> y[i % SIZE]);
        Arrays.setAll(values.throttles(), i -> random.nextDouble(0.2, 0.8));
        for (int j = 0; j < segment.points(); j++) {
            double[] q =
                    new Vector3D(random.doubles(3, -1, 1).toArray()).normalize().toArray();
            System.arraycopy(q, 0, values.directions(), 3 * j, 3);
        }
        return values;
    }

    @Override
    public int size() {
        return ROWS;
    }

    /** Any numbers will do for one linear solve, so these derivatives need not belong to the values. */
    @Override
    public Expansion expand(double[] y, int at, double stretch) {
        Expansion out =
                new Expansion(new double[ROWS], new double[ROWS][VARIABLES], new double[ROWS][VARIABLES * VARIABLES]);
        for (int row = 0; row < ROWS; row++) {
            double[] n = normals[row];
            double phase = Blocks.dot(n, 0, y, at) + n[SIZE] * stretch;
            out.values()[row] = 0.01 * Math.sin(phase);
            Arrays.setAll(out.gradients()[row], v -> n[v]);
            Arrays.setAll(out.hessians()[row], i -> n[i / VARIABLES] * n[i % VARIABLES] * Math.cos(phase));
        }
        return out;
    }

    @Override
    public int node(int segment) {
        return segment % 4 - 1;
    }

    @Override
    public double value(int segment, double[] y, int at) {
        return 0.005 * Blocks.dot(y, at, y, at);
    }

    @Override
    public boolean derivatives(int segment, double[] y, int at, double[] gradient, double[] hessian) {
        Arrays.setAll(gradient, r -> 0.01 * y[at + r]);
        Arrays.setAll(hessian, i -> i % (SIZE + 1) == 0 ? 0.01 : 0);
        return true;
    }
}
