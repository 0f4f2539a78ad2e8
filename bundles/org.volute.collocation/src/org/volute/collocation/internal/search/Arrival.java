package org.volute.collocation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.solver.Terminal;
import org.volute.dynamics.State;

/** The terminal constraints of one mesh: the goal's rows, then one for each limit that is held. */
final class Arrival implements Terminal {
    private static final DSFactory TERMS = new DSFactory(VARIABLES, 2);
    /** Where a term keeps its derivative by variables v and w, at [10 v + w]; variable 9 stands for none. */
    private static final int[] PLACES = places();

    /** A row scale × (x[component] + perStretch × θ + offset). */
    private record Hold(int component, double perStretch, double offset, double scale) {}

    private final Goal goal;
    private final List<Double> slack;
    private final List<Hold> holds = new ArrayList<>();
    private final int size;

    /** Scales the limits' rows like the goal's: the whole transfer changes each by about twice its size. */
    Arrival(Setup setup, Mesh mesh, double[] finalState, double transferSize) {
        goal = setup.goal();
        slack = setup.slack();
        setup.held()
                .forEach((limit, value) -> holds.add(new Hold(
                        limit.component,
                        limit.perStretch(mesh),
                        limit.offset(mesh) - value,
                        2 * transferSize / limit.extent(mesh, finalState))));
        size = rows(finalState, 0, 0).size();
    }

    private static int[] places() {
        int[] places = new int[(VARIABLES + 1) * VARIABLES];
        for (int i = 0; i < places.length; i++) {
            int[] orders = new int[VARIABLES];
            orders[i / (VARIABLES + 1)]++;
            if (i % (VARIABLES + 1) < VARIABLES) {
                orders[i % (VARIABLES + 1)]++;
            }
            places[i] = TERMS.getCompiler().getPartialDerivativeIndex(orders);
        }
        return places;
    }

    /** {@return the goal's rows at a state} */
    static List<Double> misses(Goal goal, double[] y) {
        return goal.rows(Arrays.stream(y).mapToObj(TERMS::constant).toList()).stream()
                .map(DerivativeStructure::getValue)
                .toList();
    }

    @Override
    public int size() {
        return size;
    }

    private List<DerivativeStructure> rows(double[] y, int at, double stretch) {
        List<DerivativeStructure> x = new ArrayList<>();
        for (int v = 0; v < VARIABLES; v++) {
            x.add(TERMS.variable(v, v < State.SIZE ? y[at + v] : stretch));
        }
        List<DerivativeStructure> rows = goal.rows(x);
        for (int row = 0; row < slack.size(); row++) {
            rows.set(row, rows.get(row).subtract(slack.get(row)));
        }
        for (Hold hold : holds) {
            DerivativeStructure stretched = x.get(State.SIZE).multiply(hold.perStretch());
            rows.add(x.get(hold.component()).add(stretched).add(hold.offset()).multiply(hold.scale()));
        }
        return rows;
    }

    @Override
    public Expansion expand(double[] y, int at, double stretch) {
        List<DerivativeStructure> rows = rows(y, at, stretch);
        Expansion expansion =
                new Expansion(new double[size], new double[size][VARIABLES], new double[size][VARIABLES * VARIABLES]);
        for (int row = 0; row < size; row++) {
            double[] all = rows.get(row).getAllDerivatives();
            expansion.values()[row] = all[0];
            for (int v = 0; v < VARIABLES; v++) {
                expansion.gradients()[row][v] = all[PLACES[(VARIABLES + 1) * v + VARIABLES]];
                for (int w = 0; w < VARIABLES; w++) {
                    expansion.hessians()[row][VARIABLES * v + w] = all[PLACES[(VARIABLES + 1) * v + w]];
                }
            }
        }
        return expansion;
    }

    /** {@return the gradients by the state at y, as columns} */
    RealMatrix normals(double[] y) {
        return MatrixUtils.createRealMatrix(expand(y, 0, 0).gradients())
                .getSubMatrix(0, size - 1, 0, State.SIZE - 1)
                .transpose();
    }

    /** {@return the multipliers whose rows best add up to the given part of a costate at y} */
    double[] multipliers(double[] y, double[] costatePart) {
        return new SingularValueDecomposition(normals(y))
                .getSolver()
                .solve(MatrixUtils.createRealVector(costatePart))
                .toArray();
    }
}
