package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.units.Unit;
import org.volute.core.Environment;
import org.volute.core.ReferenceFrames;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.exchange.orbit.internal.Keywords.Value;

/**
 * An STK ephemeris. As in STK, lengths are in metres and the frame is Earth-fixed unless the file says otherwise.
 *
 * @param boundaries the times at which segments meet
 * @param ended whether it has its last line, END Ephemeris
 */
record StkEntry(Keywords keywords, List<Row> boundaries, boolean ended) implements Entry {
    static final String FORMAT = "STK ephemeris";

    /** Stands for the line that names the columns, which has no keyword. */
    static final String COLUMNS = "The table";

    /** The keywords that are read, or that do not change the states. */
    static final List<String> KEYWORDS = List.of(
            COLUMNS,
            "OBJECT_NAME",
            "OBJECT_ID",
            "ScenarioEpoch",
            "CentralBody",
            "CoordinateSystem",
            "CoordinateSystemEpoch",
            "DistanceUnit",
            "TimeFormat",
            "NumberOfEphemerisPoints",
            "InterpolationMethod",
            "InterpolationSamplesM1",
            "InterpolationOrder",
            "MessageLevel");

    private static final Pattern TABLE = Pattern.compile("(?i)Ephemeris(Eci|Ecf)?TimePos(Vel(Acc)?)?");

    @Override
    public String format() {
        return FORMAT;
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
        values.requireEarth(values.orElse("CentralBody", "Earth"));
        keywords.requireRows();
        Row last = keywords.rows.get(keywords.rows.size() - 1);
        if (last.open()) {
            throw new ImportException(
                    keywords.source,
                    last.line(),
                    "The file ends within this row, with no END Ephemeris, so it was cut short.");
        }
        return table(values).span();
    }

    @Override
    public ImportedState state(AbsoluteDate date, Environment environment, List<String> notes) throws ImportException {
        Values values = new Values(keywords, environment, notes);
        FileFrame frame = frame(values);
        Table table = table(values);
        List<AbsoluteDate> breaks = new ArrayList<>();
        for (Row boundary : boundaries) {
            breaks.add(table.dates().read(boundary));
        }
        PVCoordinates state = new Interpolator(table, breaks).at(date);
        String declared = CatalogueNumbers.plain(keywords.text("NumberOfEphemerisPoints"));
        if (!ended) {
            notes.add("The file has no END Ephemeris, so it may be cut short.");
        } else if (!declared.isEmpty() && !declared.equals(Integer.toString(table.size()))) {
            notes.add("NumberOfEphemerisPoints is " + Words.quote(declared) + ", but the file has " + table.size()
                    + " rows. All were used.");
        }
        return values.states(environment.utc(), date).from(date, state, frame, OptionalDouble.empty());
    }

    private Matcher columns() throws ImportException {
        Value name = keywords.require(COLUMNS);
        Matcher columns = TABLE.matcher(name.text());
        if (!columns.matches()) {
            throw keywords.fault(
                    name, "is not read. Allowed: EphemerisTimePos, EphemerisTimePosVel, EphemerisTimePosVelAcc.");
        }
        return columns;
    }

    private Table table(Values values) throws ImportException {
        Matcher columns = columns();
        int count = columns.group(2) == null ? 3 : columns.group(3) == null ? 6 : 9;
        Value name = values.orElse("DistanceUnit", "Meters");
        Unit length =
                switch (name.text().toLowerCase(Locale.ROOT)) {
                    case "meters", "meter", "metres", "m" -> Unit.METRE;
                    case "kilometers", "kilometer", "kilometres", "km" -> Unit.KILOMETRE;
                    case "feet", "ft" -> Unit.METRE.scale("ft", 0.3048);
                    case "nauticalmiles", "nm" -> Unit.METRE.scale("nmi", 1852);
                    default ->
                        throw keywords.fault(
                                name, "is not a known unit. Allowed: Meters, Kilometers, Feet, NauticalMiles.");
                };
        return Table.timed(values, clock(values), row -> values.cartesian(row, values.cells(row, count), length));
    }

    private Table.Clock clock(Values values) throws ImportException {
        TimeScale utc = values.environment().utc();
        Value name = values.orElse("TimeFormat", "EpSec");
        int unit =
                switch (name.text().toUpperCase(Locale.ROOT)) {
                    case "EPSEC" -> 1;
                    case "EPMIN" -> 60;
                    case "EPHR" -> 3600;
                    case "EPDAY" -> 86_400;
                    case "UTCG", "ISO-YMD", "ISO-YD", "JDATE" -> 0;
                    default ->
                        throw keywords.fault(
                                name, "is not read. Allowed: EpSec, EpMin, EpHr, EpDay, UTCG, ISO-YMD, ISO-YD, JDate.");
                };
        if (unit == 0) {
            return time -> values.date(time, utc);
        }
        AbsoluteDate origin = values.date(values.require("ScenarioEpoch"), utc);
        return time -> values.after(origin, time, unit);
    }

    private FileFrame frame(Values values) throws ImportException {
        Value name = values.orElse(
                "CoordinateSystem", "Eci".equalsIgnoreCase(columns().group(1)) ? "J2000" : "Fixed");
        if (keywords.find("CoordinateSystem").isEmpty()) {
            values.notes().add("The file names no CoordinateSystem, so it is " + name.text() + ", as in STK.");
        }
        String upper = name.text().toUpperCase(Locale.ROOT);
        String ccsds =
                switch (upper) {
                    case "FIXED" -> "ITRF";
                    case "INERTIAL" -> "ICRF";
                    case "MEANOFDATE", "MEANOFEPOCH" -> "MOD";
                    case "TRUEOFDATE", "TRUEOFEPOCH" -> "TOD";
                    case "TEMEOFDATE", "TEMEOFEPOCH" -> "TEME";
                    default -> upper;
                };
        Frame frame = ReferenceFrames.named(ccsds, values.environment())
                .orElseThrow(() -> keywords.fault(
                        name,
                        "is not a known frame. Allowed: J2000, ICRF, Inertial, Fixed, MeanOfDate,"
                                + " MeanOfEpoch, TrueOfDate, TrueOfEpoch, TEMEOfDate, TEMEOfEpoch."));
        String key = "CoordinateSystemEpoch";
        return upper.endsWith("OFEPOCH")
                ? new FileFrame(
                        name.text(),
                        frame,
                        key,
                        Optional.of(values.date(
                                values.require(key), values.environment().utc())))
                : new FileFrame(name.text(), frame);
    }
}
