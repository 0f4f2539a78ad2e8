package org.volute.collocation.internal.linear;

import static org.volute.collocation.internal.mesh.Vectors.dot;
import static org.volute.collocation.internal.mesh.Vectors.plus;
import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/**
 * The motion, linearised about a reference flight. Thrust in each cell is referred back to the start by the inverse Ψ of
 * the state transition matrix, so that one table serves every final angle. The shadow does not move with the path.
 */
final class LinearModel {
    /** The inputs of a cell: the thrust vector over the full thrust, then its length. */
    private static final int INPUTS = 4;

    /**
     * Functions of the state at a final angle.
     *
     * @param angle that angle (rad)
     * @param values on the reference flight
     * @param gradients by the initial state
     * @param coasting their rates by the angle, with the engine off
     */
    record End(double angle, double[] values, double[][] gradients, double[] coasting) {
        /** {@return the initial costate for the given multipliers} */
        double[] costate(double[] multipliers) {
            return MatrixUtils.createRealMatrix(gradients).preMultiply(multipliers);
        }
    }

    final GridFlight reference;
    /** Ψ at the start of each cell, by rows. */
    private final List<double[]> inverses = new ArrayList<>();
    /** For each cell, the change of the initial state that equals each of its inputs in sunlight, at [8 input + r]. */
    private final List<double[]> effects = new ArrayList<>();

    /** Integrates Ψ' = -Ψ A by the midpoint rule. */
    LinearModel(GridFlight reference) {
        this.reference = reference;
        Equations equations =
                reference.model.equations(reference.model.problem().eclipse().gain());
        double h = reference.step;
        double[] jacobian = new double[SIZE * Equations.VARIABLES];
        double[] inverse = new double[SIZE * SIZE];
        Arrays.setAll(inverse, at -> at / SIZE == at % SIZE ? 1 : 0);
        for (int k = 0; k < reference.cells.size(); k++) {
            GridFlight.Cell cell = reference.cells.get(k);
            double[] next = reference
                    .cells
                    .get(Math.min(k + 1, reference.cells.size() - 1))
                    .state();
            // The derivatives by the direction are in proportion to the throttle, so that is never quite zero.
            double throttle = Math.max(1e-9, cell.throttle() * cell.light());
            equations.setState(
                    plus(cell.state(), 0.5, plus(next, -1, cell.state())),
                    0,
                    Math.cos((k + 0.5) * h),
                    Math.sin((k + 0.5) * h));
            equations.setAngle((k + 0.5) * h);
            equations.setControl(cell.direction(), 0, throttle);
            equations.jacobian(1, jacobian, 0);
            double[] halfway = plus(inverse, -h / 2, times(inverse, jacobian));
            double[] effect = new double[INPUTS * SIZE];
            for (int r = 0; r < SIZE; r++) {
                for (int axis = 0; axis < 3; axis++) {
                    effect[SIZE * axis + r] =
                            h / throttle * dot(halfway, SIZE * r, jacobian, SIZE * (Equations.DIRECTION + axis));
                }
                effect[SIZE * 3 + r] =
                        h * halfway[SIZE * r + State.MASS] * jacobian[SIZE * Equations.THROTTLE + State.MASS];
            }
            inverses.add(inverse);
            effects.add(effect);
            inverse = plus(inverse, -h, times(halfway, jacobian));
        }
    }

    private static double[] times(double[] byRows, double[] byColumns) {
        double[] product = new double[SIZE * SIZE];
        for (int at = 0; at < product.length; at++) {
            product[at] = dot(byRows, at / SIZE * SIZE, byColumns, at % SIZE * SIZE);
        }
        return product;
    }

    /** {@return functions of the state y at an angle, given their gradients by y and their own slopes by the angle} */
    End end(double angle, double[] y, double[] values, double[][] gradients, double[] byAngle) {
        int cell = (int) (angle / reference.step);
        double[] inverse = plus(
                inverses.get(cell),
                angle / reference.step - cell,
                plus(inverses.get(cell + 1), -1, inverses.get(cell)));
        RealMatrix transposed = MatrixUtils.createRealMatrix(SIZE, SIZE);
        for (int at = 0; at < inverse.length; at++) {
            transposed.setEntry(at % SIZE, at / SIZE, inverse[at]);
        }
        RealMatrix rows = MatrixUtils.createRealMatrix(gradients);
        RealMatrix back = new LUDecomposition(transposed, 0)
                .getSolver()
                .solve(rows.transpose())
                .transpose();
        return new End(angle, values, back.getData(), plus(byAngle, 1, rows.operate(reference.rates(y, angle, 0))));
    }

    /** {@return the convex problem up to an end, with every so many cells standing for the others} */
    PrimerProblem sample(End end, int stride) {
        double node = end.angle() / reference.step;
        List<double[]> sampled = new ArrayList<>();
        double[] days = new double[(int) node / stride + 1];
        double[] offsets = end.values().clone();
        for (int first = 0; first < node; first += stride) {
            int k = first + (int) (Math.min(stride, node - first) / 2);
            GridFlight.Cell cell = reference.cells.get(k);
            double weight = Math.min(stride, node - first) * cell.light();
            if (weight > 1e-3) {
                double[] effect = new double[INPUTS * offsets.length];
                for (int at = 0; at < effect.length; at++) {
                    int input = at % INPUTS;
                    effect[at] = weight * dot(end.gradients()[at / INPUTS], 0, effects.get(k), SIZE * input);
                    offsets[at / INPUTS] -= effect[at] * cell.throttle() * (input < 3 ? cell.direction()[input] : 1);
                }
                days[sampled.size()] = weight * reference.days(k);
                sampled.add(effect);
            }
        }
        return new PrimerProblem(sampled, Arrays.copyOf(days, sampled.size()), offsets);
    }

    /** Writes the rates of an end's functions by the angle, while the engine runs as the multipliers would have it. */
    void slopes(End end, double[] multipliers, double barrier, double[] out) {
        int cell = (int) (end.angle() / reference.step);
        double[] inputs = bestInputs(end.costate(multipliers), end.angle(), barrier);
        double share = inputs[3] * reference.cells.get(cell).light() / reference.step;
        for (int r = 0; r < out.length; r++) {
            out[r] = end.coasting()[r];
            for (int input = 0; input < INPUTS; input++) {
                out[r] += share
                        * (input < 3 ? inputs[input] : 1)
                        * dot(end.gradients()[r], 0, effects.get(cell), SIZE * input);
            }
        }
    }

    /** {@return the best thrust direction at an angle (rad), then the best throttle, given the initial costate} */
    double[] bestInputs(double[] costate, double angle, double barrier) {
        int cell = Math.min((int) (angle / reference.step), effects.size() - 2);
        double[] inputs = new double[INPUTS];
        Arrays.setAll(inputs, input -> dot(costate, 0, effects.get(cell), SIZE * input));
        double primer = Math.sqrt(inputs[0] * inputs[0] + inputs[1] * inputs[1] + inputs[2] * inputs[2]);
        double switching = (inputs[3] - primer) / reference.days(cell);
        Arrays.setAll(inputs, axis -> primer > 0 ? -inputs[axis] / primer : axis % 2);
        inputs[3] = Throttle.ofSlope(switching / barrier);
        return inputs;
    }

    /** {@return the costate at the start of each cell, given the initial one} */
    List<double[]> costates(double[] initial) {
        List<double[]> costates = new ArrayList<>();
        for (double[] inverse : inverses) {
            double[] costate = new double[SIZE];
            for (int at = 0; at < inverse.length; at++) {
                costate[at % SIZE] += initial[at / SIZE] * inverse[at];
            }
            costates.add(costate);
        }
        return costates;
    }
}
