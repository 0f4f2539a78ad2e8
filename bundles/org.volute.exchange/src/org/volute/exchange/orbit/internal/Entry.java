package org.volute.exchange.orbit.internal;

import java.time.LocalDateTime;
import java.util.List;
import org.volute.core.Environment;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;

/** One message, ephemeris segment or element set of a file, found but not yet checked. */
public interface Entry {
    /** {@return "OPM", "OMM", "OEM" or "TLE"} */
    String format();

    /** {@return whose orbit it is} */
    OrbitObject object();

    /** {@return the epoch as written, in the entry's own time scale, for telling which entry is the latest} */
    LocalDateTime epoch() throws ImportException;

    /**
     * {@return the osculating state}
     *
     * @param notes the notes so far, which are added to
     */
    ImportedState state(Environment environment, List<String> notes) throws ImportException;
}
