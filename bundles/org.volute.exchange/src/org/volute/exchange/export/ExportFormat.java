package org.volute.exchange.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a result can be written as. Every format is in EME2000 and UTC. */
public enum ExportFormat {
    /** A CCSDS orbit ephemeris message, version 3.0, as KVN. */
    OEM("CCSDS OEM 3.0 (ephemeris)", "oem"),
    /** The same in version 2.0, for older readers. */
    OEM2("CCSDS OEM 2.0 (ephemeris, for older readers)", "oem"),
    /** A CCSDS orbit comprehensive message with the states and the thrust plan, as KVN. */
    OCM("CCSDS OCM (ephemeris and thrust plan)", "ocm"),
    /** An STK ephemeris. */
    STK("STK ephemeris", "e"),
    /** A GMAT thrust history, and beside it a script that flies it. */
    GMAT("GMAT thrust history and script", "thrust"),
    /**
     * A CCSDS attitude ephemeris message, version 2.0, as KVN: the thrust on body +Z, and +Y square to the Sun.
     *
     * @since 1.1
     */
    AEM("CCSDS AEM (attitude)", "aem");

    private final String label;
    private final String extension;

    ExportFormat(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    /** {@return the name for people} */
    public String label() {
        return label;
    }

    /** {@return the usual ending of the file's name, without the dot} */
    public String extension() {
        return extension;
    }

    /**
     * {@return the files that an export to this path writes} For GMAT these are the history and then the script. The
     * path names the history, unless it ends in {@code .script}; the other file has the same name with its own ending.
     */
    public List<Path> files(Path file) {
        if (this != GMAT) {
            return List.of(file);
        }
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
        return name.toLowerCase(Locale.ROOT).endsWith(".script")
                ? List.of(file.resolveSibling(stem + "." + extension), file)
                : List.of(file, file.resolveSibling(stem + ".script"));
    }
}
