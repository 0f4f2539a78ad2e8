package org.volute.collocation.internal.limits;

import org.volute.collocation.internal.mesh.Schedule;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;

/**
 * A guess of the share of its thrust that the limits leave the engine.
 *
 * @param calendar what the outages leave
 * @param duty what the duty cycle leaves, of the thrust in sunlight
 * @param burns what the longest burn and the shortest gap leave
 */
public record Availability(double calendar, double duty, double burns) {
    private static final int SAMPLES = 36;

    /** {@return the shares for a transfer that needs so many days with no limits} */
    public static Availability of(Model model, double days) {
        double needed = days / duty(model) / burns(model);
        double end = needed;
        for (Bounds outage : BurnRules.outages(model.problem(), needed / OutageGate.LEAST)) {
            end += outage.min() < end ? outage.max() - Math.max(0, outage.min()) : 0;
        }
        return new Availability(needed / end, duty(model), burns(model));
    }

    /** {@return all three together} */
    public double share() {
        return calendar * duty * burns;
    }

    /** {@return the share of the sunlight on the initial orbit in which the duty cycle lets the engine fire} */
    public static double duty(Model model) {
        double duty = model.problem().limits().get(Limit.DUTY_CYCLE);
        return duty == 1 ? 1 : Math.min(1, duty / sunlit(model) / burns(model));
    }

    /** {@return the share of its time that an engine fires, between gaps that the shadow does not give anyway} */
    public static double burns(Model model) {
        BurnRules rules = BurnRules.of(model.problem());
        return Double.isFinite(rules.longest())
                ? Math.min(1, rules.longest() / (rules.longest() + rules.gap()) / Math.sqrt(sunlit(model)))
                : 1;
    }

    private static double sunlit(Model model) {
        Equations equations = model.equations(model.problem().eclipse().gain());
        double lit = 0;
        double all = 0;
        for (int i = 0; i < SAMPLES; i++) {
            equations.setState(
                    model.initialState(),
                    0,
                    Math.cos(Schedule.TURN * i / SAMPLES),
                    Math.sin(Schedule.TURN * i / SAMPLES));
            lit += equations.light() * equations.timeRate();
            all += equations.timeRate();
        }
        return lit / all;
    }
}
