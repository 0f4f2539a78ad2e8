package org.volute.tests.exchange;

import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.attitudes.BoundedAttitudeProvider;
import org.orekit.files.ccsds.ndm.adm.aem.AemSegment;
import org.orekit.frames.LOFType;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedAngularCoordinates;
import org.volute.core.Axes;
import org.volute.core.Departure;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.exchange.export.Export;
import org.volute.exchange.export.ExportFormat;
import org.volute.exchange.export.Exported;
import org.volute.model.ScenarioDocument;
import org.volute.report.Phase;
import org.volute.report.Timeline;
import org.volute.tests.Rig;

/** The AEM, as Orekit reads and interpolates it, against the table that it came from. */
class AttitudeExportTest {
    /** The export halves its steps until their quarters are within 0.02°, and the manual promises 0.05°. */
    private static final double TOLERANCE = toRadians(0.05);

    @TempDir
    Path folder;

    private Exported export(TransferProblem problem, TransferResult result) throws IOException {
        return new Export(problem, result).write(ExportFormat.AEM, folder.resolve("plan.aem"), () -> false);
    }

    /** {@return a body axis by the time (s), in the scenario's axes} */
    private static DoubleFunction<Vector3D> axis(TransferProblem problem, AemSegment segment, Vector3D body) {
        Departure start = problem.departure();
        BoundedAttitudeProvider attitude = segment.getAttitudeProvider();
        Rotation toScenario = start.environment()
                .frame(Axes.EME2000, start.epoch())
                .getStaticTransformTo(start.frame(), start.epoch())
                .getRotation();
        double end = segment.getStop().durationFrom(start.epoch());
        return time -> toScenario.applyTo(attitude.getAttitude(
                        null,
                        time < end ? start.epoch().shiftedBy(time) : segment.getStop(),
                        segment.getReferenceFrame())
                .getRotation()
                .applyInverseTo(body));
    }

    private static Vector3D toSun(Trajectory table, int row) {
        return new Vector3D(table.get(row, Column.SUN_X), table.get(row, Column.SUN_Y), table.get(row, Column.SUN_Z))
                .subtract(table.state(row).getPosition());
    }

    private static void assertFollows(TransferProblem problem, AemSegment segment, Trajectory truth) {
        DoubleFunction<Vector3D> z = axis(problem, segment, Vector3D.PLUS_K);
        DoubleFunction<Vector3D> y = axis(problem, segment, Vector3D.PLUS_J);
        for (int row = 0; row < truth.size(); row++) {
            double time = truth.get(row, Column.TIME);
            PVCoordinates state = truth.state(row);
            int before = Math.max(0, row - 1);
            double between = (time + truth.get(before, Column.TIME)) / 2;
            Vector3D sunBetween = toSun(truth, before).add(toSun(truth, row));
            assertEquals(Math.PI / 2, Vector3D.angle(y.apply(time), toSun(truth, row)), TOLERANCE, "+Y at " + time);
            assertEquals(Math.PI / 2, Vector3D.angle(y.apply(between), sunBetween), TOLERANCE, "+Y at " + between);
            // The second row of a jump is reached a moment later.
            if (Phase.at(truth, row) == Phase.THRUST && (row == 0 || time - between > 0.5)) {
                Vector3D local = new Vector3D(
                        truth.get(row, Column.Q_RADIAL),
                        truth.get(row, Column.Q_TRANSVERSE),
                        truth.get(row, Column.Q_NORMAL));
                Vector3D thrust = LOFType.QSW.rotationFromInertial(state).applyInverseTo(local);
                assertEquals(0, Vector3D.angle(z.apply(time), thrust), TOLERANCE, "+Z at " + time);
            }
        }
    }

    @Test
    void theAxesHoldBetweenThePlansRowsAndGapsAreTurnedThroughEvenly() throws Exception {
        TransferProblem problem = ScenarioDocument.parse("""
                <scenario xmlns="urn:volute:scenario:1" name="Raising" epoch="2030-03-01T00:00:00Z" frame="TOD">
                  <spacecraft massKg="1000" thrustN="1" ispS="2000"/>
                  <initial objectName="Sat 7" objectId="2030-001A">
                    <keplerian aKm="14000" e="0.4" iDeg="20" raanDeg="0" argPeriapsisDeg="0" trueAnomalyDeg="0"/>
                  </initial>
                  <target><keplerian aKm="26000"/></target>
                </scenario>""", "").toProblem(ReadBack.ENVIRONMENT);
        Spiral spiral = new Spiral(problem, 6);
        AemSegment segment = ReadBack.aem(
                        export(problem, spiral.result(Status.OPTIMAL)).files().get(0))
                .getSegments()
                .get(0);

        assertEquals("SAT 7", segment.getMetadata().getObjectName().toUpperCase(Locale.ROOT));
        assertEquals("2030-001A", segment.getMetadata().getObjectID());
        assertFollows(problem, segment, spiral.truth);
        DoubleFunction<Vector3D> z = axis(problem, segment, Vector3D.PLUS_K);
        List<Timeline.Burn> burns = Timeline.of(problem, spiral.plan).burns();
        assertTrue(burns.size() > 6);
        for (int i = 1; i < burns.size(); i++) {
            double start = burns.get(i - 1).span().end();
            double end = burns.get(i).span().start();
            double whole = Vector3D.angle(z.apply(start), z.apply(end));
            Vector3D third = z.apply(start + (end - start) / 3);
            assertEquals(whole / 3, Vector3D.angle(z.apply(start), third), TOLERANCE);
            assertEquals(2 * whole / 3, Vector3D.angle(third, z.apply(end)), TOLERANCE);
        }
    }

    /** A step turns the body by 3°, and the finest by less than 90°. The angle between two quaternions is half of that. */
    @Test
    void aSolvedPlansFlipsAreFollowedWithNoJumpOfSignAndWarnedOf() throws Exception {
        TransferProblem problem = Rig.example("gto-geo-fuel");
        TransferResult result = Rig.solve(problem);
        Exported exported = export(problem, result);
        AemSegment segment = ReadBack.aem(exported.files().get(0)).getSegments().get(0);

        assertFollows(problem, segment, result.trajectory());
        List<TimeStampedAngularCoordinates> rows = segment.getAngularCoordinates();
        for (int i = 1; i < rows.size(); i++) {
            assertTrue(rows.get(i).getDate().isAfter(rows.get(i - 1)));
            Rotation a = rows.get(i - 1).getRotation();
            Rotation b = rows.get(i).getRotation();
            double dot = a.getQ0() * b.getQ0() + a.getQ1() * b.getQ1() + a.getQ2() * b.getQ2() + a.getQ3() * b.getQ3();
            boolean finest = rows.get(i).durationFrom(rows.get(i - 1)) <= 0.25;
            assertTrue(dot > Math.cos(toRadians(finest ? 45 : 1.51)), "row " + i);
        }
        assertTrue(exported.notes().stream().anyMatch(note -> note.matches("WARNING: .* flips about its thrust .*")));
        assertTrue(result.warnings().stream().noneMatch(warning -> warning.contains("flips")));
    }
}
