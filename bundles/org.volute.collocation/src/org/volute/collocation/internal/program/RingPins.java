package org.volute.collocation.internal.program;

import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.collocation.solver.Outcome;

/** Moves the pins of small rings (see {@link TerminalOrbit}) to the points that are cheapest to reach. */
public final class RingPins {
    private static final int MAX_MOVES = 6;
    private static final int SAMPLES = 720;
    /** A move must promise this share of the cost. */
    private static final double WORTH = 1e-5;

    private RingPins() {}

    /** {@return the solution with its pins moved until no other place promises less} */
    public static Solution settle(MeshSolver solver, Solution start, Accuracy accuracy) {
        Solution best = start;
        for (int move = 0; move < MAX_MOVES; move++) {
            TerminalOrbit orbit = best.subproblem().orbit();
            double worth = Math.max(WORTH, accuracy.cost()) * best.scale().cost();
            double[] nu = best.outcome().iterate().multipliers();
            double[][] curvature = best.outcome()
                    .sensitivity()
                    .map(Outcome.Sensitivity::targetCurvature)
                    .orElse(new double[nu.length][nu.length]);
            TerminalOrbit moved = moved(orbit, orbit.shapeRing(best.restated()), nu, curvature, worth);
            if (moved.equals(orbit)) {
                break;
            }
            Solution next = solver.again(best, best.subproblem().with(moved), accuracy);
            if (!next.converged() || next.cost() > best.cost() + worth) {
                break;
            }
            best = next;
        }
        return best;
    }

    /**
     * {@return the orbit with each pin where the cost's quadratic model is least}
     *
     * @param shapeRing the radius of the ring of eccentricities
     * @param nu the multipliers of the rows
     * @param curvature that of the cost by the rows
     * @param worth what a move must promise
     */
    public static TerminalOrbit moved(
            TerminalOrbit orbit, double shapeRing, double[] nu, double[][] curvature, double worth) {
        return orbit.withPins(
                bestAngle(nu, curvature, orbit.ePinRow(), shapeRing, orbit.ePin(), worth),
                bestAngle(nu, curvature, orbit.nodePinRow(), orbit.planeRing(), orbit.nodePin(), worth));
    }

    private static double bestAngle(double[] nu, double[][] bend, int row, double radius, double pin, double worth) {
        if (Double.isNaN(pin)) {
            return pin;
        }
        double best = pin;
        double least = -worth;
        for (int i = 1; i < SAMPLES; i++) {
            double angle = pin + 2 * Math.PI * i / SAMPLES;
            double x = radius * (Math.cos(angle) - Math.cos(pin));
            double y = radius * (Math.sin(angle) - Math.sin(pin));
            double square = bend[row][row] * x * x + 2 * bend[row][row + 1] * x * y + bend[row + 1][row + 1] * y * y;
            double change = Math.max(0, square) / 2 - nu[row] * x - nu[row + 1] * y;
            if (change < least) {
                least = change;
                best = angle;
            }
        }
        return best;
    }
}
