package org.volute.ui.internal.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.volute.core.Arrival;
import org.volute.core.Figures;
import org.volute.core.ForceEffect;
import org.volute.core.Orbit;
import org.volute.core.Verification;
import org.volute.core.text.LocalTimes;
import org.volute.report.OrbitFigure;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.run.Run;

/** The lines of the summary, for one result or for two side by side. */
final class SummaryRows {
    /**
     * One line.
     *
     * @param cells the name, then the texts of the other columns
     * @param passed the verdict of a check; empty for a plain figure
     * @param children the lines under a heading
     */
    record Row(List<String> cells, Optional<Boolean> passed, List<Row> children) {
        static Row of(String... cells) {
            return new Row(List.of(cells), Optional.empty(), List.of());
        }
    }

    private final Run run;
    private final Optional<Run> kept;

    /** Takes the result on show and, if there is one, the result kept for comparison. */
    SummaryRows(List<Run> runs) {
        run = runs.get(0);
        kept = runs.stream().skip(1).findFirst();
    }

    /** {@return the titles of the columns} */
    List<String> titles() {
        return kept.map(other -> List.of("", "Shown", "Kept", "Difference")).orElse(List.of("", "Value", "", ""));
    }

    /** {@return the lines} */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        if (kept.isPresent()) {
            rows.add(text("Status", each -> each.result().status().label()));
        }
        if (run.result().figures().isPresent()) {
            rows.add(figure("Time of flight", Figures::days, 3, "days"));
            rows.add(figure("Propellant", Figures::fuel, 3, "kg"));
            rows.add(figure("Delta-v", figures -> figures.deltaV() / 1000, 4, "km/s"));
            rows.add(figure("Revolutions", Figures::revolutions, 2, ""));
            rows.add(figure("Lowest altitude", figures -> figures.lowestAltitude() / 1000, 1, "km"));
            rows.add(text("Arrival (UTC)", each -> arrival(each)));
        }
        addIfAny(rows, "Arrival longitude", SummaryRows::longitude);
        addIfAny(rows, "Local time of the node", SummaryRows::localTime);
        LimitRows limits = new LimitRows(run, kept);
        limits.limits().ifPresent(rows::add);
        run.result()
                .verification()
                .ifPresent(flight -> rows.add(new Row(
                        List.of("Verification", flight.passed() ? "passed" : "failed", kept.isPresent() ? "" : "limit"),
                        Optional.of(flight.passed()),
                        flight.misses().stream().map(this::miss).toList())));
        if (!run.result().forces().isEmpty()
                || kept.filter(other -> !other.result().forces().isEmpty()).isPresent()) {
            rows.add(forces());
        }
        if (run.result().figures().isPresent()) {
            rows.add(limits.survey());
        }
        rows.add(orbits("Initial orbit", each -> Optional.of(each.ends().initial()), each -> each.ends()
                .initialMean()));
        if (run.ends().arrival().isPresent()) {
            rows.add(orbits("Final orbit", each -> each.ends().arrival().map(Arrival::osculating), each -> each.ends()
                    .arrival()
                    .map(Arrival::mean)));
        }
        rows.add(new Row(
                text("Solver", each -> each.result().effort().solver()).cells(),
                Optional.empty(),
                List.of(
                        text(
                                "Solving time",
                                each -> Digits.fixed(each.result().effort().seconds(), 2, "s")),
                        text(
                                "Iterations",
                                each -> Integer.toString(each.result().effort().iterations())),
                        text(
                                "Threads",
                                each -> Integer.toString(each.result().effort().threads())))));
        return rows;
    }

    /** The net effect of each force beside its gross one; in a comparison, the net ones of both results. */
    private Row forces() {
        Map<String, String> labels = new LinkedHashMap<>();
        Stream.concat(Stream.of(run), kept.stream())
                .flatMap(each -> each.result().forces().stream())
                .forEach(force -> labels.putIfAbsent(force.key(), force.label()));
        List<Row> forces = new ArrayList<>();
        labels.forEach((key, label) -> forces.add(Row.of(
                label,
                worth(run, key, ForceEffect::netDeltaV),
                worth(kept.orElse(run), key, kept.isPresent() ? ForceEffect::netDeltaV : ForceEffect::grossDeltaV))));
        return new Row(
                List.of("Forces", "net delta-v", kept.isPresent() ? "net delta-v" : "gross"), Optional.empty(), forces);
    }

    private static String worth(Run each, String key, ToDoubleFunction<ForceEffect> figure) {
        return each.result().forces().stream()
                .filter(force -> force.key().equals(key))
                .map(figure::applyAsDouble)
                .map(value -> value.isNaN() ? "on" : Digits.significant(value, 2, "m/s"))
                .findFirst()
                .orElse("off");
    }

    private void addIfAny(List<Row> rows, String name, Function<Run, String> value) {
        if (!value.apply(run).isEmpty() || !kept.map(value).orElse("").isEmpty()) {
            rows.add(text(name, value));
        }
    }

    private static String longitude(Run each) {
        OptionalDouble east = each.ends().arrival().map(Arrival::longitude).orElse(OptionalDouble.empty());
        return east.isPresent() ? Digits.fixed(Math.toDegrees(east.getAsDouble()), 2, "deg E") : "";
    }

    private static String localTime(Run each) {
        OptionalDouble time = each.ends().arrival().map(Arrival::nodeLocalTime).orElse(OptionalDouble.empty());
        return time.isPresent() ? LocalTimes.format(Math.rint(time.getAsDouble())) : "";
    }

    /** The osculating elements beside the mean ones; in a comparison, the mean ones of both results. */
    private Row orbits(String name, Function<Run, Optional<Orbit>> osculating, Function<Run, Optional<Orbit>> mean) {
        List<Row> elements = new ArrayList<>();
        for (OrbitFigure figure : OrbitFigure.values()) {
            elements.add(Row.of(
                    figure.label(),
                    element(figure, run, kept.isPresent() ? mean : osculating),
                    element(figure, kept.orElse(run), mean)));
        }
        return new Row(List.of(name, kept.isPresent() ? "mean" : "osculating", "mean"), Optional.empty(), elements);
    }

    private static String element(OrbitFigure figure, Run each, Function<Run, Optional<Orbit>> orbit) {
        return orbit.apply(each)
                .map(elements -> figure.shown(elements, each.problem().body()))
                .filter(Double::isFinite)
                .map(value -> Digits.fixed(value, figure.decimals(), ""))
                .orElse("–");
    }

    /** Side by side there is room for the day only. */
    private String arrival(Run each) {
        String date = each.days() > 0 ? each.date(each.days()) : "";
        return kept.isPresent() ? date.replaceFirst(" .*", "") : date;
    }

    private Row text(String name, Function<Run, String> value) {
        return Row.of(name, value.apply(run), kept.map(value).orElse(""));
    }

    private Row figure(String name, ToDoubleFunction<Figures> figure, int decimals, String unit) {
        double value = figure.applyAsDouble(run.result().figures().orElseThrow());
        String text = Digits.fixed(value, decimals, unit);
        return kept.flatMap(other -> other.result().figures())
                .map(figure::applyAsDouble)
                .map(other -> Row.of(
                        name,
                        text,
                        Digits.fixed(other, decimals, unit),
                        (value >= other ? "+" : "") + Digits.fixed(value - other, decimals, "")))
                .orElse(Row.of(name, text));
    }

    private Row miss(Verification.Miss miss) {
        String beside = kept.map(other -> other.result().verification().stream()
                        .flatMap(flight -> flight.misses().stream())
                        .filter(same -> same.key().equals(miss.key()))
                        .map(same -> Digits.significant(same.value(), 2, same.unit()))
                        .findFirst()
                        .orElse(""))
                .orElse(Digits.significant(miss.limit(), 2, miss.unit()));
        return new Row(
                List.of(miss.label(), Digits.significant(miss.value(), 2, miss.unit()), beside),
                Optional.of(miss.passed()),
                List.of());
    }
}
