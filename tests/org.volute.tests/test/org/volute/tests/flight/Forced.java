package org.volute.tests.flight;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ParameterDriver;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Environment;
import org.volute.core.ForceProvider;
import org.volute.core.Forces;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;

/** Problems with forces, and a force to contribute. */
public final class Forced {
    /** Every built-in force, with 0.02 m² a kilogram. */
    public static final Forces ALL = new Forces(
            true,
            true,
            8,
            Optional.of(new Forces.Drag(20, 2.2, 180, 22)),
            Optional.of(new Forces.RadiationPressure(20, 1.3)),
            List.of());

    public static final String ID = "test.push";

    private Forced() {}

    /** A spacecraft of 1000 kg in an orbit, which is its target too. */
    public static TransferProblem problem(
            Environment environment, Orbit orbit, double thrust, Axes axes, Forces forces) {
        return new TransferProblem(
                        "",
                        new Departure(new AbsoluteDate(2030, 3, 21, environment.utc()), axes, orbit, environment),
                        Target.of(orbit),
                        new Spacecraft(1000, thrust, 1800, 0),
                        CentralBody.EARTH,
                        Eclipse.DEFAULT,
                        Objective.MINIMUM_TIME,
                        100e3,
                        GuidanceSettings.AUTOMATIC,
                        SolverSettings.DEFAULT)
                .with(
                        forces.gravityDegree() > 0
                                ? CentralBody.EARTH.withEgm96Zonals(forces.gravityDegree())
                                : CentralBody.EARTH,
                        forces);
    }

    /** The contributed force alone. */
    public static Forces contributed(Map<String, String> parameters) {
        return new Forces(
                false, false, 0, Optional.empty(), Optional.empty(), List.of(new Forces.Contributed(ID, parameters)));
    }

    /** An environment with one contributed force, whose model is made from its parameter "size", by default 1e-6. */
    public static Environment with(Environment environment, DoubleFunction<ForceModel> model) {
        return environment.withForces(List.of(new ForceProvider() {
            @Override
            public String id() {
                return ID;
            }

            @Override
            public String description() {
                return "A push along the velocity";
            }

            @Override
            public List<Parameter> parameters() {
                return List.of(new Parameter("size", "m/s²", Optional.of("1e-6")));
            }

            @Override
            public ForceModel create(Map<String, String> parameters, TransferProblem problem) {
                return model.apply(Double.parseDouble(parameters.get("size")));
            }
        }));
    }

    /** An acceleration along the velocity, whose size (m/s²) is a parameter driver's. */
    public static class Push implements ForceModel {
        private final ParameterDriver size;

        public Push(double size) {
            this.size = new ParameterDriver("size", size, 1, -1, 1);
        }

        @Override
        public Vector3D acceleration(SpacecraftState state, double[] parameters) {
            return state.getOrbit().getPVCoordinates().getVelocity().normalize().scalarMultiply(parameters[0]);
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
                FieldSpacecraftState<T> state, T[] parameters) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean dependsOnPositionOnly() {
            return false;
        }

        @Override
        public List<ParameterDriver> getParametersDrivers() {
            return List.of(size);
        }
    }
}
