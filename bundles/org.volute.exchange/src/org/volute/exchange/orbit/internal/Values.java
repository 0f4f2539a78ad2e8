package org.volute.exchange.orbit.internal;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.time.UT1Scale;
import org.orekit.utils.units.Unit;
import org.volute.core.Environment;
import org.volute.core.ReferenceFrames;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.internal.Keywords.Value;

/**
 * Reads the keywords and rows of one entry as numbers, dates and frames. Orekit's own parsers are strict about much that
 * has no bearing on the orbit, such as a blank ORIGINATOR, and read a whole file to give one state.
 *
 * @param notes the notes so far, which are added to
 */
record Values(Keywords keywords, Environment environment, List<String> notes) {
    /** No orbit needs a larger number, and the squares of this one stay finite. */
    private static final double LARGEST = 1e15;

    private static final List<String> AXES = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

    /** {@return a keyword that must be given, with a note if it may have lost its end} */
    Value require(String key) throws ImportException {
        Value value = keywords.require(key);
        if (keywords.endsIn(value)) {
            noteOpenEnd(value.key() + " = " + Words.quote(value.text()));
        }
        return value;
    }

    private void noteOpenEnd(String what) {
        String note = "The file ends in " + what + " with no line end, so it may be cut short. Check that value.";
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    /** {@return a keyword that has a default} */
    Value orElse(String key, String standard) throws ImportException {
        keywords.refuseMisspelling(key);
        return keywords.find(key).isPresent() ? require(key) : new Value(key, standard, "", keywords.line);
    }

    void requireEarth(Value center) throws ImportException {
        if (!center.text().equalsIgnoreCase("EARTH")) {
            throw keywords.fault(center, "is another central body, but Volute plans transfers about the Earth only.");
        }
    }

    TimeScale timeScale(Value name) throws ImportException {
        TimeScales scales = environment.context().getTimeScales();
        return switch (name.text().toUpperCase(Locale.ROOT)) {
            case "UTC" -> scales.getUTC();
            case "TAI" -> scales.getTAI();
            case "TT" -> scales.getTT();
            case "GPS" -> scales.getGPS();
            case "TDB" -> scales.getTDB();
            case "TCB" -> scales.getTCB();
            case "TCG" -> scales.getTCG();
            case "UT1" -> scales.getUT1(ReferenceFrames.CONVENTIONS, true);
            default ->
                throw keywords.fault(
                        name, "is not a known time scale. Allowed: UTC, TAI, TT, GPS, TDB, TCB, TCG, UT1.");
        };
    }

    AbsoluteDate date(Value value, TimeScale scale) throws ImportException {
        try {
            Epoch epoch = Epoch.parse(value.text());
            AbsoluteDate date = epoch.in(scale);
            if (epoch.isLeapSecond() && !Epoch.of(date, scale).isLeapSecond()) {
                throw keywords.fault(
                        value, "has a 60th second, but " + scale.getName() + " has no leap second on that day.");
            }
            return date;
        } catch (TextException e) {
            throw keywords.fault(value, e.getMessage() + ".");
        }
    }

    /** {@return the date that a count of some unit (s) from an origin gives, with no digit lost} */
    AbsoluteDate after(AbsoluteDate origin, Value count, int unit) throws ImportException {
        double elapsed =
                number(count, Unit.NONE, value -> Math.abs(value * unit) < 1e10, "within 300 years of the epoch");
        long nanos = BigDecimal.valueOf(elapsed)
                .multiply(BigDecimal.valueOf(unit))
                .remainder(BigDecimal.ONE)
                .movePointRight(9)
                .longValue();
        long seconds =
                BigDecimal.valueOf(elapsed).multiply(BigDecimal.valueOf(unit)).longValue();
        return origin.shiftedBy(new TimeOffset(seconds, 0)).shiftedBy(new TimeOffset(nanos, TimeUnit.NANOSECONDS));
    }

    /** {@return a value in SI units and radians, given the unit in which it is written unless it names another} */
    double number(Value value, Unit unit) throws ImportException {
        return number(value, unit, number -> Math.abs(number) < LARGEST, "below 1e15");
    }

    /** {@return a value in SI units and radians, which must pass a test in the unit in which it is usually written} */
    double number(Value value, Unit unit, DoublePredicate allowed, String range) throws ImportException {
        try {
            double si = unit(value, unit).toSI(Numbers.parse(value.text()));
            if (!allowed.test(unit.fromSI(si))) {
                throw keywords.fault(value, "must be " + range + ".");
            }
            return si;
        } catch (TextException e) {
            throw keywords.fault(value, e.getMessage() + ".");
        }
    }

    /** {@return the unit that a value names, which must be of the same kind as the standard's} */
    Unit unit(Value value, Unit standard) throws ImportException {
        if (value.unit().isEmpty() || value.unit().equalsIgnoreCase("n/a")) {
            return standard;
        }
        Optional<Unit> given;
        try {
            given = Optional.of(Unit.parse(value.unit().toLowerCase(Locale.ROOT)));
        } catch (OrekitException | NumberFormatException unknown) {
            given = Optional.empty();
        }
        return given.filter(standard::sameDimension)
                .orElseThrow(() -> keywords.fault(
                        value, "has the unit [" + value.unit() + "], but must be in [" + standard.getName() + "]."));
    }

    /** {@return a mass (kg); some writers put 0 for one that is not known} */
    OptionalDouble mass(String key) throws ImportException {
        double mass =
                keywords.find(key).isPresent() ? number(require(key), Unit.KILOGRAM, kg -> kg >= 0, "positive") : 0;
        return mass > 0 ? OptionalDouble.of(mass) : OptionalDouble.empty();
    }

    /** {@return the cells of a row after its time, whose count must be one of those given} */
    List<String> cells(Row row, Integer... counts) throws ImportException {
        List<String> cells = row.cells();
        if (!List.of(counts).contains(cells.size() - 1)) {
            boolean last = row.equals(keywords.rows.get(keywords.rows.size() - 1));
            throw new ImportException(
                    keywords.source,
                    row.line(),
                    (last ? "The last row, " : "The row, ") + Words.quote(row.text()) + ", must be a time and "
                            + Stream.of(counts).map(String::valueOf).collect(Collectors.joining(" or "))
                            + " numbers, with spaces between." + (last ? " The file may be cut short." : ""));
        }
        if (row.open()) {
            noteOpenEnd("the number " + Words.quote(cells.get(cells.size() - 1)));
        }
        return cells.subList(1, cells.size());
    }

    /** {@return the position (m), and the velocity (m/s) if there are six cells or more, given the unit of length} */
    double[] cartesian(Row row, List<String> cells, Unit length) throws ImportException {
        double[] state = new double[Math.min(cells.size(), AXES.size())];
        Unit speed = length.divide(length.getName() + "/s", Unit.SECOND);
        for (int i = 0; i < state.length; i++) {
            state[i] = number(row.value(AXES.get(i), cells.get(i)), i < 3 ? length : speed);
        }
        return state;
    }

    /** {@return the frame of a CCSDS name, frozen if a keyword gives it an epoch} */
    FileFrame frame(Value name, String epochKey, TimeScale scale) throws ImportException {
        Frame frame = ReferenceFrames.named(name.text(), environment)
                .orElseThrow(
                        () -> keywords.fault(name, "is not a known frame. Allowed: " + ReferenceFrames.NAMES + "."));
        return new FileFrame(
                name.text(),
                frame,
                epochKey,
                keywords.find(epochKey).isPresent() ? Optional.of(date(require(epochKey), scale)) : Optional.empty());
    }

    /** {@return what turns this entry's state into EME2000, once what the entry has besides is noted} */
    States states(TimeScale scale, AbsoluteDate date, Keywords... parts) {
        Set<String> ignored = new LinkedHashSet<>(keywords.ignored());
        Stream.of(parts).forEach(part -> ignored.addAll(part.ignored()));
        if (!ignored.isEmpty()) {
            notes.add("Ignored: " + String.join("; ", ignored) + ".");
        }
        States states = new States(keywords.source, environment, notes);
        if (scale instanceof UT1Scale && !states.hasOrientation(date)) {
            notes.add("Approximate: with no Earth orientation data, UT1 was taken as UTC, which is good to 0.9 s.");
        }
        return states;
    }
}
