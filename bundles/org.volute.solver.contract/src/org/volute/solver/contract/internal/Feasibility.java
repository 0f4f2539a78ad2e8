package org.volute.solver.contract.internal;

import static org.volute.dynamics.State.SIZE;
import static org.volute.solver.contract.internal.Trials.atMost;
import static org.volute.solver.contract.internal.Trials.require;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.dynamics.Equations;

/** Checks an iterate against the constraints, as {@link MeshProblem} writes them. */
final class Feasibility {
    private Feasibility() {}

    /** What holds for every outcome: the sizes, finite numbers, unit directions and throttles inside their bounds. */
    static void checkForm(MeshProblem problem, Iterate iterate) {
        require(iterate.values().size() == problem.segments().size(), "There must be values for each segment.");
        require(isFinite(iterate.multipliers()) && Double.isFinite(iterate.stretch()), "ν and θ must be finite.");
        for (int k = 0; k < iterate.values().size(); k++) {
            SegmentValues values = iterate.values().get(k);
            SegmentValues empty = SegmentValues.of(problem.segments().get(k));
            require(
                    values.states().length == empty.states().length
                            && values.costates().length == empty.costates().length
                            && values.directions().length == empty.directions().length
                            && values.throttles().length == empty.throttles().length,
                    "The arrays of segment %d have the wrong lengths.",
                    k);
            require(isFinite(values.states()) && isFinite(values.costates()), "Segment %d is not finite.", k);
            for (int at = 0; at < values.directions().length; at += 3) {
                double length = new ArrayRealVector(values.directions(), at, 3).getNorm();
                require(Math.abs(length - 1) < 1e-9, "A direction in segment %d has length %.9f, not 1.", k, length);
            }
            for (double eta : values.throttles()) {
                require(eta > 0 && eta < 1, "A throttle in segment %d is %s, not strictly between 0 and 1.", k, eta);
            }
        }
    }

    static void check(MeshProblem problem, Iterate iterate) {
        double tolerance = Trials.TOLERANCE * problem.scale().residual();
        double theta = iterate.stretch();
        require(theta >= problem.stretch().min() && theta <= problem.stretch().max(), "θ is %s, out of range.", theta);
        Equations equations = problem.equations();
        double[] end = problem.model().initialState();
        for (int k = 0; k < iterate.values().size(); k++) {
            SegmentValues values = iterate.values().get(k);
            for (int r = 0; r < SIZE; r++) {
                atMost("The gap before segment " + k, Math.abs(values.states()[r] - end[r]), tolerance);
            }
            double defect = defect(equations, problem.segments().get(k), values, theta);
            // A solver may state the equations in another form, with residuals that differ by a small factor.
            atMost("The collocation defect of segment " + k, defect, 10 * tolerance);
            System.arraycopy(values.states(), values.end(), end, 0, SIZE);
        }
        double[] residuals = problem.terminal().expand(end, 0, theta).values();
        atMost("The norm of the terminal residuals", new ArrayRealVector(residuals).getNorm(), tolerance);
    }

    private static double defect(Equations equations, Segment segment, SegmentValues values, double stretch) {
        int n = segment.points();
        double[] rates = new double[SIZE * n];
        for (int i = 0; i < n; i++) {
            segment.load(equations, values, i, stretch);
            equations.rates(equations.light(), rates, SIZE * i);
        }
        double worst = 0;
        for (int j = 1; j <= n; j++) {
            for (int r = 0; r < SIZE; r++) {
                double defect = values.states()[r] - values.states()[SIZE * j + r];
                for (int i = 0; i < n; i++) {
                    defect += segment.span().length() * segment.rule().integral(j, i) * rates[SIZE * i + r];
                }
                worst = Math.max(worst, Math.abs(defect));
            }
        }
        return worst;
    }

    private static boolean isFinite(double[] values) {
        return Arrays.stream(values).allMatch(Double::isFinite);
    }
}
