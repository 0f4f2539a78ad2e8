package org.volute.flight;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.volute.core.Forces;
import org.volute.core.RotatingEarth;
import org.volute.core.TransferProblem;

/** NRLMSISE-00 over the WGS 84 ellipsoid in constant weather, up to {@link Forces.Drag#CEILING}. Not thread-safe. */
@NonNullByDefault({}) // The inherited methods have no null annotations.
final class Air implements Atmosphere {
    /** The weather of a problem without drag: F10.7 (sfu) and Ap at a middling activity. */
    private static final Weather USUAL = new Weather(150, 15);

    private record Weather(double flux, double ap) implements NRLMSISE00InputParameters {
        @Override
        public AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        public AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }

        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return flux;
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return flux;
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return new double[] {ap, ap, ap, ap, ap, ap, ap};
        }
    }

    private final NRLMSISE00 model;
    private final Frame axes;
    private final EarthRotation rotation;
    private final AbsoluteDate epoch;
    private final double top;

    /** Makes the air of a problem, given the Earth's frame, whose parent has the problem's axes, and its rotation. */
    Air(TransferProblem problem, Frame earth, EarthRotation rotation, BodyTable sun) {
        this.axes = earth.getParent();
        this.rotation = rotation;
        epoch = problem.departure().epoch();
        top = problem.body().radius() + Forces.Drag.CEILING;
        model = new NRLMSISE00(
                problem.forces()
                        .drag()
                        .map(drag -> new Weather(drag.solarFlux(), drag.ap()))
                        .orElse(USUAL),
                sun,
                new OneAxisEllipsoid(Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, earth),
                problem.departure().environment().utc());
    }

    @Override
    public Frame getFrame() {
        return model.getFrame();
    }

    @Override
    public double getDensity(AbsoluteDate date, Vector3D position, Frame frame) {
        double radius = position.getNorm();
        if (radius > top) {
            return 0;
        }
        // The model fails underground, where a trial path may stray.
        double lift = Math.max(1, Constants.WGS84_EARTH_EQUATORIAL_RADIUS / radius);
        return model.getDensity(date, position.scalarMultiply(lift), frame);
    }

    @Override
    public Vector3D getVelocity(AbsoluteDate date, Vector3D position, Frame frame) {
        return frame == axes
                ? rotation.pole(date.durationFrom(epoch)).crossProduct(position).scalarMultiply(RotatingEarth.SPIN)
                : Atmosphere.super.getVelocity(date, position, frame);
    }

    @Override
    public <T extends CalculusFieldElement<T>> T getDensity(
            FieldAbsoluteDate<T> date, FieldVector3D<T> position, Frame frame) {
        throw new UnsupportedOperationException("A flight takes no derivatives.");
    }
}
