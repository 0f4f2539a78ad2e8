package org.volute.collocation.internal.program;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.collocation.internal.limits.Easing;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.dynamics.Model;

/**
 * One of the eased problems on the way.
 *
 * @param orbit the target
 * @param held the value at which each quantity on its bound is held
 * @param timePrice the cost of a day; a day at full thrust costs the rest of 1 on top. While the duration or the mass is
 *     held, any price gives the same optimum, and this one follows their multipliers to keep the problem well scaled
 * @param gain the gain of the shadow
 * @param barrier the barrier parameter μ
 * @param floorPenalty the penalty parameter of the altitude floor, relative to its first value
 * @param slack by how much each of the orbit's rows may miss; empty for not at all
 * @param corrected the model, {@linkplain Model#correctedAlong corrected along} a path near the mesh's; empty for the smooth one
 * @param easing that of the spacecraft's limits
 */
public record Subproblem(
        TerminalOrbit orbit,
        Map<FinalQuantity, Double> held,
        double timePrice,
        double gain,
        double barrier,
        double floorPenalty,
        List<Double> slack,
        Optional<Model> corrected,
        Easing easing) {
    public Subproblem(TerminalOrbit orbit, double timePrice, double gain) {
        this(orbit, Map.of(), timePrice, gain, 1, 1, List.of(), Optional.empty(), Easing.FIRST);
    }

    /** {@return the unit of the barrier} What it costs is in proportion to the time; what it may cost, to the fuel. */
    public static double barrierUnit(double burningShare, double fuelPrice) {
        return Math.min(1, 2 * burningShare) * Math.max(0.1, fuelPrice);
    }

    public Subproblem with(TerminalOrbit other) {
        return new Subproblem(other, held, timePrice, gain, barrier, floorPenalty, slack, corrected, easing);
    }

    /** {@return this subproblem with a quantity held at the value, or released for NaN} */
    public Subproblem holding(FinalQuantity quantity, double value) {
        Map<FinalQuantity, Double> other = new EnumMap<>(FinalQuantity.class);
        other.putAll(held);
        other.put(quantity, value);
        other.values().removeIf(entry -> entry.isNaN());
        return new Subproblem(
                orbit,
                Collections.unmodifiableMap(other),
                timePrice,
                gain,
                barrier,
                floorPenalty,
                slack,
                corrected,
                easing);
    }

    public boolean holds(FinalQuantity quantity) {
        return held.containsKey(quantity);
    }

    /** {@return whether both the time and the place of arrival are held, which leaves the final angle no freedom} */
    public boolean isTied() {
        return holds(FinalQuantity.DURATION) && (holds(FinalQuantity.LONGITUDE) || holds(FinalQuantity.LEAD));
    }

    /** {@return the value at which a limit is held, or NaN} */
    public double heldAt(FinalQuantity quantity) {
        return held.getOrDefault(quantity, Double.NaN);
    }

    public Subproblem withTimePrice(double other) {
        return new Subproblem(orbit, held, other, gain, barrier, floorPenalty, slack, corrected, easing);
    }

    public Subproblem withGain(double other) {
        return new Subproblem(orbit, held, timePrice, other, barrier, floorPenalty, slack, corrected, easing);
    }

    public Subproblem withBarrier(double other) {
        return new Subproblem(orbit, held, timePrice, gain, other, floorPenalty, slack, corrected, easing);
    }

    public Subproblem withFloorPenaltyTimes(double factor) {
        return new Subproblem(orbit, held, timePrice, gain, barrier, floorPenalty * factor, slack, corrected, easing);
    }

    public Subproblem withSlack(List<Double> other) {
        return new Subproblem(orbit, held, timePrice, gain, barrier, floorPenalty, other, corrected, easing);
    }

    public Subproblem with(Model other) {
        return new Subproblem(orbit, held, timePrice, gain, barrier, floorPenalty, slack, Optional.of(other), easing);
    }

    public Subproblem with(Easing other) {
        return new Subproblem(orbit, held, timePrice, gain, barrier, floorPenalty, slack, corrected, other);
    }
}
