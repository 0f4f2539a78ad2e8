package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;
import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Bounds;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * How the cost depends on the phase at which the transfer ends. Its derivative by the final angle is the Hamiltonian, so
 * freezing the final state and costate and integrating the Hamiltonian, less its mean, gives the whole curve at no cost.
 * There are usually two minima a revolution.
 */
final class PhaseCostModel {
    private static final int SAMPLES = 720;
    private static final double SPACING = TURN / SAMPLES;
    /** Another phase takes more iterations to reach, so it must promise this share of the cost for each radian. */
    private static final double RELUCTANCE = 3e-5;

    /**
     * A final angle worth trying.
     *
     * @param angle (rad)
     * @param change the predicted change of the cost
     */
    record Minimum(double angle, double change) {}

    private final Solution solution;
    /** The change of the cost, by the shift of the phase. */
    private final double[] curve = new double[SAMPLES];

    PhaseCostModel(Model model, Solution solution) {
        this.solution = solution;
        Equations equations =
                solution.program().model().equations(solution.subproblem().gain());
        boolean throttled = solution.mesh().layout().plan() != ThrottlePlan.FULL;
        double barrier = solution.subproblem().barrier();
        boolean isMean = model.problem().target().isMean();
        double[] direction = new double[3];
        double[] coasting = new double[SIZE];
        double[][] rates = new double[SAMPLES][SIZE];
        double[] mean = new double[SIZE];
        for (int i = 0; i < SAMPLES; i++) {
            double tau = solution.mesh().end() + SPACING * (i + 0.5);
            equations.setState(solution.state(), 0, Math.cos(tau), Math.sin(tau));
            double switching = equations.steer(solution.costate(), 0, direction, 0);
            equations.setControl(direction, 0, throttled ? Throttle.ofSlope(switching / barrier) : 1);
            equations.rates(equations.light(), rates[i], 0);
            if (isMean) {
                equations.rates(0, coasting, 0);
            }
            for (int r = 0; r < SIZE; r++) {
                rates[i][r] -= r == State.TIME ? 0 : coasting[r];
                mean[r] += rates[i][r] / SAMPLES;
            }
        }
        // A mean orbit does not move on a coast, nor does its lead over a slot. Time then counts at its own price
        // alone.
        double[] prices = solution.costate().clone();
        prices[State.TIME] = isMean ? solution.marginalCosts(Rescaling.NONE).time() : prices[State.TIME];
        double[] shift = new double[SIZE];
        for (int i = 1; i < SAMPLES; i++) {
            for (int r = 0; r < SIZE; r++) {
                shift[r] += SPACING * (rates[i - 1][r] - mean[r]);
                curve[i] += prices[r] * shift[r];
            }
            double[] felt = shift.clone();
            felt[State.TIME] = isMean ? 0 : shift[State.TIME];
            curve[i] += bend(felt);
        }
    }

    /** {@return the second-order cost of a shift of the final state} J2's ripple can be as large as a whole re-boost. */
    private double bend(double[] shift) {
        double[][] curvature = solution.outcome()
                .sensitivity()
                .map(Outcome.Sensitivity::targetCurvature)
                .orElse(new double[0][]);
        double[] offset = solution.normals().preMultiply(shift);
        double sum = 0;
        for (int a = 0; a < curvature.length; a++) {
            for (int b = 0; b < curvature.length; b++) {
                sum += offset[a] * curvature[a][b] * offset[b];
            }
        }
        return Math.max(0, sum) / 2;
    }

    /** {@return the best phase, within half a revolution of the present one} */
    Minimum bestPhase() {
        int best = 0;
        for (int i = 1; i < SAMPLES; i++) {
            best = curve[i] < curve[best] ? i : best;
        }
        return new Minimum(solution.mesh().phase() + Math.IEEEremainder(SPACING * best, TURN), curve[best]);
    }

    /** {@return the cost at an angle, with the ripple's change alone} */
    Minimum at(double angle) {
        return new Minimum(
                angle, curve[Math.floorMod(Math.round((angle - solution.mesh().phase()) / SPACING), SAMPLES)]);
    }

    /**
     * Finds where to leave virtual revolutions: the local minima of the ripple plus the parabola that the cost follows
     * when the angle is not the one that the solution wants.
     *
     * @param longitude the bounds on the final true longitude; one that is in reach is a candidate too
     * @param bias by how much the solution is known to understate the angle (rad)
     * @return the minima, best first; at least one
     */
    List<Minimum> finalAngles(Bounds longitude, double bias) {
        double wanted = solution.mesh().angle() + bias;
        double phase = solution.mesh().phase();
        double sigma = solution.value(FinalQuantity.LONGITUDE) - solution.mesh().angle();
        double slope = -solution.multiplier(FinalQuantity.LONGITUDE);
        // A dearer phase takes that much longer, unless the duration is held.
        double delay = solution.subproblem().holds(FinalQuantity.DURATION)
                ? 0
                : 1 / solution.scale().cost();
        int centre = (int) Math.rint((wanted - phase) / SPACING);
        List<Minimum> found = new ArrayList<>();
        double[] last = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double lastMisfit = 0;
        for (int i = centre - 2 * SAMPLES; i < centre + 4 * SAMPLES; i++) {
            double angle = phase + SPACING * i;
            double ripple = curve[Math.floorMod(i, SAMPLES)];
            double misfit = angle / wanted - 1 - ripple * delay;
            double parabola = misfit * lastMisfit < 0 ? 0 : solution.angleCurvature() * misfit * misfit / 2;
            boolean allowed = Math.abs(longitude.clamp(angle + sigma) - angle - sigma) <= SPACING / 2;
            double effort = Math.abs(Math.IEEEremainder(angle - phase, TURN))
                    * RELUCTANCE
                    * solution.scale().cost();
            double change = allowed ? ripple + slope * (angle - wanted) + parabola + effort : Double.POSITIVE_INFINITY;
            if (last[1] < last[0] && last[1] <= change) {
                found.add(new Minimum(angle - SPACING, last[1]));
            }
            last[0] = last[1];
            last[1] = change;
            lastMisfit = misfit;
        }
        if (found.isEmpty()) {
            found.add(at(wanted));
        }
        found.sort(Comparator.comparingDouble(Minimum::change));
        return found;
    }
}
