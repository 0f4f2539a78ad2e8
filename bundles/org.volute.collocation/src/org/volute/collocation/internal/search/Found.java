package org.volute.collocation.internal.search;

import java.util.Optional;

/**
 * A finished solution, with what a nearby problem can start from.
 *
 * @param solved the solution
 * @param envelope the envelope that it came from, if it is a long transfer
 * @param angleRatio the angle that the envelope wanted with all its revolutions, over the angle when compressed
 */
record Found(Solved solved, Optional<Solved> envelope, double angleRatio) {
    static Found alone(Solved solved) {
        return new Found(solved, Optional.empty(), 1);
    }
}
