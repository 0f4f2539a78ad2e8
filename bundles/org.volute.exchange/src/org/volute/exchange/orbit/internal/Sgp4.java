package org.volute.exchange.orbit.internal;

import java.util.OptionalDouble;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Environment;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;

/**
 * Turns an element set into a state, at its epoch or another date.
 *
 * @param line the line that messages point at
 */
record Sgp4(TLE elements, int line, States states) {
    /** SGP4's drag is a polynomial in time, which takes a decayed orbit through zero and out again. */
    private static final double MOST_GROWTH = 1.25;

    /** So the orbit is checked on the way, at times that grow by this factor from an hour. */
    private static final double STRIDE = 1.1;

    /** {@return the state at the date, with a mass (kg)} */
    ImportedState at(AbsoluteDate date, OptionalDouble mass) throws ImportException {
        Environment environment = states.environment();
        Frame teme = environment.context().getFrames().getTEME();
        AbsoluteDate epoch = elements.getDate();
        if (!(elements.getMeanMotion() > 0 && elements.getI() < Math.PI)) {
            throw new ImportException(states.source(), line, "SGP4 gives no orbit for these elements.");
        }
        TLEPropagator propagator = TLEPropagator.selectExtrapolator(elements, teme);
        PVCoordinates state = propagator.getPVCoordinates(epoch);
        if (!(state.getMomentum().getNorm() > 0)) {
            throw new ImportException(states.source(), line, "SGP4 gives no orbit for these elements.");
        }
        states.notes()
                .add(
                        "Approximate: the mean elements went through SGP4, which is good to a kilometre or so at the epoch,"
                                + " and worse on a transfer orbit.");
        if (!Span.of(epoch).contains(date)) {
            double elapsed = date.durationFrom(epoch);
            double largest = MOST_GROWTH * semiMajorAxis(state);
            for (double time = 3600; time < Math.abs(elapsed); time *= STRIDE) {
                inOrbit(propagator, epoch.shiftedBy(Math.copySign(time, elapsed)), largest, date);
            }
            state = inOrbit(propagator, date, largest, date);
            states.notes()
                    .add("SGP4 took the elements " + Span.days(Math.abs(elapsed) / Constants.JULIAN_DAY) + " "
                            + (elapsed > 0 ? "on" : "back") + " from their epoch, " + Span.text(epoch, environment)
                            + (elements.getBStar() == 0 ? ", without drag" : "")
                            + ". Its error grows by kilometres a day, and it knows of no manoeuvre.");
        }
        return states.from(date, state, new FileFrame("TEME", teme), mass);
    }

    private PVCoordinates inOrbit(TLEPropagator propagator, AbsoluteDate date, double largest, AbsoluteDate goal)
            throws ImportException {
        PVCoordinates state;
        try {
            state = propagator.getPVCoordinates(date);
        } catch (OrekitException decayed) {
            state = PVCoordinates.ZERO;
        }
        double size = semiMajorAxis(state);
        if (!(state.getPosition().getNorm() > Constants.WGS84_EARTH_EQUATORIAL_RADIUS && size > 0 && size < largest)) {
            throw new ImportException(
                    states.source(),
                    line,
                    "SGP4 gives no orbit at " + Span.text(goal, states.environment())
                            + ": the object has decayed, or the"
                            + " date is too far from the epoch of the elements, "
                            + Span.text(elements.getDate(), states.environment()) + ". Use elements of a nearer date.");
        }
        return state;
    }

    private static double semiMajorAxis(PVCoordinates state) {
        return 1 / (2 / state.getPosition().getNorm() - state.getVelocity().getNormSq() / TLEPropagator.getMU());
    }
}
