package org.volute.collocation.internal.linear;

import static java.lang.Double.isNaN;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.limits.Availability;
import org.volute.collocation.internal.limits.Easing;
import org.volute.collocation.internal.limits.GatedModel;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.Guess;
import org.volute.collocation.internal.program.MeshSolver;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * The guesses of the linear model. It is made about the coasting orbit, and made again about its own best transfer where
 * that changes the answer: successive convexification.
 */
public final class LinearGuesses {
    /** For the record of attempts. */
    public static final String DESCRIPTION = "Linearised motion";

    /** The model is good to about this share of the thrust, and to this angle (rad) of thrusting. */
    public static final double THRUST_ERROR = 0.003;

    private static final double ANGLE_ERROR = 0.2 * TURN;
    /** The longest flight (rad) that is linearised; and with a given node, once J2 has turned it by an angle (rad). */
    private static final double LONGEST = 3000 * TURN;

    private static final double LONGEST_TO_A_NODE = 250 * TURN;
    private static final double LINEAR_TURN = 0.1;

    /** The fewest cells of a flight, and of a revolution; half as many if there are over so many revolutions. */
    private static final int CELLS = 400;

    private static final int CELLS_A_TURN = 60;
    private static final int MANY_TURNS = 200;
    /** A transfer's time may differ by this share from the reference flight's at the same angle. */
    private static final double TIME_SLACK = 0.03;
    /** An engine that burns for this share of the time is near its limit, which the model must then know closely. */
    private static final double BUSY = 0.2;
    /** No minimum is offered that needs more extra thrust than this share, or than the model's error. */
    private static final double MOST_OVERDRIVE = 0.02;

    private static final int MAX_LINEARISATIONS = 4;
    private static final int MAX_MINIMA = 8;

    /** The linear problem about one flight, and what a search of its angles found. */
    private record Pass(LinearProblem problem, AngleSearch search, LinearTransfer best, double horizon) {}

    private final MeshSolver solver;
    private final Model model;
    private final CostAndBounds aim;
    private final TerminalOrbit orbit;
    private final double reach;
    private final double daysPerRadian;
    private Pass pass;

    /**
     * Searches.
     *
     * @param reach the share of the orbital speed up to which a transfer counts as small
     * @throws Failure if no small transfer reaches the target
     */
    public LinearGuesses(MeshSolver solver, CostAndBounds aim, TerminalOrbit orbit, double reach) throws Failure {
        this.solver = solver;
        this.aim = aim;
        this.orbit = orbit;
        this.reach = reach;
        Model physics = solver.model;
        daysPerRadian = Math.pow(State.semiMajorAxis(physics.initialState(), 0), 1.5) * physics.timeUnit();
        double days = Math.min(aim.days().max(), LONGEST * daysPerRadian);
        this.model = GatedModel.evenly(physics, days, Availability.burns(physics) * Availability.duty(physics));
        double horizon = firstHorizon();
        pass = search((angle, direction) -> 0, horizon, usesTime() ? aim.days().max() / daysPerRadian : horizon / 2);
        double before = 0;
        for (int i = 1;
                i < MAX_LINEARISATIONS
                        && isSensitive(pass.best())
                        && (i == 1 || Math.abs(best().angle() - before) > TURN);
                i++) {
            before = best().angle();
            boolean open = aim.longitude().isFree() && !aim.isFuelOnly();
            horizon = Math.max(1.5 * (before + TURN), aim.days().min() / daysPerRadian);
            pass = search(
                    law(exactly(best()), before, true),
                    open ? Math.min(horizon, pass.horizon()) : pass.horizon(),
                    before);
        }
    }

    /** {@return whether the search begins at the last day} With a limit on the propellant, early ones have no solution. */
    private boolean usesTime() {
        return aim.isFuelOnly()
                || aim.lowestMass() > 0 && Double.isFinite(aim.days().max());
    }

    private boolean isSensitive(LinearTransfer transfer) {
        return !transfer.subproblem().held().isEmpty()
                || transfer.point().burnDays() > BUSY * transfer.angle() * daysPerRadian;
    }

    /** {@return the angle (rad) in which the engine could twice make the change, or the move, and undo J2's ripple} */
    private double firstHorizon() {
        double[] y = model.initialState();
        double ripple = model.problem().target().isMean() ? 0 : Math.abs(model.precession(y)) / 1.5;
        double change = orbit.withoutAngles().distanceFrom(orbit.conditions().restate(y, 0)) + ripple;
        double thrust = model.thrust() * Math.pow(State.semiMajorAxis(y, 0), 2);
        // Thrust one way and then back moves along the orbit by 3/4 of the thrust times the square of the angle.
        double move = aim.lead().isFree()
                ? 0
                : Math.min(
                        Math.PI, Math.abs(aim.lead().min() - orbit.conditions().lead(y, 0)));
        double burn = Math.max(change / thrust, Math.sqrt(move / thrust / 0.75));
        double earliest = Math.max(
                (1 + TIME_SLACK) * aim.days().min() / daysPerRadian,
                aim.longitude().min() - y[State.SIGMA]);
        return usesTime() || Double.isFinite(aim.longitude().max())
                ? Double.POSITIVE_INFINITY
                : Math.max(2 * burn, earliest) + 2 * TURN;
    }

    /** {@return the angle (rad) beyond which the bounds allow nothing} */
    private double lastAngle() {
        if (!aim.lead().isFree()) {
            double gained = aim.lead().min() - orbit.conditions().lead(model.initialState(), 0);
            return 1.01 * (aim.days().max() / model.timeUnit() / Math.pow(orbit.a(), 1.5) + gained) + 1;
        }
        double byLongitude = 1.01 * (aim.longitude().max() - model.initialState()[State.SIGMA]);
        // On an eccentric orbit, the angle can be up to half a turn ahead of the mean motion.
        double lead = 0.1 + Math.PI * State.eccentricity(model.initialState(), 0);
        return (Double.isFinite(byLongitude)
                        ? byLongitude
                        : (1 + TIME_SLACK) * aim.days().max() / daysPerRadian)
                + lead;
    }

    /** Linearises about a flight and searches its angles, doubling the horizon until the best lies well inside. */
    private Pass search(GridFlight.ControlLaw law, double firstHorizon, double firstCentre) throws Failure {
        double[] y = model.initialState();
        double drift = -model.precession(y) * Math.cos(State.inclination(y))
                - orbit.conditions().nodeTurn(1) * daysPerRadian;
        double longest = isNaN(orbit.node())
                ? LONGEST
                : new Bounds(LONGEST_TO_A_NODE, LONGEST).clamp(LINEAR_TURN / Math.abs(drift));
        double last = Math.min(longest, lastAngle());
        double centre = firstCentre;
        for (double horizon = Math.min(firstHorizon, lastAngle());
                horizon <= longest;
                horizon = Math.min(last, 2 * horizon)) {
            double cells =
                    Math.max(CELLS * TURN / horizon, horizon < MANY_TURNS * TURN ? CELLS_A_TURN : CELLS_A_TURN / 2);
            // With a prime number of cells in a turn, sampling every so many of them meets every phase.
            double step =
                    TURN / BigInteger.valueOf((long) cells).nextProbablePrime().intValue();
            GridFlight reference = GridFlight.corrected(model, step, horizon + 2 * step, law, solver.job.workers());
            BitSet allowed = allowed(reference);
            if (!allowed.isEmpty()) {
                LinearProblem problem = new LinearProblem(model, aim, orbit, new LinearModel(reference));
                AngleSearch search = new AngleSearch(problem, allowed, centre, solver.job.workers());
                Optional<LinearTransfer> best = search.best().filter(found -> found.overdrive() < 2 * MOST_OVERDRIVE);
                if (best.isPresent() && (best.get().angle() < 0.8 * horizon || horizon == last)) {
                    return small(new Pass(problem, search, best.get(), horizon));
                }
                centre = best.map(LinearTransfer::angle).orElse(centre);
            }
            if (horizon == last) {
                break;
            }
        }
        throw new Failure(Ending.OUT_OF_REACH);
    }

    private Pass small(Pass found) throws Failure {
        double speed = 1 / Math.sqrt(State.semiMajorAxis(model.initialState(), 0));
        double size = model.deltaV(1 - found.best().point().burnDays() * model.massRate()) / speed;
        // A move along the orbit stays nearly linear however large it is. A turn of the node does not.
        boolean turnsNode = orbit.nodeGap(orbit.conditions().restate(model.initialState(), 0)) > TerminalOrbit.ALIGNED;
        if ((aim.isPlaceFree() || turnsNode && aim.longitude().isFree()) && !(size < 3 * reach)) {
            throw new Failure(Ending.NOT_SMALL, size, 3 * reach);
        }
        return found;
    }

    /** {@return the cells at whose start the reference flight is near enough to the target and its bounds} */
    private BitSet allowed(GridFlight reference) {
        BitSet allowed = new BitSet();
        int cell = 2;
        while (cell < reference.cells.size() - 2) {
            double[] y = reference.cells.get(cell).state();
            int outside = cellsOutOfBounds(y, cell, reference.step);
            allowed.set(cell, outside == 0 && isNear(orbit.conditions().restate(y, cell * reference.step)));
            cell += Math.max(1, outside);
        }
        return allowed;
    }

    /** {@return 0 if a cell is within the bounds; else how many, from it on, are sure not to be} */
    private int cellsOutOfBounds(double[] y, int cell, double step) {
        if (!aim.longitude().isFree()) {
            double longitude = y[State.SIGMA] + cell * step;
            return Math.abs(aim.longitude().clamp(longitude) - longitude) < 2 * step ? 0 : 1;
        } else if (aim.lead().isFree()) {
            return Math.abs(aim.days().clamp(y[State.TIME]) / y[State.TIME] - 1) < TIME_SLACK + 1.0 / cell ? 0 : 1;
        }
        // A transfer that ends here does so when its slot comes by. Its node, and so its σ, will have drifted
        // otherwise.
        double lead = orbit.conditions().lead(y, cell * step)
                + cell * step
                - aim.lead().min();
        double days = y[State.TIME] + lead * Math.pow(orbit.a(), 1.5) * model.timeUnit();
        double e = State.eccentricity(y, 0);
        double doubt = 2 * step + 2 * e + 2 * Math.abs(model.precession(y) * lead) * y[State.RHO] * y[State.RHO];
        double gap = Math.abs(aim.days().clamp(days) - days);
        // The lead is dear to work out. Those days go with the mean anomaly, which is here given twice its highest
        // rate.
        double cells = (gap / daysPerRadian - doubt) / step * Math.pow(1 - e, 2) / 2;
        return gap < doubt * daysPerRadian ? 0 : (int) Math.max(1, Math.min(CELLS, cells));
    }

    private boolean isNear(double[] restated) {
        return orbit.ifOnWrongHalf(restated).isEmpty() && orbit.distanceFrom(restated) < 2 * reach;
    }

    /** {@return the transfer with the least score} */
    public LinearTransfer best() {
        return pass.best();
    }

    /** {@return the local minima that the engine may be able to fly, best first} */
    public List<LinearTransfer> minima() throws Failure {
        List<LinearTransfer> minima = pass.search()
                .minima()
                .filter(minimum ->
                        minimum.overdrive() < Math.min(MOST_OVERDRIVE, THRUST_ERROR + ANGLE_ERROR / minimum.angle()))
                .limit(MAX_MINIMA)
                .toList();
        if (minima.isEmpty() && best().overdrive() > MOST_OVERDRIVE) {
            throw new Failure(Ending.OUT_OF_REACH);
        }
        return minima.isEmpty() ? List.of(best()) : minima;
    }

    private LinearTransfer exactly(LinearTransfer sampled) {
        return pass.problem().solve(sampled.angle(), Optional.of(sampled), Double.POSITIVE_INFINITY, true);
    }

    /** {@return the controls of a transfer up to an angle (rad), and a coast after that} */
    private GridFlight.ControlLaw law(LinearTransfer transfer, double end, boolean throttled) {
        LinearModel linear = pass.problem().linear;
        return (angle, direction) -> {
            double[] inputs = linear.bestInputs(
                    transfer.initialCostate(), angle, transfer.subproblem().barrier());
            System.arraycopy(inputs, 0, direction, 0, 3);
            return (throttled ? inputs[3] : 1) * new Bounds(0, 1).clamp((end - angle) / linear.reference.step + 0.5);
        };
    }

    /** {@return a transfer as a guess: its controls flown under the full equations, with its costates} */
    public Guess guess(LinearTransfer sampled) {
        LinearTransfer transfer = exactly(sampled);
        LinearModel linear = pass.problem().linear;
        GridFlight flight = new GridFlight(
                linear.reference.model,
                linear.reference.step,
                transfer.angle(),
                law(transfer, LONGEST, aim.throttled()),
                solver.job.workers());
        Source path = flight.source(
                transfer.angle(), linear.costates(transfer.initialCostate()), Availability.duty(solver.model));
        Guess guess = new Guess(DESCRIPTION, path, transfer.subproblem(), true, 0);
        // From so good a guess, the solver can follow all but the very smallest rings.
        TerminalOrbit unpinned = transfer.subproblem().orbit().withPinsBelow(0.05 * solver.size(guess.finalState()));
        return guess.with(transfer.subproblem().with(unpinned).with(Easing.first(solver.model)));
    }
}
