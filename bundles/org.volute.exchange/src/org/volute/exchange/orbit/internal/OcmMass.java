package org.volute.exchange.orbit.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.units.Unit;
import org.volute.core.text.Numbers;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.internal.Keywords.Value;

/**
 * The mass that an OCM gives for a date. WET_MASS holds at EPOCH_TZERO, so the manoeuvres since then count.
 *
 * @param general the message's keywords outside its blocks
 */
record OcmMass(Values general, List<Keywords> manoeuvres, Table.Clock clock) {
    /** {@return the mass (kg), if the message tells it} */
    OptionalDouble at(AbsoluteDate date) throws ImportException {
        OptionalDouble wet = general.mass("WET_MASS");
        AbsoluteDate zero = clock.date(general.require("EPOCH_TZERO"));
        if (wet.isEmpty() || manoeuvres.isEmpty() || Span.of(zero).contains(date)) {
            return wet;
        }
        Keywords block = manoeuvres.get(0);
        List<String> columns = block.find("MAN_COMPOSITION").map(Value::items).orElse(List.of());
        // Several blocks may be alternatives, and a duty cycle repeats its lines.
        if (manoeuvres.size() > 1
                || !columns.contains("DELTA_MASS")
                || !block.text("DC_TYPE").matches("(?i)|CONTINUOUS")) {
            general.notes()
                    .add("WET_MASS, " + Numbers.format(wet.getAsDouble())
                            + " kg, was not taken: it holds at EPOCH_TZERO,"
                            + " and the manoeuvres do not tell the mass at this date.");
            return OptionalDouble.empty();
        }
        block.requireWhole();
        Values values = new Values(block, general.environment(), general.notes());
        double change = 0;
        for (Row row : block.rows) {
            List<String> cells = values.cells(row, columns.size() - 1);
            AbsoluteDate start =
                    clock.date(row.value("The row's time", row.cells().get(0)));
            double duration = cell(values, row, cells, columns, "MAN_DURA", Unit.SECOND);
            change += cell(values, row, cells, columns, "DELTA_MASS", Unit.KILOGRAM)
                    * (done(date, start, duration) - done(zero, start, duration));
        }
        double mass = Numbers.round(wet.getAsDouble() + change, 10);
        if (!(mass > 0)) {
            throw block.fault(
                    general.require("WET_MASS"),
                    "is less than the " + Numbers.format(-change, 6) + " kg that the manoeuvres use.");
        }
        if (change != 0) {
            general.notes()
                    .add("The mass is WET_MASS, " + Numbers.format(wet.getAsDouble())
                            + " kg, with the manoeuvres' DELTA_MASS up to this date.");
        }
        return OptionalDouble.of(mass);
    }

    /** A column's value in SI units, or 0 if there is no such column. MAN_UNITS leaves out the times, which come first. */
    private static double cell(Values values, Row row, List<String> cells, List<String> columns, String name, Unit unit)
            throws ImportException {
        int column = columns.indexOf(name);
        if (column < 1) {
            return 0;
        }
        List<String> units =
                values.keywords().find("MAN_UNITS").map(Value::items).orElse(List.of());
        int place = column - (columns.size() - units.size());
        boolean named = place >= 0 && place < units.size();
        return values.number(new Value(name, cells.get(column - 1), named ? units.get(place) : "", row.line()), unit);
    }

    /** The share of a manoeuvre of some duration (s) that is over at a date. */
    private static double done(AbsoluteDate date, AbsoluteDate start, double duration) {
        double elapsed = date.durationFrom(start);
        return elapsed <= 0 ? 0 : elapsed >= duration ? 1 : elapsed / duration;
    }
}
