package org.volute.guidance.internal;

import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.core.Workers;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;
import org.volute.guidance.Flight;

/** Flies the law once. It never quite arrives, so the flight is cut where going on stops paying. */
final class Pilot {
    private static final double MAX_ANGLE = 2 * Math.PI * 1.5 * TransferProblem.MAX_REVOLUTIONS;
    private static final int MAX_STEPS = 2_000_000;
    /** A flight is given up after this angle (rad), plus a quarter of what it has flown, without progress. */
    private static final double STAGNATION = 5 * Math.PI;

    private static final int FEWEST_STEPS = 40;
    private static final double SKETCH_REVOLUTIONS = 20;
    /** The most that J2 may turn the orbit in one revolution of a sketch (rad). */
    private static final double SKETCH_TURN = 0.3;
    /** The length of the step that switches the engine (rad). */
    private static final double SWITCH = 1e-6;

    private final Model model;
    private final Tuning tuning;
    private final Fidelity fidelity;
    private final Equations equations;
    private final Lyapunov function;
    private final Coasting coasting;
    private final Stepper path;
    private final double gain;
    private final double size;
    private final boolean tracksDrift;
    private final double[] gradient = new double[State.SIZE];
    private final double[] direction = new double[3];
    private final Flight.Builder samples = new Flight.Builder();
    private final Drift drift = new Drift();

    private boolean thrusting;
    private double flown;

    Pilot(Model model, Target target, Tuning tuning, Fidelity fidelity) {
        this.model = model;
        this.tuning = tuning;
        this.fidelity = fidelity;
        this.gain = Math.min(fidelity.gain, model.problem().eclipse().gain());
        this.equations = model.equations(gain);
        this.function = new Lyapunov(model, target, tuning.azimuth(), tuning.elevation());
        this.coasting = new Coasting(equations, tuning.cutoff());
        this.path = new Stepper(equations, model.initialState());
        this.size = function.relativeSize(path.state);
        this.tracksDrift = !target.equals(model.target());
    }

    Trial fly(Workers workers) {
        double[] y = path.state;
        function.gradient(y, driftAhead(), gradient);
        thrusting = wantsThrust();
        path.throttle = steer(0, path.direction);
        samples.add(0, y, path.direction, path.throttle);
        double least = Double.POSITIVE_INFINITY;
        double missing = Double.POSITIVE_INFINITY;
        double toGo = function.deltaVToGo(y, Drift.Turn.NONE);
        int kept = 2;
        double hopeful = 0;
        do {
            advance(toGo);
            if (samples.size() % 4096 == 0) {
                workers.checkStop();
            }
            double spent = model.deltaV(y[State.MASS]);
            toGo = function.deltaVToGo(y, Drift.Turn.NONE);
            // The last term keeps a slow start from passing for the end.
            double score = spent + fidelity.patience * toGo + (spent < toGo ? 10 * toGo : 0);
            if (spent > 0 && score < least && y[State.TIME] <= tuning.deadline()) {
                hopeful = path.angle;
                least = score;
                missing = toGo / spent;
                kept = samples.size();
            }
            if (y[State.TIME] < tuning.delay() + tuning.forecast().end()) {
                hopeful = path.angle;
            } else if (spent + 0.5 * toGo > least || path.angle > 1.25 * hopeful + STAGNATION) {
                break;
            }
        } while (canGoOn());
        Flight flight = samples.build(kept, 1 / (1 + 1 / missing), tuning.describe());
        double days = flight.finalState(State.TIME);
        drift.cut(days);
        double allowance = 1 + Fidelity.SKETCH.patience * missing;

        return new Trial(tuning, flight, drift, days * allowance, (1 - flight.finalState(State.MASS)) * allowance);
    }

    private boolean canGoOn() {
        double[] y = path.state;
        return y[State.MASS] > 0.02
                && State.eccentricity(y, 0) < 0.999
                && State.radius(y, 0, Math.cos(path.angle), Math.sin(path.angle)) > 0.98
                && y[State.TIME] < tuning.deadline()
                && flown < MAX_ANGLE
                && samples.size() < MAX_STEPS;
    }

    private void advance(double toGo) {
        double[] y = path.state;
        function.gradient(y, driftAhead(), gradient);
        boolean switches = thrusting != wantsThrust();
        thrusting ^= switches;
        double pace = fidelity == Fidelity.SKETCH ? pace(toGo) : 1;
        double h = switches ? SWITCH : stepLength(pace);
        equations.setClock(pace, Stretch.NONE, 0);
        path.step(h, direction, steer(h, direction));
        flown += pace * h;
        samples.add(path.angle, y, path.direction, path.throttle);
        if (tracksDrift) {
            drift.extend(model, y);
        }
    }

    private Drift.Turn driftAhead() {
        return tuning.forecast().after(path.state[State.TIME] - tuning.delay());
    }

    private boolean wantsThrust() {
        return path.state[State.TIME] >= tuning.delay() && coasting.thrusts(path.state, gradient, path.angle);
    }

    /** Finds the direction a little ahead, on the present orbit, and returns the throttle there. */
    private double steer(double ahead, double[] q) {
        equations.setState(path.state, 0, Math.cos(path.angle + ahead), Math.sin(path.angle + ahead));
        equations.steer(gradient, 0, q, 0);
        if (!thrusting) {
            return 0;
        }
        return fidelity == Fidelity.RESULT ? equations.light() : 1;
    }

    private double pace(double toGo) {
        double[] y = path.state;
        double a = State.semiMajorAxis(y, 0);
        double changePerRevolution = 2 * Math.PI * model.thrust() / y[State.MASS] * a * a;
        double byThrust = Math.min(size / SKETCH_REVOLUTIONS, toGo * Math.sqrt(a) / 3) / changePerRevolution;
        double turn = 2 * Math.PI * Math.abs(model.precession(y));
        return Math.max(1, Math.min(byThrust, SKETCH_TURN / turn));
    }

    private double stepLength(double pace) {
        double[] y = path.state;
        double cos = Math.cos(path.angle);
        double sin = Math.sin(path.angle);
        double r = State.radius(y, 0, cos, sin);
        // Near the apoapsis of a long ellipse, much happens in a small angle.
        double h = 2 * Math.PI / fidelity.stepsPerRevolution * Math.min(1, 1.5 * Math.sqrt(y[State.RHO] / r));
        if (thrusting) {
            double changePerRadian = pace * model.thrust() / y[State.MASS] * r * r;
            h = Math.min(h, Math.max(size, 1e-5) / FEWEST_STEPS / changePerRadian);
        }
        if (fidelity == Fidelity.RESULT) {
            equations.setState(y, 0, cos, sin);
            h = Math.min(h, Math.max(1.5, (Math.abs(gain * equations.depth()) - 6) / 2) / gain);
        }
        return h;
    }
}
