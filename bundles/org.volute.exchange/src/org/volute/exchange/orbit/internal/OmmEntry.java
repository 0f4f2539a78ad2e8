package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.orekit.files.ccsds.definitions.Units;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.units.Unit;
import org.volute.core.Environment;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.exchange.orbit.internal.Keywords.Value;

/** A CCSDS orbit mean-elements message of SGP4 elements, from KVN, XML, CSV or JSON. */
record OmmEntry(Keywords keywords) implements Entry {
    /** What a catalogue's element sets leave unsaid. */
    static final Map<String, String> USUAL =
            Map.of("CENTER_NAME", "EARTH", "TIME_SYSTEM", "UTC", "MEAN_ELEMENT_THEORY", "SGP4", "REF_FRAME", "TEME");

    @Override
    public String format() {
        return "OMM";
    }

    @Override
    public OrbitObject object() {
        return keywords.object();
    }

    @Override
    public Kind kind() {
        return Kind.ELEMENTS;
    }

    @Override
    public Span span(Environment environment) throws ImportException {
        Values values = new Values(keywords, environment, new ArrayList<>());
        return Span.of(values.date(keywords.require("EPOCH"), timeScale(values)));
    }

    @Override
    public ImportedState state(AbsoluteDate date, Environment environment, List<String> notes) throws ImportException {
        Values values = new Values(keywords, environment, notes);
        TimeScale scale = timeScale(values);
        requireSgp4(values);
        Value written = values.require("EPOCH");
        AbsoluteDate epoch = values.date(written, scale);
        if (!written.text().matches("(?i).*(:\\d\\d:\\d\\d|T\\d{6}|\\.\\d{5}).*")) {
            notes.add("EPOCH = " + Words.quote(written.text()) + " has no seconds. If a spreadsheet dropped them, the"
                    + " place along the orbit is wrong: use the file as it was downloaded.");
        }
        double motion = values.number(
                values.require("MEAN_MOTION"), Units.REV_PER_DAY, n -> n > 0 && n < 20, "above 0 and below 20 rev/day");
        double eccentricity =
                values.number(values.require("ECCENTRICITY"), Unit.ONE, e -> e >= 0 && e < 1, "at least 0 and below 1");
        double inclination = values.number(
                values.require("INCLINATION"), Unit.DEGREE, i -> i >= 0 && i < 180, "at least 0 and below 180 deg");
        double node = angle(values, "RA_OF_ASC_NODE");
        double perigee = angle(values, "ARG_OF_PERICENTER");
        double anomaly = angle(values, "MEAN_ANOMALY");
        double drag = Span.of(epoch).contains(date) ? 0 : drag(values);
        // SGP4 needs neither the identity nor the rates of the mean motion.
        TLE elements = new TLE(
                1,
                'U',
                2000,
                1,
                "A",
                TLE.DEFAULT,
                1,
                epoch,
                motion,
                0,
                0,
                eccentricity,
                inclination,
                perigee,
                node,
                anomaly,
                1,
                drag,
                environment.utc());
        return new Sgp4(elements, written.line(), values.states(scale, date)).at(date, values.mass("MASS"));
    }

    private TimeScale timeScale(Values values) throws ImportException {
        keywords.requireWhole();
        values.requireEarth(setting("CENTER_NAME", values));
        return values.timeScale(setting("TIME_SYSTEM", values));
    }

    private static double angle(Values values, String key) throws ImportException {
        return values.number(values.require(key), Unit.DEGREE, angle -> Math.abs(angle) <= 720, "from -720 to 720 deg");
    }

    /** BSTAR is per Earth radius, however its unit is spelt. */
    private static double drag(Values values) throws ImportException {
        Value given = values.orElse("BSTAR", "0");
        return values.number(
                new Value(given.key(), given.text(), "", given.line()),
                Unit.ONE,
                b -> Math.abs(b) < 1e3,
                "from -1000 to 1000");
    }

    /** A keyword that must be given, except that for SGP4 elements it has only one usual value. */
    private Value setting(String key, Values values) throws ImportException {
        if (keywords.find(key).isEmpty() && keywords.find("BSTAR").isPresent()) {
            String usual = USUAL.getOrDefault(key, "");
            values.notes().add(key + " is blank, and was taken as " + usual + ", as in a catalogue's element sets.");
            return new Value(key, usual, "", keywords.line);
        }
        return values.require(key);
    }

    private void requireSgp4(Values values) throws ImportException {
        Value theory = setting("MEAN_ELEMENT_THEORY", values);
        boolean extended = keywords.text("EPHEMERIS_TYPE").matches("0*4(\\.0*)?");
        if (extended || !theory.text().replace(" ", "").matches("(?i)SGP|(SGP/)?S[GD]P4(/SDP4)?")) {
            throw keywords.fault(
                    extended ? keywords.require("EPHEMERIS_TYPE") : theory,
                    "is not SGP4, the only mean elements that can be converted. Use an OPM or OEM of this orbit.");
        }
        Value frame = setting("REF_FRAME", values);
        if (!frame.text().matches("(?i)TEME([ _]?OF[ _]?DATE)?")) {
            throw keywords.fault(frame, "cannot be right: SGP4 elements are in TEME.");
        }
    }
}
