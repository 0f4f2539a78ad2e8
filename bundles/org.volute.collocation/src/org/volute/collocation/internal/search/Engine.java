package org.volute.collocation.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.volute.collocation.Job;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Workshop;
import org.volute.collocation.solver.Cost;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.Scale;
import org.volute.collocation.solver.SegmentValues;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/** States one setup on one mesh as a nonlinear program, and has the solver solve it. */
final class Engine {

    /** At first the floor gives by about this much (radii) under a transfer that leans on it all the way. */
    private static final double FLOOR_GIVE = 1.5e-3;

    /**
     * What a solve inherits from the one before.
     *
     * @param state a final state
     * @param costate the costate there; empty for a guess
     * @param damping the solver's damping
     * @param pushes the floor's multipliers
     */
    record Legacy(double[] state, double[] costate, double damping, Pushes pushes) {
        static final Legacy GUESS = new Legacy(new double[0], new double[0], 1, Pushes.NONE);

        static Legacy of(Solved solved, Rescaling change) {
            double[] costate = solved.costate().clone();
            change.applyTo(costate);
            Pushes pushes = solved.pushes().times(change.elementCostates());
            return new Legacy(
                    solved.state(), costate, solved.outcome().iterate().damping(), pushes);
        }
    }

    final Job job;
    final Model model;
    final Journal journal;

    Engine(Job job, Model model, Journal journal) {
        this.job = job;
        this.model = model;
        this.journal = journal;
    }

    Workshop shop(Setup setup) {
        return new Workshop(model, setup.gain(), setup.barrier(), job.workers());
    }

    /** {@return the days at full thrust that burn the propellant missing from a state} */
    double burnDays(double[] y) {
        return (1 - y[State.MASS]) / model.massRate();
    }

    /** {@return the delta-v up to a state over the circular speed, at most 1} */
    double size(double[] y) {
        double a = Math.sqrt(State.semiMajorAxis(model.initialState(), 0) * Math.abs(State.semiMajorAxis(y, 0)));
        return Math.max(1e-6, Math.min(1, model.deltaV(y[State.MASS]) * Math.sqrt(a)));
    }

    Solved solve(Setup setup, Mesh mesh, Legacy legacy, Accuracy accuracy) {
        SegmentValues last = mesh.values().get(mesh.values().size() - 1);
        double[] end = Arrays.copyOfRange(last.states(), last.end(), last.states().length);
        double[] typical = legacy.state().length > 0 ? legacy.state() : end;
        double price = setup.timePrice();
        Scale scale = new Scale(price * typical[State.TIME] + (1 - price) * burnDays(typical), size(typical));
        Cost cost = new Cost(price, (1 - price) / model.massRate(), setup.barrier());
        Arrival arrival = new Arrival(setup, mesh, typical, scale.residual());
        double give = Math.min(FLOOR_GIVE, scale.residual() / 15);
        double revolutions = 1 + mesh.angle() / Schedule.TURN;
        double stiffness = setup.stiffness() * scale.cost() / (scale.residual() * revolutions * give);
        Floor floor = new Floor(model.problem(), mesh, stiffness, legacy.pushes());
        MeshProblem problem =
                new MeshProblem(model, setup.gain(), mesh.segments(), cost, arrival, floor, mesh.range(), scale);

        double[] multipliers = legacy.costate().length == 0
                ? new double[0]
                : arrival.multipliers(legacy.state(), plusCost(legacy.costate(), -1, cost));
        Request request = new Request(
                accuracy.cost() * scale.cost(),
                accuracy.residual() * scale.residual(),
                accuracy.iterations(),
                job.workers(),
                journal.listener(mesh));

        Outcome outcome = job.solver()
                .solve(problem, new Iterate(mesh.values(), mesh.stretch(), multipliers, legacy.damping()), request);

        Iterate iterate = outcome.iterate();
        Mesh solvedMesh = mesh.with(List.copyOf(iterate.values()), iterate.stretch());
        double[] state = iterate.finalState();
        RealMatrix normals = arrival.normals(state);
        double[] pull = normals.operate(Arrays.copyOf(iterate.multipliers(), arrival.size()));
        double residual =
                new ArrayRealVector(arrival.expand(state, 0, iterate.stretch()).values()).getNorm() / scale.residual();
        Floor reached = new Floor(model.problem(), solvedMesh, stiffness, Pushes.NONE);
        // The solver's word alone does not make a solution.
        if (outcome.ending() == Outcome.Ending.CONVERGED && !(residual < 10 * accuracy.residual())) {
            outcome = new Outcome(Outcome.Ending.FAILED, iterate, Optional.empty());
        }
        Solved solved = new Solved(
                setup,
                solvedMesh,
                outcome,
                scale,
                state,
                plusCost(pull, 1, cost),
                normals,
                residual,
                reached.worstDip() * model.problem().body().radius(),
                floor.pushes(solvedMesh));
        journal.offer(solved);
        return solved;
    }

    /** {@return a costate plus a multiple of the cost's gradient} */
    private static double[] plusCost(double[] costate, double factor, Cost cost) {
        double[] sum = costate.clone();
        sum[State.TIME] += factor * cost.time();
        sum[State.MASS] -= factor * cost.mass();
        return sum;
    }
}
