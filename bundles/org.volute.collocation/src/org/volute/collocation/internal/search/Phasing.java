package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.guidance.Flight;

/**
 * The guess for a move along the orbit, which a law that aims at an orbit cannot give: thrust along the track for half
 * the way, and against it for the rest.
 */
final class Phasing {
    private static final int STEPS_PER_TURN = 32;
    /** This guess is used when it needs this many times the delta-v of the change of orbit. */
    private static final double DOMINANT = 10;

    private final Model model;
    private final Equations equations;

    Phasing(Model model) {
        this.model = model;
        this.equations = model.equations(
                Math.min(Envelope.SOFT_GAIN, model.problem().eclipse().gain()));
    }

    /** {@return the guess, if meeting the aim's longitude is far more work than the given transfer} */
    Optional<Seed> seed(Aim aim, Goal goal, Flight transfer) {
        double[] y = model.initialState();
        double a = State.semiMajorAxis(y, 0);
        double daysPerRadian = a * Math.sqrt(a) * model.timeUnit();
        double days = Double.isFinite(aim.days().max())
                ? aim.days().max()
                : Math.max(0, aim.days().min());
        double longitude = aim.longitude().clamp(y[State.SIGMA] + days / daysPerRadian);
        double angle = longitude - y[State.SIGMA];
        double spent = model.deltaV(transfer.finalState(State.MASS)) / (1 - Math.min(0.9, transfer.remaining()));
        double fullThrust = model.thrust() * angle * daysPerRadian / model.timeUnit();
        if (aim.longitude().isFree() || fullThrust < DOMINANT * spent) {
            return Optional.empty();
        }
        Flight coast = fly(angle, 0);
        double lead = coast.finalState(State.SIGMA) - y[State.SIGMA];
        double coasting = coast.finalState(State.TIME) * (1 - lead / angle);
        // A triangular change of the orbit by the delta-v w changes the time of flight by 3w / 4v.
        double share = days > 0 ? 4 * (days / coasting - 1) / (3 * Math.sqrt(a)) / fullThrust : -1;
        double size = aim.throttled() ? Math.min(0.9, Math.abs(share)) : 1;
        return size * fullThrust < DOMINANT * spent
                ? Optional.empty()
                : Optional.of(new Seed(fly(angle - lead, Math.copySign(size, share)), size, goal, longitude));
    }

    /** Flies with a throttle whose sign is that of the first half's direction. */
    private Flight fly(double angle, double throttle) {
        OrdinaryDifferentialEquation motion = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return State.SIZE;
            }

            @Override
            public double[] computeDerivatives(double s, double @Nullable [] y) {
                double[] rates = new double[State.SIZE];
                equations.setState(Objects.requireNonNull(y), 0, Math.cos(s), Math.sin(s));
                equations.rates(equations.light(), rates, 0);
                return rates;
            }
        };
        int steps = 2 * (int) Math.ceil(STEPS_PER_TURN * Math.max(1, angle / TURN) / 2);
        double h = angle / steps;
        ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(h);
        Flight.Builder samples = new Flight.Builder();
        double[] y = model.initialState();
        for (int i = 0; i <= steps; i++) {
            double[] direction = {0, Math.copySign(1, 2 * i < steps ? throttle : -throttle), 0};
            samples.add(i * h, y, direction, 1);
            equations.setControl(direction, 0, Math.abs(throttle));
            y = integrator.singleStep(motion, i * h, y, (i + 1) * h);
        }
        return samples.build(steps + 1, 0, "Phasing");
    }
}
