package org.volute.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.attitudes.LofOffset;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.forces.maneuvers.ConstantThrustManeuver;
import org.orekit.frames.LOFType;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

class PropagationTest {
    private static final double[] DIRECTION = {0.36, 0.8, 0.48};

    /** Flies the ideal elements to the angle, and leaves the equations at the end. */
    private static double[] fly(Equations equations, double[] start, double angle, double throttle) {
        equations.setControl(DIRECTION, 0, throttle);
        OrdinaryDifferentialEquation ode = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return State.SIZE;
            }

            @Override
            public double[] computeDerivatives(double s, double[] y) {
                double[] rates = new double[State.SIZE];
                equations.setState(y, 0, Math.cos(s), Math.sin(s));
                equations.rates(equations.light(), rates, 0);
                return rates;
            }
        };
        double[] end = new DormandPrince853Integrator(1e-6, 0.5, 1e-14, 1e-14)
                .integrate(ode, new ODEState(0, start), angle)
                .getPrimaryState();
        equations.setState(end, 0, Math.cos(angle), Math.sin(angle));
        return end;
    }

    private static double[] row(Equations equations) {
        double[] row = new double[Trajectory.WIDTH];
        equations.describe(row);
        return row;
    }

    private static Vector3D vector(double[] row, Column first) {
        return new Vector3D(row[first.ordinal()], row[first.ordinal() + 1], row[first.ordinal() + 2]);
    }

    /** The expected state is Orekit's, in Cartesian coordinates with its own gravity field and engine. */
    @ParameterizedTest(name = "a = {0} m, e = {1}, i = {2} degrees")
    @CsvSource({"7.2e6, 0, 0", "2.44e7, 0.7, 28.5", "8e6, 0.05, 97", "9e6, 0.2, 179.5"})
    void tenThrustingRevolutionsEndWhereOrekitsDo(double a, double e, double inclinationDeg) {
        double inclination = Math.toRadians(inclinationDeg);
        CentralBody body = Problems.LUMPY;
        Model model = Problems.model(Orbit.keplerian(a, e, inclination, 1, 2, 3), body, false);
        Equations equations = model.equations(30);
        fly(equations, model.initialState(), 20 * Math.PI, 1);
        double[] row = row(equations);

        Departure departure = model.problem().departure();
        LofOffset attitude = new LofOffset(departure.frame(), LOFType.QSW);
        NumericalPropagator orekit =
                new NumericalPropagator(new DormandPrince853Integrator(1e-3, 100, 1e-9, 1e-14), attitude);
        orekit.setOrbitType(OrbitType.CARTESIAN);
        orekit.setInitialState(new SpacecraftState(new KeplerianOrbit(
                        a,
                        e,
                        inclination,
                        2,
                        1,
                        3,
                        PositionAngleType.TRUE,
                        departure.frame(),
                        departure.epoch(),
                        body.mu()))
                .withMass(Problems.SPACECRAFT.mass()));
        double[][] c = {{1}, {0}, {-body.j2() / Math.sqrt(5)}, {-body.j3() / Math.sqrt(7)}, {-body.j4() / 3}};
        orekit.addForceModel(new HolmesFeatherstoneAttractionModel(
                departure.frame(),
                GravityFieldFactory.getNormalizedProvider(
                        body.radius(), body.mu(), TideSystem.UNKNOWN, c, new double[5][1])));
        orekit.addForceModel(new ConstantThrustManeuver(
                departure.epoch().shiftedBy(-1),
                1e9,
                Problems.SPACECRAFT.thrust(),
                Problems.SPACECRAFT.specificImpulse(),
                vector(row, Column.Q_RADIAL)));
        SpacecraftState expected = orekit.propagate(departure.epoch().shiftedBy(row[Column.TIME.ordinal()]));

        assertEquals(0, expected.getPosition().distance(vector(row, Column.X)), 0.01, "metres");
        assertEquals(0, expected.getPVCoordinates().getVelocity().distance(vector(row, Column.VX)), 1e-5, "m/s");
        assertEquals(expected.getMass(), row[Column.MASS.ordinal()], 1e-9);
    }

    /** The expected state is that of the plain equations over the longer angle. */
    @Test
    void aTrueStretchIsExactlyALongerFlight() {
        Model model = Problems.model(Orbit.keplerian(1.2e7, 0.3, 0.7, 1, 2, 3), Problems.LUMPY, true);
        Equations plain = model.equations(30);
        fly(plain, model.initialState(), 13, 1);
        Equations stretched = model.equations(30);
        stretched.setClock(1, Stretch.TRUE, 0.3);
        fly(stretched, model.initialState(), 10, 1);
        assertEquals(0, vector(row(plain), Column.X).distance(vector(row(stretched), Column.X)), 0.01);
    }

    /** The expected drift is that of the plain equations over ten times the revolutions, good to second order in J2. */
    @Test
    void aPacedCoastDriftsLikeTheRevolutionsItStandsFor() {
        Model model = Problems.model(Orbit.keplerian(7.5e6, 0.1, 0.7, 0, 0, 0), CentralBody.EARTH, false);
        double[] plain = fly(model.equations(30), model.initialState(), 200 * Math.PI, 0);
        Equations equations = model.equations(30);
        equations.setClock(10, Stretch.NONE, 0);
        double[] paced = fly(equations, model.initialState(), 20 * Math.PI, 0);
        assertEquals(-0.58, State.node(plain), 0.02, "-1.5 J2 (R/p)^2 cos i per radian");
        assertEquals(State.node(plain), State.node(paced), 2e-3);
        assertEquals(State.periapsisLongitude(plain), State.periapsisLongitude(paced), 5e-3);
        assertEquals(plain[State.TIME], paced[State.TIME], 0.02);
    }
}
