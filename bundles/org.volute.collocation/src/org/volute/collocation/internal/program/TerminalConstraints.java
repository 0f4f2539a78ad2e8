package org.volute.collocation.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.collocation.solver.Terminal;
import org.volute.dynamics.State;

/** The terminal constraints of one mesh: the orbit's rows, then one for each quantity that is held. */
public final class TerminalConstraints implements Terminal {
    private static final DSFactory TERMS = new DSFactory(VARIABLES, 2);
    /** Where a term keeps its derivative by variables v and w, at [10 v + w]; variable 9 stands for none. */
    private static final int[] PLACES = places();

    /** A row scale × (its part in the state + perStretch × θ + offset). */
    private record Hold(FinalQuantity quantity, double perStretch, double offset, double scale) {}

    private final TerminalOrbit orbit;
    private final double phase;
    private final List<Double> slack;
    private final List<Hold> holds = new ArrayList<>();
    private final int size;

    /** Scales the quantities' rows like the orbit's: the whole transfer changes each by about twice its size. */
    public TerminalConstraints(Subproblem subproblem, Mesh mesh, double[] finalState, double transferSize) {
        phase = mesh.end();
        orbit = subproblem.orbit();
        slack = subproblem.slack();
        // At a given angle, thrust changes the time only by about the transfer's size.
        double change = subproblem.isTied() ? Math.max(2 * transferSize, 1) : 2 * transferSize;
        subproblem
                .held()
                .forEach((quantity, value) -> holds.add(new Hold(
                        quantity,
                        quantity.perStretch(mesh),
                        quantity.offset(mesh) - value,
                        (quantity == FinalQuantity.MASS
                                        ? 2 * transferSize
                                        : quantity == FinalQuantity.LEAD ? 1 : change)
                                / quantity.extent(mesh, finalState))));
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

    @Override
    public int size() {
        return size;
    }

    private static List<DerivativeStructure> variables(double[] y, int at, double stretch) {
        return IntStream.range(0, VARIABLES)
                .mapToObj(v -> TERMS.variable(v, v < State.SIZE ? y[at + v] : stretch))
                .toList();
    }

    private List<DerivativeStructure> rows(double[] y, int at, double stretch) {
        List<DerivativeStructure> x = variables(y, at, stretch);
        TerminalOrbit.Rows<DerivativeStructure> target = orbit.rows(x, TERMS.constant(phase));
        List<DerivativeStructure> rows = target.residuals();
        for (int row = 0; row < slack.size(); row++) {
            rows.set(row, rows.get(row).subtract(slack.get(row)));
        }
        for (Hold hold : holds) {
            DerivativeStructure stretched = x.get(State.SIZE).multiply(hold.perStretch());
            DerivativeStructure part =
                    hold.quantity() == FinalQuantity.LEAD ? target.lead() : x.get(hold.quantity().component);
            rows.add(part.add(stretched).add(hold.offset()).multiply(hold.scale()));
        }
        return rows;
    }

    /** {@return the values of the orbit's rows alone} */
    double[] misses(double[] y) {
        return orbit.residuals(y, phase);
    }

    /** {@return the index of the row that holds a quantity, and -1 if there is none} */
    int row(FinalQuantity quantity) {
        int at = holds.stream().map(Hold::quantity).toList().indexOf(quantity);
        return at < 0 ? -1 : size - holds.size() + at;
    }

    /** {@return the factor on the quantity in a row that holds one} */
    double scale(int row) {
        return holds.get(row - size + holds.size()).scale();
    }

    @Override
    public Expansion expand(double[] y, int at, double stretch) {
        return expansion(rows(y, at, stretch));
    }

    private static Expansion expansion(List<DerivativeStructure> rows) {
        int size = rows.size();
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
}
