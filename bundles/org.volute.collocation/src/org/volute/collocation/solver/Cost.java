package org.volute.collocation.solver;

/**
 * The weights of the cost. They are scaled so that a day at full thrust costs about 1.
 *
 * @param time the cost of a day
 * @param mass the cost of burning the whole initial mass
 * @param barrier μ: each throttle variable adds -μ w (ln η + ln(1 - η)), with w its {@linkplain Segment#barrierWeight
 *     weight}. The caller lowers μ from solve to solve
 */
public record Cost(double time, double mass, double barrier) {}
