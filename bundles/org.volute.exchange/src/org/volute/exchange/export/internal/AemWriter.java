package org.volute.exchange.export.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Limit;
import org.volute.core.Roll;
import org.volute.core.Trajectory.Column;
import org.volute.core.table.AttitudeWalk;
import org.volute.core.table.Pose;
import org.volute.core.table.Rows;
import org.volute.core.table.Vector;
import org.volute.core.text.Numbers;

/** Writes the attitude that a plan implies as a CCSDS attitude ephemeris message (504.0-B-2, section 4). */
public final class AemWriter extends KvnMessage {
    /** A step is halved while interpolation misses the attitude by more than this (rad). */
    private static final double TOLERANCE = Math.toRadians(0.02);

    /** The widest step (rad). Not every reader takes the shortest arc between two rows, and Orekit does not. */
    private static final double WIDEST_STEP = Math.toRadians(3);

    private static final int DECIMALS = 9;
    private static final double MICROS = 1e6;

    private Rotation written = Rotation.IDENTITY;
    private long writtenMicros = -1;
    private int count;

    /** Makes a writer for one message. */
    public AemWriter(Job job, Writer text) {
        super(job, text);
    }

    /** Writes it, as one segment of quaternions. */
    public void write() throws IOException {
        if (!Rows.isDated(job.plan) || job.time(0) != 0) {
            throw noAttitude();
        }
        header("AEM", 2);
        section("META");
        comment("The thrust is along body +Z. Body +Y, the axis of the solar arrays, is square to the Sun.");
        comment("Between two burns +Z turns evenly. Before the first and after the last it stands still.");
        objectAndCentre();
        entry("REF_FRAME_A", "EME2000");
        entry("REF_FRAME_B", "SC_BODY_1");
        entry("TIME_SYSTEM", "UTC");
        entry("START_TIME", dateAt(0));
        entry("STOP_TIME", dateAt(Math.round(MICROS * job.plan.last(Column.TIME))));
        entry("ATTITUDE_TYPE", "QUATERNION");
        entry("INTERPOLATION_METHOD", "LINEAR");
        entry("INTERPOLATION_DEGREE", "1");
        out.exitSection();

        section("DATA");
        AttitudeWalk walk = new AttitudeWalk(job.problem, job.plan, Optional.of(this::strays));
        row(walk.current());
        while (walk.hasMore()) {
            job.checkCancelled();
            for (Pose pose : walk.advance()) {
                row(pose);
            }
        }
        out.exitSection();

        Roll roll = Roll.of(job.problem, job.plan);
        job.note(count
                + " attitudes, with the thrust along body +Z and the arrays' axis, +Y, square to the Sun. The roll"
                + " about the thrust peaks at " + Numbers.format(roll.peakRate() / Limit.MAX_SLEW_RATE.unitSize(), 3)
                + " deg/h.");
        roll.warning(job.problem.limits()).ifPresent(flips -> job.note("WARNING: " + flips));
    }

    /** Of a rotation's two quaternions, each row has the one nearer to the row before, so that they can be interpolated. */
    private void row(Pose pose) throws IOException {
        long micros = Math.round(MICROS * pose.time());
        if (micros > writtenMicros) {
            Rotation q = nearest(toBody(pose), written);
            out.writeRawData(dateAt(micros) + Spelling.fixed(new Vector3D(q.getQ1(), q.getQ2(), q.getQ3()), DECIMALS)
                    + " " + Spelling.fixed(q.getQ0(), DECIMALS));
            out.newLine();
            written = q;
            writtenMicros = micros;
            count++;
        }
    }

    private boolean strays(Pose from, Pose within, Pose to) {
        if (!(isSound(from) && isSound(within) && isSound(to))) {
            return false;
        }
        double late = (within.time() - from.time()) / (to.time() - from.time());
        double early = 1 - late;
        Rotation a = rotation(from);
        Rotation b = nearest(rotation(to), a);
        Rotation linear = new Rotation(
                early * a.getQ0() + late * b.getQ0(),
                early * a.getQ1() + late * b.getQ1(),
                early * a.getQ2() + late * b.getQ2(),
                early * a.getQ3() + late * b.getQ3(),
                true);
        return Rotation.distance(a, b) > WIDEST_STEP || Rotation.distance(linear, rotation(within)) > TOLERANCE;
    }

    private Rotation toBody(Pose pose) throws IOException {
        if (!isSound(pose)) {
            throw noAttitude();
        }
        return rotation(pose);
    }

    /** {@return the change of axes from EME2000 to the body} Hipparchus's quaternion for that is the one of CCSDS. */
    private Rotation rotation(Pose pose) {
        return new Rotation(inEme2000(pose.thrust()), inEme2000(pose.arrays()), Vector3D.PLUS_K, Vector3D.PLUS_J);
    }

    private Vector3D inEme2000(Vector axis) {
        return job.inEme2000(new Vector3D(axis.x(), axis.y(), axis.z()));
    }

    private static Rotation nearest(Rotation q, Rotation other) {
        double dot = q.getQ0() * other.getQ0()
                + q.getQ1() * other.getQ1()
                + q.getQ2() * other.getQ2()
                + q.getQ3() * other.getQ3();
        return dot < 0 ? new Rotation(-q.getQ0(), -q.getQ1(), -q.getQ2(), -q.getQ3(), false) : q;
    }

    private static boolean isSound(Pose pose) {
        return pose.thrust().cross(pose.arrays()).norm() > 0.5;
    }

    private static IOException noAttitude() {
        return new IOException("the trajectory implies no attitude, as its times or directions are faulty");
    }
}
