package org.volute.exchange.replan;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What the user gives for a replan.
 *
 * @param parent the run folder of the plan that was flown
 * @param state an orbit file with the tracked state
 * @param object the number, designator or name of the spacecraft, if the file has several objects
 * @param date the date (UTC) of the state to take, as typed; the last useable one if empty
 * @param mass the mass then (kg); if empty the file's, or else the plan's
 * @param adoptThrust whether to plan with the thrust that the state suggests
 * @param out the new run folder
 */
public record ReplanRequest(
        Path parent,
        Path state,
        Optional<String> object,
        Optional<String> date,
        Optional<Double> mass,
        boolean adoptThrust,
        Path out) {}
