package org.volute.collocation.solver;

/**
 * The magnitudes of a problem, for a solver's own scaling.
 *
 * @param cost the size of the cost
 * @param residual the size of the terminal residuals if the engine stayed off. Their multipliers are about cost /
 *     residual
 */
public record Scale(double cost, double residual) {}
