package org.volute.solver.ipopt.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.ArrayRealVector;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.solver.contract.Sample;
import org.volute.solver.contract.SolverContract;

/** The derivatives that Ipopt gets, against central differences along a random line through a random point. */
class ProgramTest {
    private static final List<Sample> SAMPLES = new SolverContract(new IdealDynamics()).samples();
    private static final double STEP = 1e-6;

    @Property(tries = 16, seed = "5")
    void derivativesAreExact(@ForAll @IntRange(max = 3) int index, @ForAll long seed) {
        Sample sample = SAMPLES.get(index);
        Indices at = new Indices(sample.problem());
        Program program = new Program(sample.problem(), at, new Scaling(sample.problem(), at, sample.start()));
        Random random = new Random(seed);
        double[] x = new Unknowns(sample.problem(), at).variables(sample.start());
        Arrays.setAll(x, v -> x[v] + random.nextDouble(-1, 1) * (v < at.direction(0, 0) ? 1e-3 : 0.2));
        double[] line = random.doubles(at.variables, -1, 1).toArray();
        double[] multipliers = random.doubles(at.rows, -20, 20).toArray();
        // Those of |w|² are small in truth, and would hide the rest.
        Arrays.fill(multipliers, at.finalState, at.terminal, 1e-3);
        double costFactor = random.nextDouble(0.5, 2);

        double[] gradient = new double[at.variables];
        program.gradient(x, gradient);
        double slope = new ArrayRealVector(gradient).dotProduct(new ArrayRealVector(line));
        assertClose(new double[] {slope}, x, line, point -> new double[] {program.objective(point)});

        double[] rowSlopes = new double[at.rows];
        program.jacobian(x, (row, column, value) -> rowSlopes[row] += value * line[column]);
        assertClose(rowSlopes, x, line, point -> {
            double[] rows = new double[at.rows];
            program.constraints(point, rows);
            return rows;
        });

        double[] bends = new double[at.variables];
        program.hessian(x, costFactor, multipliers, (row, column, value) -> {
            assertTrue(row >= column, "Only the lower triangle");
            bends[row] += value * line[column];
            bends[column] += row == column ? 0 : value * line[row];
        });
        assertClose(bends, x, line, point -> {
            double[] sum = new double[at.variables];
            program.gradient(point, sum);
            Arrays.setAll(sum, v -> costFactor * sum[v]);
            program.jacobian(point, (row, column, value) -> sum[column] += multipliers[row] * value);
            return sum;
        });
    }

    private static void assertClose(double[] exact, double[] x, double[] line, Function<double[], double[]> function) {
        ArrayRealVector centre = new ArrayRealVector(x);
        double[] ahead = function.apply(
                centre.combine(1, STEP, new ArrayRealVector(line)).toArray());
        double[] behind = function.apply(
                centre.combine(1, -STEP, new ArrayRealVector(line)).toArray());
        for (int i = 0; i < exact.length; i++) {
            assertEquals((ahead[i] - behind[i]) / (2 * STEP), exact[i], 3e-8 + 1e-6 * Math.abs(exact[i]), "Entry " + i);
        }
    }
}
