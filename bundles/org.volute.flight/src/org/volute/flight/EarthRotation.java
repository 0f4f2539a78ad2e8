package org.volute.flight;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.FramesFactory;
import org.orekit.frames.StaticTransform;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.volute.core.Departure;
import org.volute.core.Objective;
import org.volute.core.RotatingEarth;

/**
 * The turn from a problem's axes to those of {@link RotatingEarth}: a steady spin, after a table of the precession and
 * nutation. It is within 1e-6 rad of Orekit's GTOD, which costs a hundred times as much. A leap second, by which that
 * frame jumps, is spread over some days. Not thread-safe.
 */
@NonNullByDefault({}) // The inherited methods have no null annotations.
final class EarthRotation implements TransformProvider {
    private static final double SPACING = 4 * Objective.DAY;

    private final Departure departure;
    private final Frame axes;
    private final Map<Double, Rotation> samples = new HashMap<>();
    private final VectorTable pole;

    /** Where the Greenwich meridian would cross the equator without the spin. */
    private final VectorTable origin;

    /** The field and the air ask for the same date in turn. */
    private double lastTime = Double.NaN;

    private Rotation last = Rotation.IDENTITY;

    EarthRotation(Departure departure, Frame axes) {
        this.departure = departure;
        this.axes = axes;
        pole = new VectorTable(time -> exact(time).applyInverseTo(Vector3D.PLUS_K), SPACING);
        origin = new VectorTable(
                time -> exact(time).applyInverseTo(new Vector3D(-RotatingEarth.SPIN * time, 0)), SPACING);
    }

    /** {@return the true pole in the problem's axes, at a time since the epoch (s)} */
    Vector3D pole(double time) {
        return pole.at(time);
    }

    @Override
    public StaticTransform getStaticTransform(AbsoluteDate date) {
        return StaticTransform.of(date, rotation(date));
    }

    @Override
    public Transform getTransform(AbsoluteDate date) {
        return new Transform(date, rotation(date), new Vector3D(0, 0, RotatingEarth.SPIN));
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
        throw new UnsupportedOperationException("A flight takes no derivatives.");
    }

    private Rotation rotation(AbsoluteDate date) {
        double time = date.durationFrom(departure.epoch());
        if (time != lastTime) {
            Rotation unspun = new Rotation(pole.at(time), origin.at(time), Vector3D.PLUS_K, Vector3D.PLUS_I);
            double half = RotatingEarth.SPIN * time / 2;
            last = new Rotation(Math.cos(half), 0, 0, Math.sin(half), false).applyTo(unspun);
            lastTime = time;
        }
        return last;
    }

    /** The frame's own interpolation would work out the nutation for every hour between two samples. */
    @SuppressWarnings("checkstyle:documented") // This one method of the factory uses no data context.
    private Rotation exact(double time) {
        return samples.computeIfAbsent(time, unused -> FramesFactory.getNonInterpolatingTransform(
                        axes,
                        departure.environment().context().getFrames().getGTOD(false),
                        departure.epoch().shiftedBy(time))
                .getRotation());
    }
}
