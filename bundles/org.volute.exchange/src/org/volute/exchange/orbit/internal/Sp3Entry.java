package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.units.Unit;
import org.volute.core.Environment;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;

/**
 * An unbroken arc of one satellite in an SP3 file.
 *
 * @param satellite its identifier, such as G01
 * @param header the file's frame and time system
 * @param arc rows of a date, a position (km) and perhaps a velocity (dm/s)
 * @param ended whether the file has its last line, EOF
 */
record Sp3Entry(String satellite, Keywords header, Keywords arc, boolean ended) implements Entry {
    static final String FORMAT = "SP3";
    static final String FRAME = "The frame";
    static final String TIME_SYSTEM = "The time system";

    /** A decimetre in kilometres. */
    private static final double DECIMETRE = 1e-4;

    @Override
    public String format() {
        return FORMAT;
    }

    @Override
    public OrbitObject object() {
        return new OrbitObject("", "", satellite);
    }

    @Override
    public Kind kind() {
        return Kind.EPHEMERIS;
    }

    @Override
    public Span span(Environment environment) throws ImportException {
        header.requireWhole();
        return table(new Values(arc, environment, new ArrayList<>())).span();
    }

    @Override
    public ImportedState state(AbsoluteDate date, Environment environment, List<String> notes) throws ImportException {
        Values values = new Values(arc, environment, notes);
        PVCoordinates state = new Interpolator(table(values)).at(date);
        if (!ended) {
            notes.add("The file has no EOF line, so it may be cut short.");
        }
        FileFrame frame = values.frame(header.require(FRAME), "", environment.utc());
        return values.states(environment.utc(), date).from(date, state, frame, OptionalDouble.empty());
    }

    private Table table(Values values) throws ImportException {
        TimeScale scale = timeScale(values.environment().context().getTimeScales());
        return Table.timed(values, time -> values.date(time, scale), row -> {
            double[] state = values.cartesian(row, values.cells(row, 3, 6), Unit.KILOMETRE);
            for (int i = 3; i < state.length; i++) {
                state[i] *= DECIMETRE;
            }
            return state;
        });
    }

    /** Versions a and b name none, and are in GPS time. */
    private TimeScale timeScale(TimeScales scales) throws ImportException {
        return switch (header.text(TIME_SYSTEM).toUpperCase(Locale.ROOT)) {
            case "", "GPS" -> scales.getGPS();
            case "GAL" -> scales.getGST();
            case "QZS" -> scales.getQZSS();
            case "BDT", "BDS" -> scales.getBDT();
            case "IRN" -> scales.getNavIC();
            case "TAI" -> scales.getTAI();
            case "UTC" -> scales.getUTC();
            case "GLO" ->
                throw header.fault(
                        header.require(TIME_SYSTEM),
                        "is ambiguous: it is read as UTC by some, and as three hours ahead by others. If the times are in UTC, write UTC there.");
            default ->
                throw header.fault(
                        header.require(TIME_SYSTEM), "is not known. Allowed: GPS, GAL, QZS, BDT, IRN, TAI, UTC.");
        };
    }
}
