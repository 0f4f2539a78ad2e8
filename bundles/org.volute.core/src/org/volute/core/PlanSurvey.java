package org.volute.core;

import java.util.EnumMap;
import java.util.Map;

/**
 * What is reported of every plan beside its key figures, whatever its limits. It follows from the table alone.
 *
 * @param reached the value (SI) of every kind of limit, as {@link Demands#of} gives it
 * @param geoPasses the stays near the geostationary ring
 * @param roll the roll about the thrust
 * @since 1.1
 */
public record PlanSurvey(Map<Limit, Double> reached, GeoPasses geoPasses, Roll roll) {
    /** Copies the map. */
    public PlanSurvey {
        reached = Map.copyOf(reached);
    }

    /** {@return the survey of any table, even an empty one or that of a failed run} */
    public static PlanSurvey of(TransferProblem problem, Trajectory plan) {
        Demands demands = new Demands(problem, plan);
        Map<Limit, Double> reached = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            reached.put(limit, demands.of(limit));
        }
        return new PlanSurvey(reached, GeoPasses.of(problem, plan), Roll.of(problem, plan));
    }

    /** {@return the value that the plan reaches, in the limit's own {@linkplain Limit#unit unit}} */
    public double inUnits(Limit limit) {
        return reached.getOrDefault(limit, Double.NaN) / limit.unitSize();
    }

    /** {@return the peak roll rate in degrees an hour, the unit of the limit on the slew} */
    public double rollDegH() {
        return roll.peakRate() / Limit.MAX_SLEW_RATE.unitSize();
    }
}
