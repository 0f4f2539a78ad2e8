package org.volute.collocation.internal.search;

import org.volute.guidance.Flight;

/**
 * A guess to start from.
 *
 * @param flight the path
 * @param thrustShare the share of the thrust that it was flown with
 * @param goal the target that it aimed for
 * @param longitude the final longitude to hold from the start (rad), or NaN
 */
record Seed(Flight flight, double thrustShare, Goal goal, double longitude) {}
