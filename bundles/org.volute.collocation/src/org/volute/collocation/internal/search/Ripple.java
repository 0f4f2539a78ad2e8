package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;
import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Bounds;
import org.volute.dynamics.Equations;

/**
 * How the cost depends on the phase at which the transfer ends. Its derivative by the final angle is the Hamiltonian, so
 * freezing the final state and costate and integrating the Hamiltonian, less its mean, gives the whole curve at no cost.
 * There are usually two minima a revolution.
 */
final class Ripple {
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
    record Candidate(double angle, double change) {}

    private final Solved solved;
    /** The change of the cost, by the shift of the phase. */
    private final double[] curve = new double[SAMPLES];

    Ripple(Engine engine, Solved solved) {
        this.solved = solved;
        Equations equations = engine.model.equations(solved.setup().gain());
        boolean throttled = solved.mesh().layout().plan() != ThrottlePlan.FULL;
        double barrier = solved.setup().barrier();
        double[] direction = new double[3];
        double[][] rates = new double[SAMPLES][SIZE];
        double[] mean = new double[SIZE];
        for (int i = 0; i < SAMPLES; i++) {
            double tau = solved.mesh().end() + SPACING * (i + 0.5);
            equations.setState(solved.state(), 0, Math.cos(tau), Math.sin(tau));
            double switching = equations.steer(solved.costate(), 0, direction, 0);
            equations.setControl(direction, 0, throttled ? Throttle.ofSlope(switching / barrier) : 1);
            equations.rates(equations.light(), rates[i], 0);
            for (int r = 0; r < SIZE; r++) {
                mean[r] += rates[i][r] / SAMPLES;
            }
        }
        double[] shift = new double[SIZE];
        for (int i = 1; i < SAMPLES; i++) {
            for (int r = 0; r < SIZE; r++) {
                shift[r] += SPACING * (rates[i - 1][r] - mean[r]);
                curve[i] += solved.costate()[r] * shift[r];
            }
            curve[i] += bend(shift);
        }
    }

    /** {@return the second-order cost of a shift of the final state} J2's ripple can be as large as a whole re-boost. */
    private double bend(double[] shift) {
        double[][] curvature = solved.outcome()
                .sensitivity()
                .map(Outcome.Sensitivity::targetCurvature)
                .orElse(new double[0][]);
        double[] offset = solved.normals().preMultiply(shift);
        double sum = 0;
        for (int a = 0; a < curvature.length; a++) {
            for (int b = 0; b < curvature.length; b++) {
                sum += offset[a] * curvature[a][b] * offset[b];
            }
        }
        return Math.max(0, sum) / 2;
    }

    /** {@return the best phase, within half a revolution of the present one} */
    Candidate bestPhase() {
        int best = 0;
        for (int i = 1; i < SAMPLES; i++) {
            best = curve[i] < curve[best] ? i : best;
        }
        return new Candidate(solved.mesh().phase() + Math.IEEEremainder(SPACING * best, TURN), curve[best]);
    }

    /** {@return the candidate at an angle, with the ripple's change alone} */
    Candidate at(double angle) {
        return new Candidate(
                angle, curve[Math.floorMod(Math.round((angle - solved.mesh().phase()) / SPACING), SAMPLES)]);
    }

    /**
     * Finds where to leave virtual revolutions: the local minima of the ripple plus the parabola that the cost follows
     * when the angle is not the one that the solution wants.
     *
     * @param longitude the bounds on the final true longitude; one that is in reach is a candidate too
     * @param bias by how much the solution is known to understate the angle (rad)
     * @return the candidates, best first
     */
    List<Candidate> landings(Bounds longitude, double bias) {
        double wanted = solved.mesh().angle() + bias;
        double phase = solved.mesh().phase();
        double sigma = solved.value(Limit.LONGITUDE) - solved.mesh().angle();
        double slope = solved.setup().holds(Limit.LONGITUDE) ? -ActiveSet.longitudePull(solved) : 0;
        // A dearer phase takes that much longer, unless the duration is held.
        double delay =
                solved.setup().holds(Limit.DURATION) ? 0 : 1 / solved.scale().cost();
        int centre = (int) Math.rint((wanted - phase) / SPACING);
        List<Candidate> found = new ArrayList<>();
        double[] last = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double lastMisfit = 0;
        for (int i = centre - 2 * SAMPLES; i < centre + 4 * SAMPLES; i++) {
            double angle = phase + SPACING * i;
            double ripple = curve[Math.floorMod(i, SAMPLES)];
            double misfit = angle / wanted - 1 - ripple * delay;
            double parabola = misfit * lastMisfit < 0 ? 0 : solved.stiffness() * misfit * misfit / 2;
            boolean allowed = Math.abs(longitude.clamp(angle + sigma) - angle - sigma) <= SPACING / 2;
            double effort = Math.abs(Math.IEEEremainder(angle - phase, TURN))
                    * RELUCTANCE
                    * solved.scale().cost();
            double change = allowed ? ripple + slope * (angle - wanted) + parabola + effort : Double.POSITIVE_INFINITY;
            if (last[1] < last[0] && last[1] <= change) {
                found.add(new Candidate(angle - SPACING, last[1]));
            }
            last[0] = last[1];
            last[1] = change;
            lastMisfit = misfit;
        }
        found.sort(Comparator.comparingDouble(Candidate::change));
        return found;
    }
}
