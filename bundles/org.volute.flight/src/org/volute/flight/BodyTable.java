package org.volute.flight;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.PVCoordinatesProvider;
import org.volute.core.Departure;
import org.volute.core.Objective;

/** The Sun or the Moon of a problem, from a table. Not thread-safe. */
@NonNullByDefault({}) // The inherited methods have no null annotations.
final class BodyTable implements ExtendedPositionProvider {
    private final AbsoluteDate epoch;
    private final Frame axes;
    private final VectorTable table;

    private BodyTable(PVCoordinatesProvider source, AbsoluteDate epoch, Frame axes, double spacing) {
        this.epoch = epoch;
        this.axes = axes;
        this.table = new VectorTable(time -> source.getPosition(epoch.shiftedBy(time), axes), spacing);
    }

    /** {@return the Sun, within 1e-7 rad of the environment's} */
    static BodyTable sun(Departure departure, Frame axes) {
        return new BodyTable(departure.environment().sun(), departure.epoch(), axes, 2 * Objective.DAY);
    }

    /** {@return the Moon, within 2e-5 rad of the environment's} */
    static BodyTable moon(Departure departure, Frame axes) {
        return new BodyTable(departure.environment().moon(), departure.epoch(), axes, Objective.DAY / 2);
    }

    /** {@return the position (m) in the problem's axes, at a time since the epoch (s)} */
    Vector3D at(double time) {
        return table.at(time);
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        Vector3D position = at(date.durationFrom(epoch));
        return frame == axes ? position : axes.getStaticTransformTo(frame, date).transformPosition(position);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        throw new UnsupportedOperationException("A flight takes no derivatives.");
    }
}
