package org.volute.core.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.utils.PVCoordinates;
import org.volute.core.ProtonFlux;
import org.volute.core.RotatingEarth;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/**
 * The {@link ProtonFlux} summed along a table, by Gauss's two-point rule on the cubic through each two rows.
 *
 * <p>The Earth's axes are asked for once, at the epoch, and spun evenly from there. Precession moves them by 0.006° a year.
 */
public final class FluenceIntegral {
    /** The longest piece (rad of swept angle). A steep pass through the belt's horns needs it this short. */
    private static final double PIECE = 0.07;

    /** Enough pieces for rows a quarter of a radian apart. */
    private static final int MOST_PIECES = 4;

    /** The distance of Gauss's points from the middle of a piece, as a share of it. */
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private static final double SIN_TILT = Math.sin(ProtonFlux.TILT);
    private static final double COS_TILT = Math.cos(ProtonFlux.TILT);

    private final Trajectory table;
    private final Vector3D greenwich;
    private final Vector3D east;
    private final Vector3D north;

    /** Prepares for a table in the axes of the given Earth. */
    public FluenceIntegral(RotatingEarth earth, Trajectory table) {
        this.table = table;
        Vector3D x = earth.fixed(0, Vector3D.PLUS_I);
        Vector3D y = earth.fixed(0, Vector3D.PLUS_J);
        Vector3D z = earth.fixed(0, Vector3D.PLUS_K);
        greenwich = new Vector3D(x.getX(), y.getX(), z.getX());
        east = new Vector3D(x.getY(), y.getY(), z.getY());
        north = new Vector3D(x.getZ(), y.getZ(), z.getZ());
    }

    /** {@return the fluence (1/m²) from the first row to the last} */
    public double total() {
        double sum = 0;
        for (int row = 1; row < table.size(); row++) {
            double part = upTo(row);
            sum += part > 0 && Double.isFinite(part) ? part : 0;
        }
        return sum;
    }

    private double upTo(int row) {
        double start = table.get(row - 1, Column.TIME);
        double span = table.get(row, Column.TIME) - start;
        double angle = table.get(row, Column.ANGLE) - table.get(row - 1, Column.ANGLE);
        int pieces = Math.max(1, Math.min(MOST_PIECES, (int) Math.ceil(angle / PIECE)));
        PVCoordinates from = table.state(row - 1);
        PVCoordinates to = table.state(row);
        double sum = 0;
        for (int point = 0; point < 2 * pieces; point++) {
            int piece = point / 2;
            double u = (piece + 0.5 + (point % 2 == 0 ? -GAUSS : GAUSS)) / pieces;
            sum += flux(start + u * span, hermite(from, to, span, u));
        }
        return sum * span / (2 * pieces);
    }

    /** {@return the position at a share of the time between two states} Plain sums: Hipparchus's exact ones are slow. */
    private static Vector3D hermite(PVCoordinates from, PVCoordinates to, double span, double u) {
        double late = u * u * (3 - 2 * u);
        double bend = span * u * (1 - u);
        return from.getPosition()
                .scalarMultiply(1 - late)
                .add(to.getPosition().scalarMultiply(late))
                .add(from.getVelocity().scalarMultiply(bend * (1 - u)))
                .subtract(to.getVelocity().scalarMultiply(bend * u));
    }

    private double flux(double time, Vector3D position) {
        double radius = position.getNorm();
        if (!(radius < ProtonFlux.OUTER_RADIUS)) {
            return 0;
        }
        SinCos turn = FastMath.sinCos(ProtonFlux.POLE_LONGITUDE + RotatingEarth.SPIN * time);
        double across = turn.cos() * dot(greenwich, position) + turn.sin() * dot(east, position);
        return ProtonFlux.at(radius, (SIN_TILT * across + COS_TILT * dot(north, position)) / radius);
    }

    private static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }
}
