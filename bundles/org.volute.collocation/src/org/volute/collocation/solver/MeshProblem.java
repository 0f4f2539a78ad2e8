package org.volute.collocation.solver;

import java.util.List;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * The nonlinear program of one mesh. Its variables are the {@link SegmentValues} and the scalar θ.
 *
 * <pre>
 * minimise    time · t(end) + mass · (1 - m(end)) + barrier terms + path costs + terms
 * subject to  Y(0) + h Σi integral(j, i) f(Y(i), q(i), η(i), θ) - Y(j) = 0   for j = 1..n, in each segment
 *             Y(0) = Y(n) of the segment before, or the model's initial state
 *             c(Y(end), θ) = 0,   |q| = 1,   0 &lt; η &lt; 1,   θ within its range
 * </pre>
 *
 * <p>With the Lagrangian cost + ν·c + Σ M(j)·(the collocation equations as written), the costate at collocation point i
 * is Σj integral(j, i) M(j) / weight(i), and at the segment's end it is M(n).
 *
 * @param model the physics
 * @param gain the gain of the shadow for this solve
 * @param segments the mesh, in order
 * @param cost the weights of the cost
 * @param terminal the constraints at the end
 * @param path the limits along the way
 * @param stretch the range of θ
 * @param scale the magnitudes
 * @param terms the spacecraft's limits; none unless the solver {@linkplain NlpSolver#supports supports} them. Since 1.1
 */
public record MeshProblem(
        Model model,
        double gain,
        List<Segment> segments,
        Cost cost,
        Terminal terminal,
        PathCost path,
        StretchRange stretch,
        Scale scale,
        List<PathTerm> terms) {

    /** Makes a program with no terms. */
    public MeshProblem(
            Model model,
            double gain,
            List<Segment> segments,
            Cost cost,
            Terminal terminal,
            PathCost path,
            StretchRange stretch,
            Scale scale) {
        this(model, gain, segments, cost, terminal, path, stretch, scale, List.of());
    }

    /** {@return new equations f, for one thread} */
    public Equations equations() {
        return model.equations(gain);
    }

    /** {@return the number of collocation points} */
    public int nodes() {
        return segments.stream().mapToInt(Segment::points).sum();
    }

    /** {@return the cost of time and mass for the final state that starts at {@code y[at]}} */
    public double finalCost(double[] y, int at) {
        return cost.time() * y[at + State.TIME] + cost.mass() * (1 - y[at + State.MASS]);
    }

    /** {@return the barrier terms and the path cost of one segment} */
    public double runningCost(int index, SegmentValues values) {
        int node = path.node(index);
        double sum = node < 0 ? 0 : path.value(index, values.states(), State.SIZE * node);
        double[] eta = values.throttles();
        for (int i = 0; i < eta.length; i++) {
            sum -= cost.barrier() * segments.get(index).barrierWeight(i) * Math.log(eta[i] * (1 - eta[i]));
        }
        return sum;
    }

    /** {@return the whole cost of an iterate} */
    public double objective(Iterate iterate) {
        double sum = finalCost(iterate.finalState(), 0);
        for (int k = 0; k < segments.size(); k++) {
            sum += runningCost(k, iterate.values().get(k));
        }
        for (PathTerm term : terms) {
            sum += term.cost(term.sum(iterate.values(), iterate.stretch()));
        }
        return sum;
    }
}
