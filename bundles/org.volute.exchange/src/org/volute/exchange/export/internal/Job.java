package org.volute.exchange.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.Departure;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.Epoch;
import org.volute.core.text.Words;

/** One export under way: the plan, the way into EME2000 and UTC, and the notes for the user. */
public final class Job {
    /** The shortest flight that can be written (s), given that thrust times are whole milliseconds. */
    public static final double SHORTEST = 0.01;

    final TransferProblem problem;
    final Trajectory plan;

    private final Status status;
    private final BooleanSupplier cancelled;
    private final Rotation toEme2000;
    private final List<String> notes = new ArrayList<>();

    /** Starts one. */
    public Job(TransferProblem problem, TransferResult result, BooleanSupplier cancelled) {
        this.problem = problem;
        this.plan = result.trajectory();
        this.status = result.status();
        this.cancelled = cancelled;
        Departure start = problem.departure();
        this.toEme2000 = start.frame()
                .getStaticTransformTo(start.environment().frame(Axes.EME2000, start.epoch()), start.epoch())
                .getRotation();
        if (!isOptimal()) {
            note("The result's status is " + status.label() + ", and the export is marked as not optimal.");
        }
        if (start.axes() != Axes.EME2000) {
            note("The scenario's TOD axes were turned into EME2000.");
        }
    }

    /** {@return the notes so far} */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Throws a {@link CancellationException} if the user asked to stop. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    boolean isOptimal() {
        return status == Status.OPTIMAL;
    }

    /** {@return the first comment of every file} */
    String banner() {
        return isOptimal()
                ? "An optimal and verified low-thrust transfer, planned by Volute."
                : "NOT OPTIMAL, NOT TO BE FLOWN: Volute's status for this transfer is " + status.label() + ".";
    }

    /** {@return the spacecraft's name as one line of ASCII, if the scenario gives one} */
    Optional<String> objectName() {
        return spelt(problem.provenance().objectName());
    }

    /** {@return the spacecraft's designator or catalogue number as one line of ASCII, if the scenario gives one} */
    Optional<String> objectId() {
        return spelt(problem.provenance().objectId());
    }

    private static Optional<String> spelt(String text) {
        return Optional.of(text).filter(given -> !Words.trim(given).isEmpty()).map(Spelling::name);
    }

    /** {@return the UTC so many nanoseconds after the scenario's epoch} */
    Epoch utc(long nanos) {
        Departure start = problem.departure();
        AbsoluteDate date = start.epoch().shiftedBy(new TimeOffset(nanos, TimeUnit.NANOSECONDS));
        return Epoch.of(date, start.environment().utc());
    }

    Vector3D inEme2000(Vector3D vector) {
        return toEme2000.applyTo(vector);
    }

    double time(int row) {
        return plan.get(row, Column.TIME);
    }

    /** {@return a row's state, in the scenario's axes} */
    PVCoordinates state(int row) {
        return new PVCoordinates(
                vector(row, Column.X, Column.Y, Column.Z), vector(row, Column.VX, Column.VY, Column.VZ));
    }

    Vector3D vector(int row, Column x, Column y, Column z) {
        return new Vector3D(plan.get(row, x), plan.get(row, y), plan.get(row, z));
    }
}
