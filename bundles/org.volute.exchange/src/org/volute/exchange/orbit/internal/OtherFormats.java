package org.volute.exchange.orbit.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.volute.exchange.orbit.ImportException;

/** The formats that are known but not read, each with the way round. */
public final class OtherFormats {
    private static final String UNPACK = "Unpack it, and import the file inside.";
    private static final String ASK = "Use an OPM, OEM or OCM of the same spacecraft.";
    private static final String NO_ORBIT = "It has attitudes, and no orbit. " + ASK;
    private static final String AS_CSV = "Save a sheet of OMM elements as CSV.";
    private static final String FROM_GMAT = "Have GMAT write an EphemerisFile with FileFormat = CCSDS-OEM.";
    private static final String TO_OEM = "Have STK export the ephemeris as a .e file or a CCSDS OEM.";
    private static final String PASTE = "Paste the orbit into a plain text file.";
    private static final String GNSS = "Use an SP3 file of that day, or the satellite's OMM or TLE.";

    /** How much of a file is looked at (bytes). */
    private static final int START = 4096;

    private record Format(Pattern mark, String name, String wayRound) {
        Format(String mark, String name, String wayRound) {
            this(Pattern.compile(mark), name, wayRound);
        }
    }

    /** By their first bytes, read as ISO 8859-1. */
    private static final List<Format> BINARY = List.of(
            new Format("(?s)\\APK\\x03\\x04.*(xl/|opendocument\\.spreadsheet)", "a spreadsheet (xlsx or ods)", AS_CSV),
            new Format(
                    "(?s)\\APK\\x03\\x04.*(word/|Content_Types)",
                    "an Office document (xlsx or docx)",
                    AS_CSV + " Save a text as plain text."),
            new Format(
                    "\\A\\xD0\\xCF\\x11\\xE0",
                    "an Office document (xls or doc)",
                    AS_CSV + " Save a text as plain text."),
            new Format("\\APK\\x03\\x04", "a zip archive", UNPACK),
            new Format("\\A\\x1F\\x8B", "compressed with gzip", UNPACK),
            new Format("\\A\\x1F\\x9D", "compressed with compress (.Z)", UNPACK),
            new Format("\\ABZh\\d1AY", "compressed with bzip2", UNPACK),
            new Format("\\A(\\xFD7zXZ|7z\\xBC\\xAF)", "an xz or 7z archive", UNPACK),
            new Format("(?s)\\A.{257}ustar[\\x00 ]", "a tar archive", UNPACK),
            new Format("\\A%PDF-", "a PDF document", PASTE),
            new Format("\\A\\{\\\\rtf", "a rich text document", PASTE),
            new Format(
                    "\\A(DAF/|NAIF/DAF|DAFETF|KPL/)",
                    "a SPICE kernel",
                    "Convert an SPK to a CCSDS OEM, with NAIF's spk2oem."),
            // The first record of a Code 500 file starts with its product's name, and is binary after that.
            new Format("(?s)\\AEPHEM {3}.*\\x00", "a Code 500 ephemeris", FROM_GMAT));

    private static final List<Format> TEXT = List.of(
            new Format(
                    "(?i)\\A\\s*+(<!DOCTYPE html|<html)",
                    "a web page",
                    "Download the file itself, or paste the orbit into a plain text file."),
            new Format(
                    "urn:volute:scenario",
                    "a Volute scenario",
                    "Give it as the scenario to copy, beside an orbit file."),
            new Format("(?im)^\\h*+H1\\h+CPF\\b", "an ILRS prediction (CPF)", "Use the satellite's SP3, OMM or TLE."),
            new Format("RINEX VERSION */ *TYPE", "a RINEX navigation or observation file", GNSS),
            new Format("(?i)almanac for PRN", "a YUMA almanac", GNSS),
            new Format("\\A%=SNX", "a SINEX solution", GNSS),
            new Format(
                    "\\$\\$SOE|JPL/HORIZONS|Ephemeris / (WWW|API)_USER",
                    "a JPL Horizons table",
                    "Ask Horizons for geocentric vectors in ICRF, and put one into an OPM or a scenario's <cartesian>."),
            new Format("(?m)^\\h*+(Create\\h+Spacecraft\\b|BeginMissionSequence)", "a GMAT script", FROM_GMAT),
            new Format("(?m)^\\h*+BeginThrust\\h*\\{", "a GMAT thrust history", "It has no orbit. " + ASK),
            new Format(
                    "(?im)^\\h*+BEGIN\\h+(Satellite|Scenario)\\b", "an STK satellite or scenario (.sa, .sc)", TO_OEM),
            new Format("(?im)^\\h*+BEGIN\\h+Attitude\\b", "an STK attitude file (.a)", "It has no orbit. " + TO_OEM),
            new Format(
                    "<Earth_(Explorer|Observation)_File",
                    "an ESA Earth Explorer file (EOF)",
                    "Put one of its state vectors into an OPM, with REF_FRAME = ITRF."),
            new Format(
                    "(?m)^ephemeris_start:.*ephemeris_stop:",
                    "a Modified ITC ephemeris",
                    "Put one of its states into an OPM, with REF_FRAME = EME2000, or use the satellite's OMM."));

    private OtherFormats() {}

    /** Refuses a file whose bytes are those of an archive, a document or a binary ephemeris. */
    public static void refuse(byte[] bytes, String source) throws ImportException {
        refuse(BINARY, new String(bytes, 0, Math.min(bytes.length, START), StandardCharsets.ISO_8859_1), source);
    }

    /** Refuses a text whose start is that of a format that is not read. */
    static void refuse(String start, String source) throws ImportException {
        refuse(TEXT, start, source);
    }

    private static void refuse(List<Format> formats, String start, String source) throws ImportException {
        for (Format format : formats) {
            if (format.mark().matcher(start).find()) {
                throw fault(source, 0, format.name(), format.wayRound());
            }
        }
    }

    /** {@return the kind of a CCSDS message in capitals, if it is one that is read} */
    static String requireRead(String kind, String source, int line) throws ImportException {
        String upper = kind.toUpperCase(Locale.ROOT);
        if (Message.FORMATS.contains(upper)) {
            return upper;
        }
        throw fault(
                source,
                line,
                "a CCSDS " + upper,
                switch (upper) {
                    case "CDM" -> "Put one object's state vector into an OPM, with TCA as its EPOCH.";
                    case "RDM" -> "Put its state vector, if it has one, into an OPM.";
                    case "TDM" ->
                        "It has tracking measurements. Import the OPM or OEM that an orbit determination makes of them.";
                    case "AEM", "APM", "ACM" -> NO_ORBIT;
                    default -> ASK;
                });
    }

    private static ImportException fault(String source, int line, String name, String wayRound) {
        return new ImportException(source, line, "This is " + name + ", which Volute does not read. " + wayRound);
    }
}
