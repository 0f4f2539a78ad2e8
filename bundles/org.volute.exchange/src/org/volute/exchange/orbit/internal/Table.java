package org.volute.exchange.orbit.internal;

import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.internal.Keywords.Value;

/**
 * The rows of one ephemeris segment, read on demand.
 *
 * @param values the entry that has the rows, at least one
 * @param dates reads the date of a row
 * @param states reads its position (m), followed by its velocity (m/s) if it has one, in the file's frame
 */
record Table(Values values, Reader<AbsoluteDate> dates, Reader<double[]> states) {
    /** Reads a part of a row. */
    interface Reader<T> {
        T read(Row row) throws ImportException;
    }

    int size() {
        return values.keywords().rows.size();
    }

    Row row(int index) {
        return values.keywords().rows.get(index);
    }

    AbsoluteDate date(int index) throws ImportException {
        return dates.read(row(index));
    }

    double[] state(int index) throws ImportException {
        return states.read(row(index));
    }

    /** {@return the time (s) from the row before to this one} It is 0 where a file gives both sides of a manoeuvre. */
    double step(int index) throws ImportException {
        double step = date(index).durationFrom(date(index - 1));
        if (step < 0) {
            throw outOfOrder(index, index - 1);
        }
        return step;
    }

    /** {@return the dates from the first row to the last} */
    Span span() throws ImportException {
        Span span = new Span(date(0), date(size() - 1));
        if (span.to().isBefore(span.from())) {
            throw outOfOrder(size() - 1, 0);
        }
        return span;
    }

    /** {@return the part of the rows' span that USEABLE_START_TIME and USEABLE_STOP_TIME leave} */
    Span useable(Clock clock) throws ImportException {
        Span rows = span();
        Optional<Value> start = values.keywords().find("USEABLE_START_TIME");
        Optional<Value> stop = values.keywords().find("USEABLE_STOP_TIME");
        AbsoluteDate from = start.isPresent() ? clock.date(start.get()) : rows.from();
        AbsoluteDate to = stop.isPresent() ? clock.date(stop.get()) : rows.to();
        if (from.isAfter(to) || from.isAfter(rows.to()) || to.isBefore(rows.from())) {
            Value limit =
                    (from.isAfter(rows.to()) ? start : stop).or(() -> start).orElseThrow();
            throw values.keywords()
                    .fault(
                            limit,
                            "leaves no useable state: the rows are from " + rows.text(values.environment()) + ".");
        }
        return new Span(rows.nearest(from), rows.nearest(to));
    }

    /** Reads a time as the entry writes it. */
    interface Clock {
        AbsoluteDate date(Value time) throws ImportException;
    }

    /** {@return a table whose rows start with their time} */
    static Table timed(Values values, Clock clock, Reader<double[]> states) {
        return new Table(
                values,
                row -> clock.date(row.value("The row's time", row.cells().get(0))),
                states);
    }

    ImportException fault(int index, String message) {
        return new ImportException(values.keywords().source, row(index).line(), message);
    }

    private ImportException outOfOrder(int later, int earlier) {
        return fault(
                later,
                "This row's time is before that on line " + row(earlier).line()
                        + ", but the rows must be in the order of time.");
    }
}
