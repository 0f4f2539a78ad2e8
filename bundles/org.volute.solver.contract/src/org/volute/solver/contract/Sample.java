package org.volute.solver.contract;

import java.util.OptionalDouble;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;

/**
 * A small problem with an optimum near its start.
 *
 * @param name a few words for people
 * @param problem the program
 * @param start a guess that flies along the track, without costates
 * @param cost the cost of time and mass by a closed formula that is good to 0.5 %, if there is one
 */
public record Sample(String name, MeshProblem problem, Iterate start, OptionalDouble cost) {}
