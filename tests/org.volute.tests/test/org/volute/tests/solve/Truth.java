package org.volute.tests.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.tests.Rig;

/** The end of a plan as Orekit alone sees it: its own J2 force, its own ITRF, and a plain average over one revolution. */
final class Truth {
    private static final int SAMPLES = 720;

    final AbsoluteDate date;
    final Frame frame;
    final PVCoordinates state;
    private final CentralBody body;

    Truth(TransferProblem problem, AbsoluteDate date, PVCoordinates state) {
        this.date = date;
        this.frame = problem.departure().frame();
        this.state = state;
        this.body = problem.body();
    }

    static Truth start(TransferProblem problem, Trajectory plan) {
        return new Truth(problem, problem.departure().epoch(), plan.state(0));
    }

    static Truth end(TransferProblem problem, Trajectory plan) {
        return new Truth(
                problem, problem.departure().epoch().shiftedBy(plan.last(Column.TIME)), plan.state(plan.size() - 1));
    }

    private NumericalPropagator propagator() {
        CartesianOrbit orbit = new CartesianOrbit(state, frame, date, body.mu());
        double[][] tolerances =
                ToleranceProvider.getDefaultToleranceProvider(1e-5).getTolerances(orbit, OrbitType.CARTESIAN);
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 600, tolerances[0], tolerances[1]),
                new FrameAlignedProvider(Rotation.IDENTITY, frame));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.addForceModel(new J2OnlyPerturbation(body.mu(), body.radius(), body.j2(), frame));
        propagator.setInitialState(new SpacecraftState(orbit));
        return propagator;
    }

    PVCoordinates at(AbsoluteDate other) {
        return propagator().propagate(other).getPVCoordinates();
    }

    /** The averages of a and of the vectors of eccentricity and inclination, over the period around the date. */
    Orbit mean() {
        double period = new CartesianOrbit(state, frame, date, body.mu()).getKeplerianPeriod();
        NumericalPropagator propagator = propagator();
        propagator.propagate(date.shiftedBy(-period / 2 + period / SAMPLES / 2));
        List<org.orekit.orbits.Orbit> orbits = new ArrayList<>();
        propagator.setStepHandler(period / SAMPLES, sample -> orbits.add(sample.getOrbit()));
        propagator.propagate(date.shiftedBy(period / 2));
        ToDoubleFunction<ToDoubleFunction<org.orekit.orbits.Orbit>> average = element ->
                orbits.stream().limit(SAMPLES).mapToDouble(element).average().orElseThrow();
        double f = average.applyAsDouble(orbit -> orbit.getEquinoctialEx());
        double g = average.applyAsDouble(orbit -> orbit.getEquinoctialEy());
        return new Orbit(
                average.applyAsDouble(orbit -> orbit.getA()) * (1 - f * f - g * g),
                f,
                g,
                average.applyAsDouble(orbit -> orbit.getHx()),
                average.applyAsDouble(orbit -> orbit.getHy()),
                0);
    }

    double perigeeKm() {
        return (mean().periapsisRadius() - body.radius()) / 1000;
    }

    double apogeeKm() {
        return (mean().apoapsisRadius() - body.radius()) / 1000;
    }

    private Transform toEarth() {
        return frame.getTransformTo(
                Rig.ENVIRONMENT.context().getFrames().getITRF(IERSConventions.IERS_2010, true), date);
    }

    PVCoordinates earthFixed() {
        return toEarth().transformPVCoordinates(state);
    }

    /** The east longitude of the mean ascending node (deg). */
    double nodeLongitudeDeg() {
        return Math.toDegrees(
                toEarth().transformVector(new Vector3D(mean().node(), 0)).getAlpha());
    }

    /** Mean local time is UTC plus an hour for each 15 degrees of east longitude. */
    double nodeLocalHours() {
        double utc = date.getComponents(Rig.ENVIRONMENT.utc()).getTime().getSecondsInUTCDay() / 3600;
        return (utc + nodeLongitudeDeg() / 15 + 24) % 24;
    }
}
