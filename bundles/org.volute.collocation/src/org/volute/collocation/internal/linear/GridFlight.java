package org.volute.collocation.internal.linear;

import static org.volute.collocation.internal.mesh.Vectors.plus;
import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.util.MathArrays;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.core.Workers;
import org.volute.dynamics.Course;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/** A flight on an even grid in the angle, with the controls constant in each cell. Not thread-safe. */
final class GridFlight {
    private static final int POLL_EVERY = 4096;

    /** Gives the controls of a cell, by the angle (rad) at its middle. */
    @FunctionalInterface
    interface ControlLaw {
        /** Writes the unit thrust direction, and returns the throttle. */
        double control(double angle, double[] direction);
    }

    /**
     * One cell.
     *
     * @param state at its start
     * @param direction of the thrust
     * @param throttle η
     * @param light the mean of the shadow ψ over it
     */
    record Cell(double[] state, double[] direction, double throttle, double light) {}

    /** The length of a cell (rad). */
    final double step;

    final List<Cell> cells = new ArrayList<>();
    /** The physics of the flight. */
    final Model model;

    private final Equations equations;
    private final double gain;

    /** Flies from the initial state until a cell starts beyond the angle (rad), or the orbit is lost. */
    GridFlight(Model model, double step, double angle, ControlLaw law, Workers workers) {
        this.step = step;
        this.model = model;
        gain = model.problem().eclipse().gain();
        equations = model.equations(gain);
        double[] y = model.initialState();
        for (int k = 0; k <= angle / step + 1 && State.eccentricity(y, 0) < 1 && y[State.MASS] > 0.01; k++) {
            if (k % POLL_EVERY == 0) {
                workers.checkStop();
            }
            double[] direction = new double[3];
            double throttle = law.control((k + 0.5) * step, direction);
            cells.add(new Cell(y, direction, throttle, meanLight(y, k * step)));
            y = advance(k, step);
        }
    }

    /** {@return the flight under all the forces, as they are along a first one under the smooth forces} */
    static GridFlight corrected(Model smooth, double step, double angle, ControlLaw law, Workers workers) {
        GridFlight first = new GridFlight(smooth, step, angle, law, workers);
        Course.Reader path =
                (tau, y) -> first.blend(tau / step, k -> first.cells.get(k).state(), y);
        Model model = first.cells.size() < 2
                ? smooth
                : smooth.correctedAlong(new Course(step * (first.cells.size() - 1), true, () -> path), workers);
        return model == smooth ? first : new GridFlight(model, step, angle, law, workers);
    }

    double[] stateAt(double angle) {
        int k = (int) (angle / step);
        return advance(k, angle - k * step);
    }

    /** {@return the state an angle (rad) into a cell, by the classical Runge-Kutta rule} */
    private double[] advance(int k, double h) {
        Cell cell = cells.get(k);
        double[] y = cell.state();
        double s = k * step;
        equations.setControl(cell.direction(), 0, cell.throttle());
        double[] first = rates(y, s, cell.light());
        double[] second = rates(plus(y, h / 2, first), s + h / 2, cell.light());
        double[] third = rates(plus(y, h / 2, second), s + h / 2, cell.light());
        double[] fourth = rates(plus(y, h, third), s + h, cell.light());
        return plus(plus(plus(plus(y, h / 6, first), h / 3, second), h / 3, third), h / 6, fourth);
    }

    /** {@return the days that a cell lasts} */
    double days(int cell) {
        return cells.get(cell + 1).state()[State.TIME] - cells.get(cell).state()[State.TIME];
    }

    private void load(double[] y, double angle) {
        equations.setState(y, 0, Math.cos(angle), Math.sin(angle));
        equations.setAngle(angle);
    }

    double[] rates(double[] y, double angle, double light) {
        double[] rates = new double[SIZE];
        load(y, angle);
        equations.rates(light, rates, 0);
        return rates;
    }

    /** An edge of the shadow is far shorter than a cell, so the logistic function is integrated for a linear depth. */
    private double meanLight(double[] y, double start) {
        load(y, start);
        double from = -gain * equations.depth();
        load(y, start + step);
        double to = -gain * equations.depth();
        return Math.abs(to - from) < 1e-3 ? equations.light() : (softplus(to) - softplus(from)) / (to - from);
    }

    private static double softplus(double x) {
        return x > 30 ? x : x < -30 ? 0 : Math.log1p(Math.exp(x));
    }

    /** {@return this flight up to an angle (rad), with the costates at the starts of its cells, and its throttle times a factor} */
    Source source(double angle, List<double[]> costates, double factor) {
        Source.Reader reader = new Source.Reader() {
            @Override
            public void state(double tau, double[] y) {
                blend(tau / step, k -> cells.get(k).state(), y);
            }

            @Override
            public void costate(double tau, double[] costate) {
                blend(tau / step, costates::get, costate);
            }

            @Override
            public double control(double tau, double[] direction) {
                blend(tau / step - 0.5, k -> cells.get(k).direction(), direction);
                double length = Math.sqrt(MathArrays.linearCombination(direction, direction));
                Arrays.setAll(direction, axis -> length > 0 ? direction[axis] / length : axis % 2);
                return factor
                        * cells.get(Math.min(cells.size() - 1, (int) (tau / step)))
                                .throttle();
            }
        };
        return new Source(Schedule.plain(angle), () -> reader);
    }

    private void blend(double node, IntFunction<double[]> values, double[] out) {
        int k = Math.max(0, Math.min(cells.size() - 2, (int) node));
        double[] left = values.apply(k);
        double[] right = values.apply(k + 1);
        for (int r = 0; r < out.length; r++) {
            out[r] = left[r] + (node - k) * (right[r] - left[r]);
        }
    }
}
