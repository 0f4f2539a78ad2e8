package org.volute.exchange.export.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.orekit.utils.PVCoordinates;

/** Writes an STK ephemeris. The scenario's name is left out, since GMAT finds keywords even in comments. */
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

    private StkWriter() {}

    /** Writes the whole file. */
    public static void write(Job job, Writer out) throws IOException {
        Ephemeris states = new Ephemeris(job);
        out.write(String.format(
                Locale.ROOT, HEADER, job.banner(), states.size(), Spelling.gregorian(job.utc(0), 6), Ephemeris.DEGREE));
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
