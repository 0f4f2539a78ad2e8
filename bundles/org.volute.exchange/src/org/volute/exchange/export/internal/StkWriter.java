package org.volute.exchange.export.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orekit.utils.PVCoordinates;
import org.volute.core.text.Words;

/** Writes an STK ephemeris. The format has no keyword for the object, so comments name it. */
public final class StkWriter {
    private static final String HEADER = """
            stk.v.11.0

            # %s

            BEGIN Ephemeris

            NumberOfEphemerisPoints %d
            ScenarioEpoch %s
            InterpolationMethod Lagrange
            InterpolationSamplesM1 %d
            CentralBody Earth
            CoordinateSystem J2000
            DistanceUnit Meters

            EphemerisTimePosVel

            """;

    /** GMAT finds the header's keywords even in comments, and each has one of these in it. */
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)stk\\.v|Ephemeris|ScenarioEpoch|CentralBody|CoordinateSystem|DistanceUnit|Interpolation|SegmentBoundary|Covariance");

    private StkWriter() {}

    private static String comment(Job job, String key, Optional<String> value) {
        if (value.filter(KEYWORD.asPredicate()).isPresent()) {
            job.note(Words.quote(value.get()) + " was left out of the comments, as GMAT would take it for a keyword.");
            return "";
        }
        return value.map(text -> "\n# " + key + " = " + text).orElse("");
    }

    /** Writes the whole file. */
    public static void write(Job job, Writer out) throws IOException {
        Ephemeris states = new Ephemeris(job);
        String comments = job.banner()
                + comment(job, "OBJECT_NAME", job.objectName())
                + comment(job, "OBJECT_ID", job.objectId());
        out.write(String.format(
                Locale.ROOT, HEADER, comments, states.size(), Spelling.gregorian(job.utc(0), 6), Ephemeris.DEGREE));
        for (int i = 0; i < states.size(); i++) {
            PVCoordinates state = states.state(i);
            out.write(Spelling.scaled(states.micros(i), 6)
                    + Spelling.fixed(state.getPosition(), 4)
                    + Spelling.fixed(state.getVelocity(), 8)
                    + "\n");
        }
        out.write("\nEND Ephemeris\n");
    }
}
