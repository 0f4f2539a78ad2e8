package org.volute.core;

import java.util.Locale;
import java.util.Optional;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.definitions.CelestialBodyFrame;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.utils.IERSConventions;

/**
 * The Earth-centred frames in which a state may be given, by their CCSDS names.
 *
 * @since 1.1
 */
public final class ReferenceFrames {
    /** The frames that {@link #named} knows, for messages. */
    public static final String NAMES =
            "EME2000, J2000, GCRF, ICRF, MOD, TOD, TEME, ITRF and its realisations, GTOD, TDR, EFG, GRC";

    /** The conventions behind a scenario's own TOD. */
    public static final IERSConventions CONVENTIONS = IERSConventions.IERS_1996;

    private ReferenceFrames() {}

    /** {@return the frame of a name, in any case and with any separators} */
    public static Optional<Frame> named(String name, Environment environment) {
        Frames frames = environment.context().getFrames();
        String plain = name.toUpperCase(Locale.ROOT).replaceAll("[ _-]", "");
        try {
            return switch (plain) {
                case "MCI" -> Optional.empty();
                case "ICRF", "ICRF2", "ICRF3" -> Optional.of(frames.getGCRF());
                case "MOD" -> Optional.of(frames.getMOD(false));
                case "TOD" -> Optional.of(frames.getTOD(false));
                case "EFG" -> Optional.of(frames.getGTOD(CONVENTIONS, true));
                default ->
                    Optional.of(CelestialBodyFrame.parse(plain).getFrame(CONVENTIONS, true, environment.context()));
            };
        } catch (IllegalArgumentException | OrekitException unknown) {
            return Optional.empty();
        }
    }
}
