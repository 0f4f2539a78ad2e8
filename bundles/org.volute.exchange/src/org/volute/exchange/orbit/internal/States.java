package org.volute.exchange.orbit.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Environment;
import org.volute.core.ReferenceFrames;
import org.volute.core.text.Numbers;
import org.volute.exchange.orbit.ImportedState;

/**
 * Brings a file's state into EME2000, and notes what is approximate.
 *
 * @param notes the notes so far, which are added to
 */
record States(String source, Environment environment, List<String> notes) {
    /** The most that UT1 and UTC differ (s). */
    private static final double UT1_BOUND = 0.9;

    /** {@return the imported state, from a position (m) and a velocity (m/s) in the file's frame, and a mass (kg)} */
    ImportedState from(AbsoluteDate date, PVCoordinates state, FileFrame given, OptionalDouble mass) {
        Frame eme2000 = environment.context().getFrames().getEME2000();
        Frame frame = given.frame();
        AbsoluteDate axesDate = given.frozen().orElse(date);
        if (given.frozen().isPresent()) {
            frame = frame.getFrozenFrame(eme2000, axesDate, given.name());
            noteFrozen(given, axesDate, date);
        }
        if (!given.frame().isPseudoInertial()) {
            noteEarthFixed(given.name(), axesDate, state.getPosition().getNorm());
        }
        PVCoordinates there = frame.getTransformTo(eme2000, date).transformPVCoordinates(state);
        return new ImportedState(
                source, date, new PVCoordinates(there.getPosition(), there.getVelocity()), mass, notes, environment);
    }

    boolean hasOrientation(AbsoluteDate date) {
        EOPHistory history = environment.context().getFrames().getEOPHistory(ReferenceFrames.CONVENTIONS, true);
        return !history.getEntries().isEmpty() && date.isBetweenOrEqualTo(history.getStartDate(), history.getEndDate());
    }

    private void noteFrozen(FileFrame given, AbsoluteDate axesDate, AbsoluteDate date) {
        if (!given.frame().isPseudoInertial()) {
            notes.add("The axes of " + given.name() + " were frozen at " + given.epochKey() + ", "
                    + Span.text(axesDate, environment)
                    + ", so the velocity was taken as inertial. If the axes turn with"
                    + " the Earth, remove " + given.epochKey() + ".");
        } else if (Math.abs(axesDate.durationFrom(date)) > Constants.JULIAN_DAY
                && given.name().matches("(?i)MOD|TOD|TEME|.*OfEpoch")) {
            notes.add(given.name() + " was taken at " + given.epochKey() + ", not at the epoch of the state.");
        }
    }

    /** Says how an Earth-fixed state, so far (m) from the centre, was turned. */
    private void noteEarthFixed(String frame, AbsoluteDate date, double radius) {
        double bound = radius * Constants.WGS84_EARTH_ANGULAR_VELOCITY * UT1_BOUND;
        notes.add(
                hasOrientation(date)
                        ? frame + " was converted with the data folder's Earth orientation."
                        : "Approximate: " + frame + " is Earth-fixed, and there is no Earth orientation data for this"
                                + " date, so the position may be off by " + Numbers.format(bound / 1000, 1)
                                + " km. An orekit-data folder can supply it.");
    }
}
