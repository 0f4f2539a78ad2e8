package com.example.descent;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import org.volute.core.TransferProblem;
import org.volute.core.Workers;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.guidance.Flight;
import org.volute.guidance.Guidance;

/** Always thrusts where the distance from the target falls fastest. Its ranking puts it ahead of Volute's own law. */
@Component(property = "service.ranking:Integer=10")
public final class DescentGuidance implements Guidance {
    private static final int STEPS_PER_REVOLUTION = 90;
    private static final double STEP = 2 * Math.PI / STEPS_PER_REVOLUTION;
    /** The flight ends with this share of the distance left. Closer in, the direction would chatter. */
    private static final double NEAR = 0.02;

    @Override
    public List<Supplier<Flight>> seeds(Model model, Workers workers) {
        return List.of(() -> fly(model, workers));
    }

    private static Flight fly(Model model, Workers workers) {
        Equations equations = model.equations(model.problem().eclipse().gain());
        Distance distance = new Distance(model.target(), model.problem().body().radius());
        Flight.Builder flight = new Flight.Builder();
        double[] y = model.initialState();
        double[] direction = new double[3];
        double first = distance.of(y);
        double least = first;
        int nearest = 1;
        // It gives up after ten revolutions without progress.
        for (int i = 0; i < nearest + 10 * STEPS_PER_REVOLUTION; i++) {
            workers.checkStop();
            double[] rates = rates(equations, distance, y, i * STEP, direction);
            flight.add(i * STEP, y, direction, 1);
            if (i > 0 && distance.of(y) < least) {
                least = distance.of(y);
                nearest = i;
            }
            boolean tooLong = i > TransferProblem.MAX_REVOLUTIONS * STEPS_PER_REVOLUTION;
            if (i > 0 && (least <= NEAR * first || y[State.MASS] < 0.05 || tooLong)) {
                break;
            }
            // The midpoint rule.
            double[] middle = plus(y, STEP / 2, rates);
            y = plus(y, STEP, rates(equations, distance, middle, (i + 0.5) * STEP, direction));
        }
        return flight.build(nearest + 1, first > 0 ? least / first : 0, "Steepest descent");
    }

    /** Steers, and returns the rates of the state. */
    private static double[] rates(
            Equations equations, Distance distance, double[] y, double angle, double[] direction) {
        double[] rates = new double[State.SIZE];
        equations.setState(y, 0, Math.cos(angle), Math.sin(angle));
        equations.steer(distance.gradient(y), 0, direction, 0);
        equations.setControl(direction, 0, 1);
        equations.rates(equations.light(), rates, 0);
        return rates;
    }

    private static double[] plus(double[] y, double step, double[] rates) {
        double[] sum = new double[y.length];
        Arrays.setAll(sum, r -> y[r] + step * rates[r]);
        return sum;
    }
}
