package org.volute.tests.flight;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.PVCoordinatesProvider;
import org.volute.core.Environment;
import org.volute.core.Forces;
import org.volute.core.TransferProblem;

/**
 * A problem's forces as an Orekit user would set them up: Orekit's own frames, the Sun and the Moon at every call, and no
 * table. The body's zonals are left to the caller.
 */
public final class PlainForces {
    /** The models, by the keys of the terms. */
    public final Map<String, ForceModel> models = new LinkedHashMap<>();

    private final TransferProblem problem;

    public PlainForces(TransferProblem problem) {
        this.problem = problem;
        Environment environment = problem.departure().environment();
        Forces forces = problem.forces();
        Frame earth = environment.context().getFrames().getGTOD(false);
        ExtendedPositionProvider sun = extended(environment.sun());
        if (forces.gravityDegree() > 0) {
            ForceModel field =
                    new HolmesFeatherstoneAttractionModel(earth, environment.gravityField(forces.gravityDegree()));
            field.getParametersDrivers().get(0).setValue(problem.body().mu());
            models.put("gravityField", field);
        }
        if (forces.sun()) {
            models.put("sun", new ThirdBodyAttraction(sun, "Sun", Constants.JPL_SSD_SUN_GM));
        }
        if (forces.moon()) {
            models.put(
                    "moon", new ThirdBodyAttraction(extended(environment.moon()), "Moon", Constants.JPL_SSD_MOON_GM));
        }
        forces.drag()
                .ifPresent(drag -> models.put(
                        "drag",
                        new DragForce(
                                new NRLMSISE00(
                                        new Weather(drag),
                                        sun,
                                        new OneAxisEllipsoid(6_378_137, 1 / 298.257223563, earth),
                                        environment.utc()),
                                new IsotropicDrag(drag.area(), drag.coefficient()))));
        forces.radiationPressure()
                .ifPresent(pressure -> models.put(
                        "radiationPressure",
                        new SolarRadiationPressure(
                                sun,
                                new OneAxisEllipsoid(
                                        problem.body().radius(),
                                        0,
                                        problem.departure().frame()),
                                new IsotropicRadiationSingleCoefficient(pressure.area(), pressure.coefficient()))));
        for (Forces.Contributed force : forces.contributed()) {
            models.put(force.id(), environment.forces().get(0).create(force.parameters(), problem));
        }
    }

    /** The sum (m/s²) at a time since the epoch (s), in a frame. */
    public Vector3D acceleration(Frame frame, double time, PVCoordinates pv, double mass) {
        Vector3D sum = Vector3D.ZERO;
        for (String key : models.keySet()) {
            sum = sum.add(acceleration(key, frame, time, pv, mass));
        }
        return sum;
    }

    Vector3D acceleration(String key, Frame frame, double time, PVCoordinates pv, double mass) {
        if (key.equals("drag") && pv.getPosition().getNorm() > problem.body().radius() + Forces.Drag.CEILING) {
            return Vector3D.ZERO;
        }
        AbsoluteDate date = problem.departure().epoch().shiftedBy(time);
        SpacecraftState state = new SpacecraftState(
                        new CartesianOrbit(pv, frame, date, problem.body().mu()))
                .withMass(mass);
        return models.get(key).acceleration(state, models.get(key).getParameters(date));
    }

    private static ExtendedPositionProvider extended(PVCoordinatesProvider body) {
        return new ExtendedPositionProvider() {
            @Override
            public Vector3D getPosition(AbsoluteDate date, Frame frame) {
                return body.getPosition(date, frame);
            }

            @Override
            public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                    FieldAbsoluteDate<T> date, Frame frame) {
                throw new UnsupportedOperationException();
            }
        };
    }

    private record Weather(Forces.Drag drag) implements NRLMSISE00InputParameters {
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
            return drag.solarFlux();
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return drag.solarFlux();
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return DoubleStream.generate(drag::ap).limit(7).toArray();
        }
    }
}
