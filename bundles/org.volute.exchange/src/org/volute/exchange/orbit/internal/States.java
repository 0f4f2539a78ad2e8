package org.volute.exchange.orbit.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.volute.core.Environment;
import org.volute.core.ReferenceFrames;
import org.volute.core.text.Numbers;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;

/**
 * Brings a file's state into EME2000, and notes what is approximate.
 *
 * @param line the line that messages point at
 * @param notes the notes so far, which are added to
 */
record States(String source, int line, Environment environment, List<String> notes) {
    /** The most that UT1 and UTC differ (s). */
    private static final double UT1_BOUND = 0.9;

    ImportedState from(TimeStampedPVCoordinates state, Frame frame, OptionalDouble mass) {
        Frame eme2000 = environment.context().getFrames().getEME2000();
        PVCoordinates there = frame.getTransformTo(eme2000, state.getDate()).transformPVCoordinates(state);
        return new ImportedState(
                source,
                state.getDate(),
                new PVCoordinates(there.getPosition(), there.getVelocity()),
                mass,
                notes,
                environment);
    }

    ImportedState fromSgp4(TLE elements, OptionalDouble mass) throws ImportException {
        Frame teme = environment.context().getFrames().getTEME();
        AbsoluteDate epoch = elements.getDate();
        PVCoordinates state = elements.getMeanMotion() > 0 && elements.getI() < Math.PI
                ? TLEPropagator.selectExtrapolator(elements, teme).getPVCoordinates(epoch)
                : PVCoordinates.ZERO;
        if (!(state.getMomentum().getNorm() > 0)) {
            throw new ImportException(source, line, "SGP4 gives no orbit for these elements.");
        }
        notes.add("Approximate: the mean elements went through SGP4, which is good to a kilometre or so at the epoch,"
                + " and worse on a transfer orbit.");
        return from(new TimeStampedPVCoordinates(epoch, state), teme, mass);
    }

    boolean hasOrientation(AbsoluteDate date) {
        EOPHistory history = environment.context().getFrames().getEOPHistory(ReferenceFrames.CONVENTIONS, true);
        return !history.getEntries().isEmpty() && date.isBetweenOrEqualTo(history.getStartDate(), history.getEndDate());
    }

    /** Says how an Earth-fixed state, so far (m) from the centre, was turned. */
    void noteEarthFixed(String frame, AbsoluteDate date, double radius) {
        double bound = radius * Constants.WGS84_EARTH_ANGULAR_VELOCITY * UT1_BOUND;
        notes.add(
                hasOrientation(date)
                        ? frame + " was converted with the data folder's Earth orientation."
                        : "Approximate: " + frame + " is Earth-fixed, and there is no Earth orientation data for this"
                                + " date, so the position may be off by " + Numbers.format(bound / 1000, 1)
                                + " km. An orekit-data folder can supply it.");
    }
}
