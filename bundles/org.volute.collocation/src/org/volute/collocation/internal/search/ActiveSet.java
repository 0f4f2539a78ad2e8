package org.volute.collocation.internal.search;

import java.util.Optional;
import org.volute.core.Bounds;
import org.volute.dynamics.State;

/** Keeps the bounds on duration, longitude and mass: holds one that is broken, and releases one that pulls the wrong way. */
final class ActiveSet {
    /** A bound is released only if a tenth more room would save this share of the cost. */
    private static final double WORTH_RELEASING = 1e-4;

    /** The share of a quantity by which a long transfer's envelope may be off. */
    private static final double REACH = 0.015;

    private final Stages stages;
    private final Aim aim;

    ActiveSet(Stages stages, Aim aim) {
        this.stages = stages;
        this.aim = aim;
    }

    /** {@return whether the solution lies within all bounds} */
    boolean isMet(Solved solved) {
        for (Limit limit : Limit.values()) {
            double value = solved.setup().holds(limit) ? solved.setup().heldAt(limit) : solved.value(limit);
            if (aim.bounds(limit).clamp(value) != value) {
                return false;
            }
        }
        return true;
    }

    /** {@return whether an envelope is too far from a bound or the floor for finer meshes to make up the rest} */
    boolean isHopeless(Solved solved) {
        for (Limit limit : Limit.values()) {
            double value = solved.value(limit);
            if (Math.abs(aim.bounds(limit).clamp(value) - value)
                    > REACH * limit.extent(solved.mesh(), solved.state())) {
                return !Envelope.isShort(solved);
            }
        }
        return solved.dip() > 25 * Floor.MARGIN && !Envelope.isShort(solved);
    }

    /** {@return the solution as near to the bounds as it could be brought} */
    Solved enforce(Solved start) {
        Solved solved = start;
        for (Limit limit : Limit.values()) {
            solved = approach(solved, limit);
            if (wantsRelease(solved, limit)) {
                solved = release(solved, limit);
            }
        }
        // Holding a later limit may have broken an earlier one.
        return solved.setup().held().keySet().equals(start.setup().held().keySet())
                ? solved
                : approach(solved, Limit.DURATION);
    }

    private Solved approach(Solved from, Limit limit) {
        Setup setup = from.setup();
        Bounds bounds = aim.bounds(limit);
        double value = setup.holds(limit) ? setup.heldAt(limit) : from.value(limit);
        double wanted = bounds.clamp(value);
        if (setup.holds(limit) && value > bounds.min() && value < bounds.max()) {
            // Held short of a bound, as at the start: go on to the one that it pulls towards.
            wanted = limit == Limit.MASS
                    ? bounds.min()
                    : aim.isFuelOnly() ? bounds.max() : Double.isFinite(bounds.min()) ? bounds.min() : bounds.max();
        }
        if (wanted == value) {
            return from;
        }
        if (limit == Limit.DURATION) {
            double goal = wanted;
            return Walk.of(
                            from,
                            Math.log(value),
                            Math.log(goal),
                            new Walk.Stride(0.1, 0.4),
                            (solved, x) -> hold(solved, limit, x == Math.log(goal) ? goal : Math.exp(x)))
                    .solved();
        }
        double longest = 0.12 * limit.extent(from.mesh(), from.state());
        double step = longest / 4;
        if (limit == Limit.LONGITUDE && from.mesh().isVirtual()) {
            step *= Math.min(1, Math.sqrt(20 * from.scale().cost() / from.stiffness()));
        }
        return Walk.of(from, value, wanted, new Walk.Stride(step, longest), (solved, x) -> hold(solved, limit, x))
                .solved();
    }

    private Optional<Solved> hold(Solved from, Limit limit, double value) {
        return stages.move(from, from.setup().holding(limit, value));
    }

    private boolean wantsRelease(Solved solved, Limit limit) {
        Bounds bounds = aim.bounds(limit);
        double value = solved.setup().heldAt(limit);
        if (bounds.isFixed() || value != bounds.min() && value != bounds.max()) {
            return false;
        }
        // What the aim's cost gains if the quantity rises by its whole extent, in the solution's scale.
        Prices prices = Prices.of(stages.engine, solved.costate());
        double timeSurplus = prices.time() * (1 - aim.timePrice()) - prices.fuel() * aim.timePrice();
        double gain =
                switch (limit) {
                    case DURATION -> timeSurplus * solved.days();
                    case MASS -> timeSurplus * stages.engine.burnDays(solved.state());
                    case LONGITUDE -> longitudePull(solved) * solved.mesh().angle();
                };
        double inward = value == bounds.max() ? -gain : gain;
        // The barrier alone pulls the duration towards half throttle.
        double bias =
                aim.throttled() && limit == Limit.DURATION ? 2 * solved.setup().barrier() * solved.days() : 0;
        return inward > bias + 10 * WORTH_RELEASING * solved.scale().cost();
    }

    /** {@return the multiplier of the longitude: the costate of σ, less what turning both vectors with σ accounts for} */
    static double longitudePull(Solved solved) {
        double[] y = solved.state();
        double[] l = solved.costate();
        return l[State.SIGMA]
                + y[State.EY] * l[State.EX]
                - y[State.EX] * l[State.EY]
                + y[State.HY] * l[State.HX]
                - y[State.HX] * l[State.HY];
    }

    private Solved release(Solved from, Limit limit) {
        Setup setup = from.setup().holding(limit, Double.NaN);
        if (!setup.holds(Limit.DURATION) && !setup.holds(Limit.MASS)) {
            setup = setup.withTimePrice(aim.timePrice());
        }
        return stages.move(from, setup)
                .map(released -> approach(released, limit))
                .filter(released -> isMet(released) && cost(released) < cost(from))
                .orElse(from);
    }

    double cost(Solved solved) {
        return aim.cost(stages.engine.model, solved.state());
    }
}
