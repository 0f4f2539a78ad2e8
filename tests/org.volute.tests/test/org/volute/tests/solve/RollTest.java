package org.volute.tests.solve;

import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Roll;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;

/** The roll of a spacecraft that thrusts along a circular equatorial orbit, against the closed form of yaw steering. */
class RollTest {
    private static final TransferProblem CIRCLE = KeplerTable.problem(Problems.orbit(8000, 0, 0), false);
    private static final double RATE = 1 / KeplerTable.time(CIRCLE, 1);

    /** {@return two turns in rows 0.2 rad apart, under a Sun that stands so far above the plane (rad)} */
    private static Trajectory underSunAt(double declination, double... switches) {
        Trajectory table = KeplerTable.of(CIRCLE, 4 * Math.PI, 0.2, angle -> Vector3D.PLUS_J, switches);
        Trajectory.Builder rows = new Trajectory.Builder();
        for (int row = 0; row < table.size(); row++) {
            int at = row;
            double[] values = Arrays.stream(Column.values())
                    .mapToDouble(column -> table.get(at, column))
                    .toArray();
            double[] sun =
                    new Vector3D(0.07, declination).scalarMultiply(1.5e11).toArray();
            System.arraycopy(sun, 0, values, Column.SUN_X.ordinal(), 3);
            rows.add(values);
        }
        return rows.build();
    }

    /** A thrust axis that turns at n, and passes the Sun's line at β, rolls at n / tan β, twice a turn. */
    @ParameterizedTest
    @CsvSource({"0.2, 4", "5, 4", "23, 0"})
    void thePeakIsFoundBetweenRowsAndOnlyAFastHalfTurnIsAFlip(double degrees, int flips) {
        double peak = RATE / Math.tan(toRadians(degrees));
        Roll roll = Roll.of(CIRCLE, underSunAt(toRadians(degrees), 0));

        assertEquals(peak, roll.peakRate(), 0.02 * peak);
        assertEquals(flips, roll.flips());
        assertEquals(flips > 0, roll.warning(Limits.NONE).isPresent());
    }

    /** At 23° the roll peaks at 2.4 times the orbit's rate. */
    @Test
    void withALimitOnTheSlewEveryRollAboveItCounts() {
        Trajectory table = underSunAt(toRadians(23), 0);
        assertEquals(
                4,
                Roll.of(CIRCLE.with(Limits.NONE.with(Limit.MAX_SLEW_RATE, 2 * RATE)), table)
                        .flips());
        assertEquals(
                0,
                Roll.of(CIRCLE.with(Limits.NONE.with(Limit.MAX_SLEW_RATE, 3 * RATE)), table)
                        .flips());
    }

    /** The orbit's normal is square to both the thrust and such a Sun all the time. */
    @Test
    void withTheSunInThePlaneTheArraysAxisKeepsItsSign() {
        assertEquals(0, Roll.of(CIRCLE, underSunAt(0, 0)).peakRate(), 1e-9);
    }

    @Test
    void aPlanWithoutBurnsHoldsItsAttitude() {
        assertEquals(0, Roll.of(CIRCLE, underSunAt(0.4)).peakRate(), 1e-3 * RATE);
    }
}
