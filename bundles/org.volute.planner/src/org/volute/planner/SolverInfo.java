package org.volute.planner;

import java.util.Optional;

/**
 * An installed solver.
 *
 * @param id the name in scenarios and on the command line
 * @param description one line for people
 * @param obstacle why it cannot run on this machine and what to do about it; empty if it can
 */
public record SolverInfo(String id, String description, Optional<String> obstacle) {}
