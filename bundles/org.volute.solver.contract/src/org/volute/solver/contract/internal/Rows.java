package org.volute.solver.contract.internal;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.volute.collocation.solver.Terminal;
import org.volute.dynamics.State;

/** Constraints given as formulas of the state and θ, and differentiated by Hipparchus. */
record Rows(List<Row> rows) implements Terminal {
    private static final DSFactory TERMS = new DSFactory(VARIABLES, 2);

    /** One formula. */
    interface Row extends Function<DerivativeStructure[], DerivativeStructure> {}

    static Rows of(Row... rows) {
        return new Rows(List.of(rows));
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public Expansion expand(double[] y, int at, double stretch) {
        DerivativeStructure[] x = new DerivativeStructure[VARIABLES];
        for (int v = 0; v < VARIABLES; v++) {
            x[v] = TERMS.variable(v, v < State.SIZE ? y[at + v] : stretch);
        }
        Expansion expansion = new Expansion(
                new double[size()], new double[size()][VARIABLES], new double[size()][VARIABLES * VARIABLES]);
        for (int row = 0; row < size(); row++) {
            DerivativeStructure value = rows.get(row).apply(x);
            expansion.values()[row] = value.getValue();
            for (int v = 0; v < VARIABLES; v++) {
                int[] orders = new int[VARIABLES];
                orders[v] = 1;
                expansion.gradients()[row][v] = value.getPartialDerivative(orders);
                for (int w = 0; w < VARIABLES; w++) {
                    orders[w]++;
                    expansion.hessians()[row][VARIABLES * v + w] = value.getPartialDerivative(orders);
                    orders[w]--;
                }
            }
        }
        return expansion;
    }
}
