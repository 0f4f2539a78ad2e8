package org.volute.collocation.internal.search;

import java.util.Optional;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Solution;

/**
 * A finished solution that meets the minimum principle.
 *
 * @param solution the solution
 * @param aim what it minimises
 * @param certificate the grounds for calling it optimal
 * @param origin what a nearby problem can start from, if it is a long transfer
 */
record Transfer(Solution solution, CostAndBounds aim, Optimality.Certificate certificate, Optional<Origin> origin) {
    /**
     * The relaxed solution that a long transfer came from.
     *
     * @param relaxed that solution, compressed
     * @param angleRatio the angle that it wanted with all its revolutions, over the angle when compressed
     */
    record Origin(Solution relaxed, double angleRatio) {}

    Transfer from(Optional<Origin> other) {
        return new Transfer(solution, aim, certificate, other);
    }
}
