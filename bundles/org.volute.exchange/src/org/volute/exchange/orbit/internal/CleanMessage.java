package org.volute.exchange.orbit.internal;

import java.io.StringReader;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.omm.Omm;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.units.Unit;
import org.volute.core.Environment;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.internal.Keywords.Value;

/**
 * Hands a message to Orekit's parser with only the keywords that matter, each checked and spelt as the standard demands.
 * The parser is strict about much that has no bearing on the orbit, such as a blank ORIGINATOR.
 */
final class CleanMessage {
    private final Keywords keywords;
    private final String timeSystem;
    private final Environment environment;

    CleanMessage(Keywords keywords, String timeSystem, Environment environment) {
        this.keywords = keywords;
        this.timeSystem = timeSystem;
        this.environment = environment;
    }

    static Epoch epoch(Keywords keywords, Value value) throws ImportException {
        try {
            return Epoch.parse(value.text());
        } catch (TextException e) {
            throw keywords.fault(value, e.getMessage() + ".");
        }
    }

    /** {@return an OPM with the state, whose frame is the caller's business} */
    Opm stateVector() throws ImportException {
        StringBuilder text = opening("OPM", "EME2000");
        text.append(date("EPOCH"));
        for (String key : Keywords.STATE.subList(1, Keywords.STATE.size())) {
            text.append(line(key, key.endsWith("_DOT") ? "km/s" : "km", value -> Math.abs(value) < 1e15, "below 1e15"));
        }
        return parser().buildOpmParser().parseMessage(source(text));
    }

    /** {@return an OMM with the elements, and with no drag, which SGP4 does not need at the epoch} */
    Omm meanElements() throws ImportException {
        StringBuilder text = opening("OMM", "TEME");
        text.append("MEAN_ELEMENT_THEORY = SGP4\n").append(date("EPOCH"));
        text.append(line("MEAN_MOTION", "rev/day", n -> n > 0 && n < 20, "above 0 and below 20 rev/day"));
        text.append(line("ECCENTRICITY", "1", e -> e >= 0 && e < 1, "at least 0 and below 1"));
        text.append(line("INCLINATION", "deg", i -> i >= 0 && i < 180, "at least 0 and below 180 deg"));
        for (String key : new String[] {"RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "MEAN_ANOMALY"}) {
            text.append(line(key, "deg", angle -> Math.abs(angle) <= 720, "from -720 to 720 deg"));
        }
        text.append("EPHEMERIS_TYPE = 0\nCLASSIFICATION_TYPE = U\nNORAD_CAT_ID = 1\nELEMENT_SET_NO = 1\n");
        text.append("REV_AT_EPOCH = 1\nBSTAR = 0\nMEAN_MOTION_DOT = 0\nMEAN_MOTION_DDOT = 0\n");
        return parser().buildOmmParser().parseMessage(source(text));
    }

    /** {@return the mass (kg); some writers put 0 for one that is not known} */
    OptionalDouble mass() throws ImportException {
        double mass = keywords.find("MASS").isPresent() ? number("MASS", "kg", kg -> kg >= 0, "positive") : 0;
        return mass > 0 ? OptionalDouble.of(mass) : OptionalDouble.empty();
    }

    private StringBuilder opening(String format, String frame) throws ImportException {
        return new StringBuilder("CCSDS_" + format + "_VERS = 3.0\n")
                .append("CREATION_DATE = 2000-01-01T00:00:00\nORIGINATOR = VOLUTE\n")
                // Given the name EARTH, the parser would look for a JPL file, which there may not be.
                .append("OBJECT_NAME = IMPORT\nOBJECT_ID = 2000-001A\nCENTER_NAME = GEOCENTRE\n")
                .append("REF_FRAME = " + frame + "\n")
                .append(keywords.find("REF_FRAME_EPOCH").isPresent() ? date("REF_FRAME_EPOCH") : "")
                .append("TIME_SYSTEM = " + timeSystem + "\n");
    }

    private String date(String key) throws ImportException {
        Value value = keywords.require(key);
        Epoch epoch = epoch(keywords, value);
        if (epoch.isLeapSecond()
                && !(timeSystem.equals("UTC")
                        && Epoch.of(epoch.in(environment.utc()), environment.utc())
                                .isLeapSecond())) {
            throw keywords.fault(value, "has a 60th second, but " + timeSystem + " has no leap second on that day.");
        }
        return key + " = " + epoch + "\n";
    }

    private String line(String key, String unit, DoublePredicate allowed, String range) throws ImportException {
        return key + " = " + Numbers.format(number(key, unit, allowed, range)) + "\n";
    }

    /** The value in the standard's unit. */
    private double number(String key, String unit, DoublePredicate allowed, String range) throws ImportException {
        Value value = keywords.require(key);
        try {
            double number = Numbers.parse(value.text()) * scale(value, Unit.parse(unit));
            if (!allowed.test(number)) {
                throw keywords.fault(value, "must be " + range + ".");
            }
            return number;
        } catch (TextException e) {
            throw keywords.fault(value, e.getMessage() + ".");
        }
    }

    private static double scale(Value value, Unit standard) throws TextException {
        if (value.unit().isEmpty() || value.unit().equalsIgnoreCase("n/a")) {
            return 1;
        }
        Optional<Unit> given;
        try {
            given = Optional.of(Unit.parse(value.unit().toLowerCase(Locale.ROOT)));
        } catch (OrekitException | NumberFormatException unknown) {
            given = Optional.empty();
        }
        return given.filter(standard::sameDimension)
                        .orElseThrow(() -> new TextException(
                                "has the unit [" + value.unit() + "], but must be in [" + standard.getName() + "]"))
                        .getScale()
                / standard.getScale();
    }

    private ParserBuilder parser() {
        return new ParserBuilder(environment.context())
                .withConventions(IERSConventions.IERS_1996)
                .withMu(Constants.WGS84_EARTH_MU);
    }

    private DataSource source(CharSequence text) {
        return new DataSource(keywords.source, (DataSource.ReaderOpener) () -> new StringReader(text.toString()));
    }
}
