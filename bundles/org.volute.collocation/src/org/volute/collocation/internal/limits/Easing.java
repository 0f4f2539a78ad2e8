package org.volute.collocation.internal.limits;

import java.util.List;
import org.hipparchus.util.MathArrays;
import java.util.HashMap;
import org.volute.core.Limit;
import java.util.Map;
import org.volute.dynamics.Model;

/**
 * How far a subproblem's limits are from the problem's own.
 *
 * @param derating what stands for the limits on the burns while the throttle is relaxed
 * @param raised the factor on the first penalty parameter of a limit's rows, where it is not 1
 */
public record Easing(Derating derating, Map<Limit, Double> raised) {
    /** That of a problem with no limits. */
    public static final Easing FIRST = new Easing(Derating.NONE, Map.of());

    private static final double RAISE = 3;
    private static final double FIRM = 20;
    private static final double STIFFEST = 1e4;

    /** {@return that of a guess} */
    public static Easing first(Model model) {
        return FIRST.with(new Derating(new double[] {Availability.burns(model)}));
    }

    public Easing with(Derating other) {
        return new Easing(other, raised);
    }

    /** {@return this easing with a share of the thrust, and penalties so stiff that no limit is traded for time} */
    public Easing cautious(double share) {
        Map<Limit, Double> other = new HashMap<>(raised);
        List.of(Limit.DUTY_CYCLE, Limit.ECLIPSE_MARGIN, Limit.MAX_BURN, Limit.MIN_COAST).forEach(limit -> other.put(limit, FIRM));
        return new Easing(new Derating(MathArrays.scale(share, derating.knots())), other);
    }

    double stiffness(Limit limit) {
        return raised.getOrDefault(limit, 1.0);
    }

    /** {@return this easing, with a stiffer penalty on each limit whose excess did not halve from one solve to the next} */
    public Easing after(Standing earlier, Standing later) {
        Map<Limit, Double> other = new HashMap<>(raised);
        later.breaches().forEach((limit, breach) -> {
            if (breach.excess() > earlier.excess(limit) / 2 && earlier.excess(limit) > 0) {
                other.merge(limit, RAISE, (old, factor) -> Math.min(STIFFEST, old * factor));
            }
        });
        return new Easing(derating, other);
    }
}
