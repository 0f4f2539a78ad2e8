package org.volute.exchange.export.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.KeplerianMotionCartesianUtility;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Trajectory.Column;

/**
 * The plan's states on a grid that suits Lagrange interpolation. The plan's own rows do not: they bunch at switches. The
 * grid's step follows the local orbital rate, so it is short at perigee, and it is shortened further wherever
 * interpolation would stray from the plan.
 */
final class Ephemeris {
    /** The degree of the interpolation that the files ask for. */
    static final int DEGREE = 5;

    /** The step, as an angle on a circle of the local radius: 120 a revolution. STK asks for at least 90. */
    private static final double STEP = 2 * Math.PI / 120;

    /** The miss (m) above which the grid is refined. Readers choose their points differently, hence the margin. */
    private static final double TOLERANCE = 20;

    /** The miss (m) that the user is promised. */
    private static final double PROMISED = 100;

    private static final int PASSES = 8;
    private static final int FEWEST_STEPS = 4 * DEGREE;
    private static final double MICROS = 1e6;

    private final Job job;
    private final double[] rowTimes;
    /** How often the step is halved after each row. */
    private final byte[] halvings;

    private long[] micros = {};
    private Vector3D[] positions = {};

    /** Chooses the grid, and notes how good it is. */
    Ephemeris(Job job) throws IOException {
        this.job = job;
        this.rowTimes = job.plan.column(Column.TIME);
        this.halvings = new byte[rowTimes.length];
        double worst = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < PASSES && worst > TOLERANCE; pass++) {
            layOut();
            worst = refine();
        }
        job.note(String.format(
                Locale.ROOT,
                "%d states. Lagrange interpolation of degree %d stays within %.1f m of the plan%s.",
                size(),
                DEGREE,
                worst,
                worst > PROMISED ? ", which is too rough for less: solve with a lower meshTolerance" : ""));
    }

    int size() {
        return micros.length;
    }

    /** {@return a sample's time since the epoch (µs)} */
    long micros(int sample) {
        return micros[sample];
    }

    /** {@return a sample's state in EME2000} */
    PVCoordinates state(int sample) {
        job.checkCancelled();
        PVCoordinates state = planAt(micros[sample] / MICROS);
        return new PVCoordinates(job.inEme2000(state.getPosition()), job.inEme2000(state.getVelocity()));
    }

    private void layOut() throws IOException {
        double end = rowTimes[rowTimes.length - 1];
        LongStream.Builder grid = LongStream.builder().add(0);
        for (double t = 0; t < end; ) {
            job.checkCancelled();
            double r = planAt(t).getPosition().getNorm();
            if (!(r > job.problem.body().radius() / 2)) {
                throw new IOException("the trajectory is not an orbit about the Earth");
            }
            double natural = Math.min(
                    end / FEWEST_STEPS,
                    STEP * Math.sqrt(r * r * r / job.problem.body().mu()));
            t += Math.max(2 / MICROS, Math.scalb(natural, -halvings[rowBefore(t)]));
            grid.add(Math.round(t * MICROS));
        }
        micros = grid.build().toArray();
        // The last few steps share the overshoot, since one short step would upset the interpolation.
        int first = micros.length - 2 - DEGREE;
        double squeeze = (end * MICROS - micros[first]) / (micros[micros.length - 1] - micros[first]);
        for (int i = first + 1; i < micros.length; i++) {
            micros[i] = micros[first] + Math.round((micros[i] - micros[first]) * squeeze);
        }
        positions = new Vector3D[micros.length];
        Arrays.setAll(positions, i -> planAt(micros[i] / MICROS).getPosition());
    }

    /** Compares at every row and in the middle of every step, marks what needs refining, and returns the worst miss. */
    private double refine() {
        double worst = 0;
        int row = 0;
        int marked = 0;
        for (int step = 0; step + 1 < micros.length; step++) {
            job.checkCancelled();
            int first = Math.max(0, Math.min(step - DEGREE / 2, micros.length - 1 - DEGREE));
            double middle = (micros[step] + micros[step + 1]) / (2 * MICROS);
            double miss = interpolate(first, middle).distance(planAt(middle).getPosition());
            for (; row < rowTimes.length && rowTimes[row] * MICROS <= micros[step + 1]; row++) {
                miss = Math.max(
                        miss,
                        interpolate(first, rowTimes[row])
                                .distance(job.state(row).getPosition()));
            }
            if (miss > TOLERANCE) {
                int last = rowBefore(micros[first + DEGREE] / MICROS);
                for (marked = Math.max(marked, rowBefore(micros[first] / MICROS)); marked <= last; marked++) {
                    halvings[marked]++;
                }
            }
            worst = Math.max(worst, miss);
        }
        return worst;
    }

    private Vector3D interpolate(int first, double time) {
        Vector3D sum = Vector3D.ZERO;
        for (int i = first; i <= first + DEGREE; i++) {
            double weight = 1;
            for (int j = first; j <= first + DEGREE; j++) {
                weight *= j == i ? 1 : (time * MICROS - micros[j]) / (micros[i] - micros[j]);
            }
            sum = sum.add(weight, positions[i]);
        }
        return sum;
    }

    /**
     * The plan between two rows: Keplerian motion from the first, plus a cubic that takes up what the other forces add
     * by the second. That remainder is so small that the cubic is good to a few metres at the rows' widest spacing.
     */
    private PVCoordinates planAt(double time) {
        int row = rowBefore(time);
        double span = rowTimes[row + 1] - rowTimes[row];
        PVCoordinates start = job.state(row);
        PVCoordinates coasting = coast(start, time - rowTimes[row]);
        if (span < 1) {
            return coasting; // the two sides of a switch, between which rounding would pass for speed
        }
        PVCoordinates rest = new PVCoordinates(coast(start, span), job.state(row + 1));
        double u = (time - rowTimes[row]) / span;
        return new PVCoordinates(
                coasting.getPosition()
                        .add(u * u * (3 - 2 * u), rest.getPosition())
                        .add(u * u * (u - 1) * span, rest.getVelocity()),
                coasting.getVelocity()
                        .add(6 * u * (1 - u) / span, rest.getPosition())
                        .add(u * (3 * u - 2), rest.getVelocity()));
    }

    private PVCoordinates coast(PVCoordinates state, double seconds) {
        return KeplerianMotionCartesianUtility.predictPositionVelocity(
                seconds,
                state.getPosition(),
                state.getVelocity(),
                job.problem.body().mu());
    }

    /** The row that starts the interval with this time. */
    private int rowBefore(double time) {
        int found = Arrays.binarySearch(rowTimes, time);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, rowTimes.length - 2));
    }
}
