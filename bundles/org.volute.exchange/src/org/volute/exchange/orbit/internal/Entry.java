package org.volute.exchange.orbit.internal;

import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Environment;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;

/** One message, ephemeris segment or element set of a file, found but not yet checked. */
public interface Entry {
    /** The dates for which an entry has a state. */
    enum Kind {
        /** Its epoch alone. */
        STATE,
        /** Any within its span. */
        EPHEMERIS,
        /** Any that SGP4 reaches. */
        ELEMENTS
    }

    /** {@return "OPM", "OMM", "OEM", "OCM", "TLE", "STK ephemeris" or "SP3"} */
    String format();

    /** {@return whose orbit it is} */
    OrbitObject object();

    /** {@return the dates for which it has a state} */
    Kind kind();

    /** {@return the useable span of an ephemeris, or else the epoch alone} */
    Span span(Environment environment) throws ImportException;

    /**
     * {@return the osculating state}
     *
     * @param date one that the {@link #kind()} allows
     * @param notes the notes so far, which are added to
     */
    ImportedState state(AbsoluteDate date, Environment environment, List<String> notes) throws ImportException;
}
