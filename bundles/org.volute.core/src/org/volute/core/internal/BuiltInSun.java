package org.volute.core.internal;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinatesProvider;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * The geometric Sun, from the mean elements of the Earth-Moon barycentre and their rates (Standish and Williams,
 * Keplerian elements for approximate positions of the major planets), plus the Earth's monthly swing about that
 * barycentre. What is left out, the pull of the planets, is below 0.01°.
 *
 * <p>Orekit's analytical Sun holds the perihelion still, and so drifts by 0.03° a decade from the year 2000.
 */
@NonNullByDefault({})
public final class BuiltInSun implements PVCoordinatesProvider {
    /** The name in a result's sources. */
    public static final String NAME = "built-in analytical model";

    /** The Earth's mean distance from the Earth-Moon barycentre (m). */
    private static final double SWING = 4_671_000;

    /** Half the interval over which the velocity is differenced (s). */
    private static final double HALF_STEP = 600;

    private final Frame eme2000;
    private final AbsoluteDate j2000;

    /** Makes the Sun of a context. */
    public BuiltInSun(DataContext context) {
        eme2000 = context.getFrames().getEME2000();
        j2000 = new AbsoluteDate(
                new DateTimeComponents(2000, 1, 1, 12, 0, 0.0),
                context.getTimeScales().getTT());
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        Vector3D position = position(date.durationFrom(j2000));
        return frame == eme2000
                ? position
                : eme2000.getStaticTransformTo(frame, date).transformPosition(position);
    }

    @Override
    public TimeStampedPVCoordinates getPVCoordinates(AbsoluteDate date, Frame frame) {
        double t = date.durationFrom(j2000);
        Vector3D velocity =
                position(t + HALF_STEP).subtract(position(t - HALF_STEP)).scalarMultiply(0.5 / HALF_STEP);
        return eme2000.getTransformTo(frame, date)
                .transformPVCoordinates(new TimeStampedPVCoordinates(date, position(t), velocity));
    }

    /** The position in EME2000 (m), so many seconds after J2000. */
    private static Vector3D position(double seconds) {
        double centuries = seconds / Constants.JULIAN_CENTURY;
        double a = (1.00000261 + 0.00000562 * centuries) * Constants.IAU_2012_ASTRONOMICAL_UNIT;
        double e = 0.01671123 - 0.00004392 * centuries;
        double perigee = toRadians(282.93768193 + 0.32327364 * centuries);
        double mean = toRadians(280.46457166 + 35999.37244981 * centuries) - perigee;
        // The mean elements put the orbit's node at the equinox, so its drifting tilt adds to the obliquity.
        double tilt = toRadians(23.43929111 - 0.00001531 - 0.01294668 * centuries);
        double moon = toRadians(218.316 + 481266.484 * centuries);

        double eccentric = mean + e * sin(mean) * (1 + e * cos(mean)); // Kepler's equation, to 3e-6 rad
        double along = a * (cos(eccentric) - e);
        double across = a * Math.sqrt(1 - e * e) * sin(eccentric);
        double x = along * cos(perigee) - across * sin(perigee) + SWING * cos(moon);
        double y = along * sin(perigee) + across * cos(perigee) + SWING * sin(moon);
        return new Vector3D(x, y * cos(tilt), y * sin(tilt));
    }
}
