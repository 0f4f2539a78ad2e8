package org.volute.report.internal.html;

import java.util.Optional;
import org.volute.core.Limit;
import org.volute.core.LimitRecord;
import org.volute.core.LimitRecord.Cost;
import org.volute.core.LimitUse;
import org.volute.core.Status;
import org.volute.core.TransferResult;

/** The section that says which limits bind, and what they cost. */
final class LimitsSection {
    private LimitsSection() {}

    static void append(Markup out, TransferResult result) {
        LimitRecord limits = result.limits();
        if (limits.uses().isEmpty()) {
            return;
        }
        out.raw("<section><h2>Limits</h2>").element("p", verdict(result));
        out.raw("<div class=\"scroll\">").table("named", "Limit", "Allowed", "This plan", "Free transfer", "Standing");
        for (LimitUse use : limits.uses()) {
            Limit limit = use.limit();
            out.raw(use.isBroken() ? "<tr class=\"bad\">" : "<tr>").cell(limit.label());
            out.cell(Format.with(limit.isUpper() ? "≤" : "≥", value(limit, use.allowed())));
            out.cell(value(limit, use.reached())).cell(value(limit, use.free()));
            out.raw("<td>").element(use.binds() ? "b" : "span", use.standing()).raw("</td></tr>\n");
        }
        out.raw("</tbody></table></div><p class=\"note facts\">The free transfer is the optimum without any of these"
                + " limits. One binds if the plan comes within 2 % of it; outages bind if they cut the free transfer’s"
                + " thrust, or a burn touches one.</p></section>\n");
    }

    /** {@return a value (SI) of a limit's quantity, with its unit} */
    static String value(Limit limit, double value) {
        if (!Double.isFinite(value)) {
            return Format.NONE;
        }
        double shown = value / limit.unitSize();
        return switch (limit) {
            case DUTY_CYCLE -> Format.with(Format.fixed(100 * shown, 1), "%");
            case MAX_ALTITUDE -> Format.with(Format.fixed(shown, 1), limit.unit());
            case MAX_PROTON_FLUENCE -> Format.with(Format.scientific(shown), limit.unit());
            case MAX_SLEW_RATE -> Format.with(Format.significant(shown, 4), limit.unit());
            case MIN_BURN, MAX_BURN, MIN_COAST, ECLIPSE_MARGIN, OUTAGES -> Format.duration(shown);
        };
    }

    private static String verdict(TransferResult result) {
        Optional<Cost> free = result.limits().free();
        if (free.isEmpty()) {
            return result.status() == Status.GUESS
                    ? "A guess ignores the limits."
                    : "No free transfer was found, so what the limits cost is not known.";
        }
        String base = "The free transfer takes "
                + Format.with(Format.significant(free.get().days(), 5), "days") + " and "
                + Format.with(Format.significant(free.get().fuel(), 5), "kg") + ".";
        return result.costOfLimits()
                .map(extra -> extra.duration() == 0
                                && extra.fuel() == 0
                                && result.limits().binding().isEmpty()
                        ? "The limits cost nothing: the free transfer keeps them all, and is this plan."
                        : "The limits cost " + change(extra.days(), free.get().days(), "days") + " and "
                                + change(extra.fuel(), free.get().fuel(), "kg") + ". " + base)
                .orElse(base);
    }

    private static String change(double extra, double base, String unit) {
        // The same decimals as the figure that it is added to.
        int decimals = (int) Math.max(0, Math.min(9, 4 - Math.floor(Math.log10(base))));
        String share = base > 0 ? " (" + Format.with(signed(100 * extra / base, 2), "%") + ")" : "";
        return Format.with(signed(extra, decimals), unit) + share;
    }

    private static String signed(double value, int decimals) {
        String text = Format.fixed(value, decimals);
        return Character.isDigit(text.charAt(0)) ? "+" + text : text;
    }
}
