package org.volute.collocation.internal.search;

import org.volute.collocation.Restart;
import org.volute.dynamics.Model;

/**
 * An optimum, kept for a nearby problem.
 *
 * @param model its physics
 * @param aim what it minimised
 * @param found the solution
 */
record Memory(Model model, Aim aim, Found found) implements Restart {}
