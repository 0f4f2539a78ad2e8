package org.volute.dynamics.internal;

import org.volute.flight.ForceModels;
import org.orekit.time.AbsoluteDate;
import java.util.ArrayList;
import org.volute.core.Departure;
import org.volute.core.Forces;
import org.orekit.frames.Frame;
import java.util.function.Function;
import java.util.List;
import org.volute.core.Objective;
import org.orekit.utils.PVCoordinatesProvider;
import org.volute.core.TransferProblem;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Chooses the smooth forces of a problem, and keeps the tables that they share. Thread-safe. */
final class SmoothForces {
    /** The harmonic mean of the cube of the Moon's distance, as a length (m). */
    private static final double MOON_DISTANCE = 383_800e3;

    /** How much further away the mass is that stands for the averaged Moon. */
    private static final double FAR = 1000;

    /** A pole that is nearer to the z axis than this (rad) is left to the {@link Defect}. */
    private static final double UPRIGHT = 1e-5;

    final CubicTable sun;

    private final IdealModel model;
    private final List<Maker> makers = new ArrayList<>();

    @FunctionalInterface
    private interface Maker {
        Perturbation make(Kernels point, Geometry geometry, Defect defect);
    }

    SmoothForces(IdealModel model) {
        this.model = model;
        TransferProblem problem = model.problem();
        Forces forces = problem.forces();
        Departure departure = problem.departure();
        PVCoordinatesProvider ephemeris = departure.environment().sun();
        Frame frame = departure.frame();
        sun = daily(date -> ephemeris.getPosition(date, frame));
        if (forces.sun()) {
            ThirdBody.Mass mass = new ThirdBody.Mass(Forces.SUN_MU / problem.body().mu(), sun);
            makers.add((point, geometry, defect) -> new ThirdBody(point, mass, mass));
        }
        if (forces.moon()) {
            addMoon(departure.environment().moon(), frame);
        }
        forces.radiationPressure().ifPresent(sphere -> makers.add((point, geometry, defect) -> new RadiationPressure(point, geometry, problem, sphere)));
        forces.drag().ifPresent(sphere -> {
            CubicTable profile = Drag.profile(problem);
            makers.add((point, geometry, defect) -> new Drag(point, model, sphere, profile, defect));
        });
        Vector3D pole = forces.gravityDegree() > 0 ? new ForceModels(problem).pole(0) : Vector3D.PLUS_K;
        if (Vector3D.angle(pole, Vector3D.PLUS_K) > UPRIGHT) {
            makers.add((point, geometry, defect) -> new TiltedPole(point, working(pole, 1)));
        }
    }

    /** Averaged over its orbit, the Moon's tide is that of half its mass, negative, over the pole of that orbit. */
    private void addMoon(PVCoordinatesProvider moon, Frame frame) {
        double mu = Forces.MOON_MU / model.problem().body().mu();
        ThirdBody.Mass exact = new ThirdBody.Mass(mu, daily(date -> moon.getPosition(date, frame)));
        ThirdBody.Mass averaged = new ThirdBody.Mass(
                -mu / 2 * Math.pow(FAR, 3),
                daily(date -> moon.getPVCoordinates(date, frame).getMomentum().normalize().scalarMultiply(FAR * MOON_DISTANCE)));
        makers.add((point, geometry, defect) -> new ThirdBody(point, exact, averaged));
    }

    private CubicTable daily(Function<AbsoluteDate, Vector3D> position) {
        TransferProblem problem = model.problem();
        return new CubicTable(day -> working(position.apply(problem.departure().epoch().shiftedBy(day * Objective.DAY)), problem.body().radius()));
    }

    private double[] working(Vector3D vector, double unit) {
        return new double[] {vector.getX() / unit, model.ySign() * vector.getY() / unit, vector.getZ() / unit};
    }

    /** {@return the forces at one kernels' point} */
    List<Perturbation> at(Kernels point, Geometry geometry, Defect defect) {
        List<Perturbation> forces = new ArrayList<>();
        makers.forEach(maker -> forces.add(maker.make(point, geometry, defect)));
        defect.acceleration().ifPresent(table -> forces.add(new Remainder(point, table)));
        return forces;
    }
}
