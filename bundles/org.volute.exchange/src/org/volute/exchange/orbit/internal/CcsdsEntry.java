package org.volute.exchange.orbit.internal;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.volute.core.Axes;
import org.volute.core.Environment;
import org.volute.core.ReferenceFrames;
import org.volute.core.text.Epoch;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.exchange.orbit.internal.Keywords.Value;

/** An OPM, an OMM, or the last state of an OEM segment. */
record CcsdsEntry(Keywords keywords) implements Entry {
    static final Set<String> FORMATS = Set.of("OPM", "OMM", "OEM");

    private static final List<String> TIME_SYSTEMS = List.of("UTC", "TAI", "TT", "GPS", "TDB", "TCB", "TCG", "UT1");

    static String requireKnown(String format, String source, int line) throws ImportException {
        String upper = format.toUpperCase(Locale.ROOT);
        if (!FORMATS.contains(upper)) {
            throw new ImportException(source, line, "This is a CCSDS " + upper + ", but must be an OPM, OMM or OEM.");
        }
        return upper;
    }

    @Override
    public String format() {
        return keywords.format;
    }

    @Override
    public OrbitObject object() {
        return new OrbitObject(
                keywords.text("NORAD_CAT_ID").replaceFirst("^0+(?=\\d)", ""),
                keywords.text("OBJECT_ID"),
                keywords.text("OBJECT_NAME"));
    }

    @Override
    public LocalDateTime epoch() throws ImportException {
        keywords.requireWhole();
        Epoch epoch = CleanMessage.epoch(keywords, keywords.require("EPOCH"));
        return epoch.minute().plusNanos(epoch.nanos());
    }

    @Override
    public ImportedState state(Environment environment, List<String> notes) throws ImportException {
        Value center = setting("CENTER_NAME", "EARTH", notes);
        if (!center.text().equalsIgnoreCase("EARTH")) {
            throw keywords.fault(center, "is another central body, but Volute plans transfers about the Earth only.");
        }
        keywords.requireWhole();
        Value time = setting("TIME_SYSTEM", "UTC", notes);
        String timeSystem = time.text().toUpperCase(Locale.ROOT);
        if (!TIME_SYSTEMS.contains(timeSystem)) {
            throw keywords.fault(time, "is not a known time scale. Allowed: " + String.join(", ", TIME_SYSTEMS) + ".");
        }
        int line = keywords.require("EPOCH").line();
        try {
            States states = new States(keywords.source, line, environment, notes);
            CleanMessage clean = new CleanMessage(keywords, timeSystem, environment);
            if (!keywords.ignored().isEmpty()) {
                notes.add("Ignored: " + String.join("; ", keywords.ignored()) + ".");
            }
            if (format().equals("OMM")) {
                requireSgp4(notes);
                return states.fromSgp4(clean.meanElements().generateTLE(), clean.mass());
            }
            return osculating(clean, states, timeSystem, environment, notes);
        } catch (OrekitException e) {
            throw new ImportException(
                    keywords.source, line, "The " + format() + " cannot be used: " + e.getMessage(Locale.ROOT) + ".");
        }
    }

    /** A keyword that must be given, except that for SGP4 elements it has only one usual value. */
    private Value setting(String key, String usual, List<String> notes) throws ImportException {
        if (format().equals("OMM")
                && keywords.find(key).isEmpty()
                && keywords.find("BSTAR").isPresent()) {
            notes.add(key + " is blank, and was taken as " + usual + ", as in a catalogue's element sets.");
            return new Value(key, usual, "", keywords.line);
        }
        return keywords.require(key);
    }

    private void requireSgp4(List<String> notes) throws ImportException {
        Value theory = setting("MEAN_ELEMENT_THEORY", "SGP4", notes);
        boolean extended = keywords.text("EPHEMERIS_TYPE").equals("4");
        if (extended || !theory.text().replace(" ", "").matches("(?i)SGP|(SGP/)?S[GD]P4(/SDP4)?")) {
            throw keywords.fault(
                    extended ? keywords.require("EPHEMERIS_TYPE") : theory,
                    "is not SGP4, the only mean elements that can be converted. Use an OPM or OEM of this orbit.");
        }
        Value frame = setting("REF_FRAME", "TEME", notes);
        if (!frame.text().matches("(?i)TEME([ _]?OF[ _]?DATE)?")) {
            throw keywords.fault(frame, "cannot be right: SGP4 elements are in TEME.");
        }
    }

    private ImportedState osculating(
            CleanMessage clean, States states, String timeSystem, Environment environment, List<String> notes)
            throws ImportException {
        Value name = keywords.require("REF_FRAME");
        Frame frame = ReferenceFrames.named(name.text(), environment)
                .orElseThrow(
                        () -> keywords.fault(name, "is not a known frame. Allowed: " + ReferenceFrames.NAMES + "."));
        Opm message = clean.stateVector();
        AbsoluteDate epoch = message.getDate();
        if (!frame.isPseudoInertial()) {
            states.noteEarthFixed(
                    name.text(), epoch, message.getPVCoordinates().getPosition().getNorm());
        } else if (keywords.find("REF_FRAME_EPOCH").isPresent()) {
            AbsoluteDate frozen = message.getMetadata().getFrameEpoch();
            frame = frame.getFrozenFrame(environment.frame(Axes.EME2000, epoch), frozen, name.text());
            if (Math.abs(frozen.durationFrom(epoch)) > Constants.JULIAN_DAY
                    && name.text().matches("(?i)MOD|TOD|TEME")) {
                notes.add(name.text() + " was taken at REF_FRAME_EPOCH, not at the epoch of the state.");
            }
        }
        if (timeSystem.equals("UT1") && !states.hasOrientation(epoch)) {
            notes.add("Approximate: with no Earth orientation data, UT1 was taken as UTC, which is good to 0.9 s.");
        }
        if (format().equals("OEM")) {
            noteEnd(notes);
        }
        return states.from(message.getPVCoordinates(), frame, clean.mass());
    }

    private void noteEnd(List<String> notes) throws ImportException {
        notes.add("The last state of the ephemeris was taken.");
        for (String key : List.of("STOP_TIME", "USEABLE_STOP_TIME")) {
            Optional<Value> stop = keywords.find(key);
            if (stop.isPresent()) {
                Epoch end = CleanMessage.epoch(keywords, stop.get());
                LocalDateTime limit = end.minute().plusNanos(end.nanos());
                if (key.equals("STOP_TIME") && epoch().plusSeconds(1).isBefore(limit)) {
                    if (keywords.endsInRow) {
                        throw keywords.fault(
                                keywords.require("EPOCH"),
                                "is before STOP_TIME, and the file ends within this row, so it was cut short.");
                    }
                    notes.add("That state is before STOP_TIME, " + end + ", so the file may be cut short.");
                } else if (epoch().minusSeconds(1).isAfter(limit)) {
                    notes.add("That state is after " + key + ", " + end + ".");
                }
            }
        }
    }
}
