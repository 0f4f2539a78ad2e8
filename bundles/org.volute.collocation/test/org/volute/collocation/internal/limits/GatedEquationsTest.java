package org.volute.collocation.internal.limits;

import java.util.Arrays;
import net.jqwik.api.constraints.DoubleRange;
import org.volute.dynamics.Equations;
import org.volute.collocation.Fixtures;
import net.jqwik.api.ForAll;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.dynamics.Model;
import org.volute.core.Objective;
import org.volute.core.Outage;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.volute.dynamics.State;
import org.volute.core.TransferProblem;
import static org.junit.jupiter.api.Assertions.assertEquals;

class GatedEquationsTest {
    private static final double STEP = 1e-6;

    /** The expected values are central differences. The outage's edge and a soft shadow are felt at every point. */
    @Property(tries = 20, seed = "8", shrinking = ShrinkingMode.OFF)
    void theJacobianIsThatOfTheGatedRates(@ForAll @DoubleRange(max = 6.28) double angle, @ForAll boolean margin) {
        TransferProblem free = Fixtures.model(20, true).problem();
        Outage outage = new Outage(free.departure().epoch().shiftedBy(0.5 * Objective.DAY), 20_000, Double.POSITIVE_INFINITY);
        Model model = new IdealDynamics().model(free.with(Limits.NONE.with(outage).with(Limit.ECLIPSE_MARGIN, margin ? 400 : 0)));
        Equations equations = GatedModel.evenly(model, 10, 0.8).equations(4);
        double[] x = Arrays.copyOf(model.initialState(), Equations.STRETCH);
        x[State.TIME] = 0.53;
        System.arraycopy(new double[] {0.48, 0.8, 0.36, 0.7}, 0, x, Equations.DIRECTION, 4);

        double[] jacobian = new double[State.SIZE * Equations.VARIABLES];
        load(equations, x, angle);
        equations.jacobian(equations.light(), jacobian, 0);

        for (int v = 0; v < x.length; v++) {
            double[] rates = new double[2 * State.SIZE];
            for (int side = 0; side < 2; side++) {
                double[] moved = x.clone();
                moved[v] += (2 * side - 1) * STEP;
                load(equations, moved, angle);
                equations.rates(equations.light(), rates, State.SIZE * side);
            }
            for (int r = 0; r < State.SIZE; r++) {
                double expected = (rates[State.SIZE + r] - rates[r]) / (2 * STEP);
                assertEquals(expected, jacobian[State.SIZE * v + r], 1e-7 + 1e-5 * Math.abs(expected), "rate " + r + " by " + v);
            }
        }
    }

    /** A triangle of area 1 spreads an outage, and keeps its length. */
    @Property(tries = 20, seed = "9", shrinking = ShrinkingMode.OFF)
    void smoothingKeepsTheHoursOfAnOutage(@ForAll @DoubleRange(min = 0.05, max = 3) double width) {
        OutageGate gate = new OutageGate(new double[] {4, 4.5, 5, 5.1});
        gate.setWidth(width);
        double[] y = new double[State.SIZE];
        double lost = 0;
        for (int i = 0; i < 10_000; i++) {
            y[State.TIME] = (i + 0.5) / 1000;
            lost += (1 - gate.value(y, 1, 0)) / 1000;
        }
        assertEquals(0.6 * (1 - OutageGate.LEAST), lost, 1e-5);
    }

    private static void load(Equations equations, double[] x, double angle) {
        equations.setState(x, 0, Math.cos(angle), Math.sin(angle));
        equations.setControl(x, Equations.DIRECTION, x[Equations.THROTTLE]);
    }
}
