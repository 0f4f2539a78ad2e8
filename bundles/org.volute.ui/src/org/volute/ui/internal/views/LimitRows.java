package org.volute.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.volute.core.Limit;
import org.volute.core.LimitUse;
import org.volute.core.text.Numbers;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.views.SummaryRows.Row;

/**
 * The summary's lines on the limits, and on what every plan asks of the spacecraft.
 *
 * @param run the result on show
 * @param kept the result kept for comparison, if there is one
 */
record LimitRows(Run run, Optional<Run> kept) {
    private static final String NONE = "–";

    /** {@return what the plan reaches beside what is allowed; in a comparison, what both reach} Empty without limits. */
    Optional<Row> limits() {
        List<Row> rows = new ArrayList<>();
        for (Limit limit : Limit.values()) {
            Optional<LimitUse> use = use(run, limit);
            if (use.isPresent() || kept.flatMap(other -> use(other, limit)).isPresent()) {
                String beside = kept.map(other -> reached(other, limit))
                        .orElseGet(() -> use.map(own -> own.text(own.allowed())).orElse(NONE));
                rows.add(Row.of(
                        limit.label(),
                        reached(run, limit),
                        beside,
                        kept.isPresent() ? "" : use.map(LimitUse::standing).orElse("")));
            }
        }
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        rows.add(row("Extra time", each -> each.result()
                .costOfLimits()
                .map(cost -> Digits.fixed(cost.days(), 3, "days"))
                .orElse(NONE)));
        rows.add(row("Extra propellant", each -> each.result()
                .costOfLimits()
                .map(cost -> Digits.fixed(cost.fuel(), 3, "kg"))
                .orElse(NONE)));
        return Optional.of(new Row(
                List.of("Limits", "reached", kept.isPresent() ? "reached" : "allowed"), Optional.empty(), rows));
    }

    /** {@return the figures that every plan has} */
    Row survey() {
        List<Row> rows = new ArrayList<>();
        for (Limit limit : List.of(Limit.MAX_ALTITUDE, Limit.MAX_PROTON_FLUENCE, Limit.MAX_SLEW_RATE)) {
            rows.add(row(
                    limit.label(),
                    each -> number(each.survey().inUnits(limit), limit == Limit.MAX_ALTITUDE ? 6 : 3, limit.unit())));
        }
        rows.add(row("Peak roll rate", each -> number(each.survey().rollDegH(), 3, Limit.MAX_SLEW_RATE.unit())));
        rows.add(row("Flips", each -> Integer.toString(each.survey().roll().flips())));
        rows.add(row(
                "Passes of the GEO ring",
                each -> Integer.toString(each.survey().geoPasses().count())));
        return new Row(List.of("Demands", "", ""), Optional.empty(), rows);
    }

    private Row row(String name, Function<Run, String> value) {
        return Row.of(name, value.apply(run), kept.map(value).orElse(""));
    }

    private static String number(double value, int digits, String unit) {
        return Double.isFinite(value) ? Numbers.format(value, digits) + " " + unit : NONE;
    }

    private static String reached(Run each, Limit limit) {
        return use(each, limit).map(use -> use.text(use.reached())).orElse("off");
    }

    private static Optional<LimitUse> use(Run each, Limit limit) {
        return each.result().limits().uses().stream()
                .filter(use -> use.limit() == limit)
                .findFirst();
    }
}
