package org.volute.collocation.internal.search;

import java.util.Optional;
import org.volute.collocation.solver.Outcome;

/** Moves the pins of small rings (see {@link Goal}) to the points that are cheapest to reach. */
final class Pins {
    private static final int MAX_MOVES = 6;
    private static final int SAMPLES = 720;
    /** A move must promise this share of the cost. */
    private static final double WORTH = 1e-5;

    private Pins() {}

    static Solved settle(Stages stages, Solved start, Accuracy accuracy) {
        Solved best = start;
        for (int move = 0; move < MAX_MOVES; move++) {
            Goal goal = best.setup().goal();
            double worth = Math.max(WORTH, accuracy.cost()) * best.scale().cost();
            Goal moved = goal.withPins(
                    bestAngle(best.outcome(), goal.ePinRow(), goal.e(), goal.ePin(), worth),
                    bestAngle(best.outcome(), goal.nodePinRow(), goal.planeRing(), goal.nodePin(), worth));
            if (moved.equals(goal)) {
                break;
            }
            Optional<Solved> next =
                    stages.again(best, best.setup().with(moved), accuracy).ifConverged();
            if (next.isEmpty() || cost(stages, next.get()) > cost(stages, best) + worth) {
                break;
            }
            best = next.get();
        }
        return best;
    }

    private static double cost(Stages stages, Solved solved) {
        double price = solved.setup().timePrice();
        return price * solved.days() + (1 - price) * stages.engine.burnDays(solved.state());
    }

    /** {@return the point of the ring where the cost's quadratic model is least} */
    private static double bestAngle(Outcome outcome, int row, double radius, double pin, double worth) {
        if (Double.isNaN(pin)) {
            return pin;
        }
        double[] nu = outcome.iterate().multipliers();
        double[][] bend = outcome.sensitivity()
                .map(Outcome.Sensitivity::targetCurvature)
                .orElse(new double[nu.length][nu.length]);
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
