package org.volute.core;

/**
 * One iteration of the solver.
 *
 * @param number the count since the run began, from 1
 * @param duration time of flight of the iterate (s)
 * @param fuel propellant of the iterate (kg)
 * @param infeasibility norm of the scaled constraint residuals
 * @param optimality the solver's scaled estimate of what is left to gain; 0 at an optimum
 */
public record IterationRecord(int number, double duration, double fuel, double infeasibility, double optimality) {}
