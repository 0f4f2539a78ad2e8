package org.volute.core;

import java.util.List;
import java.util.Optional;

/**
 * What the limits did to a run.
 *
 * @param uses each limit that was on, in the order of their kinds
 * @param free the optimum of the same problem without them; empty if none was on, or none was found
 * @since 1.1
 */
public record LimitRecord(List<LimitUse> uses, Optional<Cost> free) {
    /** The record of a run without limits. */
    public static final LimitRecord NONE = new LimitRecord(List.of(), Optional.empty());

    /**
     * What a transfer takes, or takes more than another.
     *
     * @param duration time of flight (s)
     * @param fuel propellant (kg)
     */
    public record Cost(double duration, double fuel) {
        /** {@return the time in days} */
        public double days() {
            return duration / Objective.DAY;
        }
    }

    /** Copies the list. */
    public LimitRecord {
        uses = List.copyOf(uses);
    }

    /** {@return the limits that bind} */
    public List<Limit> binding() {
        return uses.stream().filter(LimitUse::binds).map(LimitUse::limit).toList();
    }
}
