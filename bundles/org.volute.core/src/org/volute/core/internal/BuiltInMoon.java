package org.volute.core.internal;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinatesProvider;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * The geometric Moon, from the lunar theory ELP-2000/82 of Chapront-Touzé and Chapront as Meeus abridges it (Astronomical
 * Algorithms, 2nd edition, chapter 47). The terms of 0.002° and more are kept. From 2000 to 2035 it is within 0.02° and
 * 30 km in distance of JPL's DE405.
 */
@NonNullByDefault({}) // The inherited methods have no null annotations.
public final class BuiltInMoon implements PVCoordinatesProvider {
    /** Table 47.A: multiples of D, M, M' and F, then the sine's part in longitude (1e-6°) and the cosine's in distance (m). */
    private static final int[][] LONGITUDE_AND_DISTANCE = {
        {0, 0, 1, 0, 6288774, -20905355},
        {2, 0, -1, 0, 1274027, -3699111},
        {2, 0, 0, 0, 658314, -2955968},
        {0, 0, 2, 0, 213618, -569925},
        {0, 1, 0, 0, -185116, 48888},
        {0, 0, 0, 2, -114332, -3149},
        {2, 0, -2, 0, 58793, 246158},
        {2, -1, -1, 0, 57066, -152138},
        {2, 0, 1, 0, 53322, -170733},
        {2, -1, 0, 0, 45758, -204586},
        {0, 1, -1, 0, -40923, -129620},
        {1, 0, 0, 0, -34720, 108743},
        {0, 1, 1, 0, -30383, 104755},
        {2, 0, 0, -2, 15327, 10321},
        {0, 0, 1, 2, -12528, 0},
        {0, 0, 1, -2, 10980, 79661},
        {4, 0, -1, 0, 10675, -34782},
        {0, 0, 3, 0, 10034, -23210},
        {4, 0, -2, 0, 8548, -21636},
        {2, 1, -1, 0, -7888, 24208},
        {2, 1, 0, 0, -6766, 30824},
        {1, 0, -1, 0, -5163, -8379},
        {1, 1, 0, 0, 4987, -16675},
        {2, -1, 1, 0, 4036, -12831},
        {2, 0, 2, 0, 3994, -10445},
        {4, 0, 0, 0, 3861, -11650},
        {2, 0, -3, 0, 3665, 14403},
        {0, 1, -2, 0, -2689, -7003},
        {2, 0, -1, 2, -2602, 0},
        {2, -1, -2, 0, 2390, 10056},
        {1, 0, 1, 0, -2348, 6322},
        {2, -2, 0, 0, 2236, -9884},
        {0, 1, 2, 0, -2120, 5751},
        {0, 2, 0, 0, -2069, 0},
        {2, -2, -1, 0, 2048, -4950},
    };

    /** Table 47.B: multiples of D, M, M' and F, then the sine's part in latitude (1e-6°). */
    private static final int[][] LATITUDE = {
        {0, 0, 0, 1, 5128122},
        {0, 0, 1, 1, 280602},
        {0, 0, 1, -1, 277693},
        {2, 0, 0, -1, 173237},
        {2, 0, -1, 1, 55413},
        {2, 0, -1, -1, 46271},
        {2, 0, 0, 1, 32573},
        {0, 0, 2, 1, 17198},
        {2, 0, 1, -1, 9266},
        {0, 0, 2, -1, 8822},
        {2, -1, 0, -1, 8216},
        {2, 0, -2, -1, 4324},
        {2, 0, 1, 1, 4200},
        {2, 1, 0, -1, -3359},
        {2, -1, -1, 1, 2463},
        {2, -1, 0, 1, 2211},
        {2, -1, -1, -1, 2065},
    };

    private static final double MEAN_DISTANCE = 385_000_560;

    /** Half the interval over which the velocity is differenced (s). */
    private static final double HALF_STEP = 60;

    private final DataContext context;

    /** Makes the Moon of a context. */
    public BuiltInMoon(DataContext context) {
        this.context = context;
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        double seconds = date.durationFrom(context.getTimeScales().getJ2000Epoch());
        return context.getFrames()
                .getMOD(false)
                .getStaticTransformTo(frame, date)
                .transformPosition(ofDate(seconds / Constants.JULIAN_CENTURY));
    }

    @Override
    public TimeStampedPVCoordinates getPVCoordinates(AbsoluteDate date, Frame frame) {
        Frame eme2000 = context.getFrames().getEME2000();
        Vector3D velocity = getPosition(date.shiftedBy(HALF_STEP), eme2000)
                .subtract(getPosition(date.shiftedBy(-HALF_STEP), eme2000))
                .scalarMultiply(0.5 / HALF_STEP);
        return eme2000.getTransformTo(frame, date)
                .transformPVCoordinates(new TimeStampedPVCoordinates(date, getPosition(date, eme2000), velocity));
    }

    /** The position (m) on the mean equator and equinox of date, t centuries after J2000. */
    private static Vector3D ofDate(double t) {
        double meanLongitude = toRadians(218.3164477 + (481267.88123421 - 0.0015786 * t) * t);
        double[] arguments = {
            toRadians(297.8501921 + (445267.1114034 - 0.0018819 * t) * t), // D, the elongation
            toRadians(357.5291092 + (35999.0502909 - 0.0001536 * t) * t), // M, the Sun's anomaly
            toRadians(134.9633964 + (477198.8675055 + 0.0087414 * t) * t), // M', the Moon's anomaly
            toRadians(93.2720950 + (483202.0175233 - 0.0036539 * t) * t) // F, the argument of latitude
        };
        // The terms in M go with the eccentricity of the Earth's orbit, which shrinks.
        double shrink = 1 - 0.002516 * t;

        // Venus and the Earth's flattening add terms with arguments of their own.
        double east = 3958 * sin(toRadians(119.75 + 131.849 * t)) + 1962 * sin(meanLongitude - arguments[3]);
        double north = -2235 * sin(meanLongitude);
        double distance = MEAN_DISTANCE;
        for (int[] term : LONGITUDE_AND_DISTANCE) {
            double phase = phase(term, arguments);
            double scale = Math.pow(shrink, Math.abs(term[1]));
            east += scale * term[4] * sin(phase);
            distance += scale * term[5] * cos(phase);
        }
        for (int[] term : LATITUDE) {
            north += Math.pow(shrink, Math.abs(term[1])) * term[4] * sin(phase(term, arguments));
        }
        Vector3D ecliptic = new Vector3D(meanLongitude + toRadians(east / 1e6), toRadians(north / 1e6));
        double obliquity = toRadians(23.4392911 - 0.0130042 * t);
        return new Rotation(Vector3D.PLUS_I, obliquity, RotationConvention.VECTOR_OPERATOR)
                .applyTo(ecliptic.scalarMultiply(distance));
    }

    private static double phase(int[] term, double[] arguments) {
        return term[0] * arguments[0] + term[1] * arguments[1] + term[2] * arguments[2] + term[3] * arguments[3];
    }
}
