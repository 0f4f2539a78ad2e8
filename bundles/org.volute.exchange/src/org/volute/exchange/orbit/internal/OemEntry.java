package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.units.Unit;
import org.volute.core.Environment;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;

/** One segment of a CCSDS orbit ephemeris message. */
record OemEntry(Keywords keywords) implements Entry {
    @Override
    public String format() {
        return "OEM";
    }

    @Override
    public OrbitObject object() {
        return keywords.object();
    }

    @Override
    public Kind kind() {
        return Kind.EPHEMERIS;
    }

    @Override
    public Span span(Environment environment) throws ImportException {
        Values values = new Values(keywords, environment, new ArrayList<>());
        values.requireEarth(values.require("CENTER_NAME"));
        keywords.requireRows();
        TimeScale scale = values.timeScale(values.require("TIME_SYSTEM"));
        return table(values, scale).useable(time -> values.date(time, scale));
    }

    @Override
    public ImportedState state(AbsoluteDate date, Environment environment, List<String> notes) throws ImportException {
        Values values = new Values(keywords, environment, notes);
        TimeScale scale = values.timeScale(values.require("TIME_SYSTEM"));
        FileFrame frame = values.frame(values.require("REF_FRAME"), "REF_FRAME_EPOCH", scale);
        Table table = table(values, scale);
        PVCoordinates state = new Interpolator(table).at(date);
        if (keywords.find("STOP_TIME").isPresent()) {
            checkEnd(table, values.date(values.require("STOP_TIME"), scale), date);
        }
        return values.states(scale, date).from(date, state, frame, values.mass("MASS"));
    }

    private static Table table(Values values, TimeScale scale) {
        return Table.timed(
                values,
                time -> values.date(time, scale),
                row -> values.cartesian(row, values.cells(row, 6, 9), Unit.KILOMETRE));
    }

    private static void checkEnd(Table table, AbsoluteDate stop, AbsoluteDate date) throws ImportException {
        int last = table.size() - 1;
        String limit = "STOP_TIME, " + Span.text(stop, table.values().environment());
        if (stop.durationFrom(table.date(last)) > 1) {
            if (table.row(last).open() && Span.of(table.date(last)).contains(date)) {
                throw table.fault(
                        last, "This row is before " + limit + ", and the file ends within it, so it was cut short.");
            }
            table.values().notes().add("The last row is before " + limit + ", so the file may be cut short.");
        } else if (date.durationFrom(stop) > 1) {
            table.values().notes().add("That state is after " + limit + ".");
        }
    }
}
