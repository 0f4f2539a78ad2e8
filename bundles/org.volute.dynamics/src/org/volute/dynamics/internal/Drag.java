package org.volute.dynamics.internal;

import org.volute.flight.ForceModels;
import org.volute.core.CentralBody;
import org.orekit.utils.Constants;
import org.volute.core.Forces;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.RotatingEarth;
import org.volute.core.TransferProblem;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The air's drag, in a density that depends on the altitude alone until a {@link Defect} corrects it. */
final class Drag extends DragKernels {
    /** The profile starts at this altitude (m), and keeps its density below. */
    private static final double LOWEST = 60e3;

    /** The step of the profile, in the logarithm of the altitude. */
    private static final double STEP = 0.15;

    /** The places round the orbit at which a level is sampled. */
    private static final int PLACES = 7;

    private final CubicTable.Reader profile;
    private final AngleTable.Reader excess;
    private final double lowest;
    private final double ceiling;
    private final double[] altitude = new double[1];

    Drag(Kernels point, IdealModel model, Forces.Drag sphere, CubicTable profile, Defect defect) {
        super(point);
        CentralBody body = model.problem().body();
        this.profile = profile.reader();
        this.excess = defect.density().orElse(new AngleTable(0, 1, 1, new double[0])).reader();
        this.lowest = LOWEST / body.radius();
        this.ceiling = Forces.Drag.CEILING / body.radius();
        point.flattening = Constants.WGS84_EARTH_FLATTENING;
        point.spin = model.ySign() * RotatingEarth.SPIN * model.timeUnit() * Objective.DAY;
        point.dragArea = sphere.coefficient() * sphere.area() / model.problem().spacecraft().mass() * body.radius();
    }

    /** {@return the logarithm of the density (kg/m³) by the level: its mean round the initial plane, at the epoch} */
    static CubicTable profile(TransferProblem problem) {
        Orbit orbit = problem.departure().orbit();
        CentralBody body = problem.body();
        return new CubicTable(level -> {
            ForceModels models = new ForceModels(problem);
            double altitude = Math.min(0.98 * Forces.Drag.CEILING, LOWEST * Math.exp(STEP * level));
            double sum = 0;
            for (int i = 0; i < PLACES; i++) {
                Vector3D up = new Orbit(orbit.p(), 0, 0, orbit.h(), orbit.k(), 2 * Math.PI * i / PLACES).state(body).getPosition().normalize();
                double ground = body.radius() * (1 - Constants.WGS84_EARTH_FLATTENING * up.getZ() * up.getZ());
                sum += models.density(0, up.scalarMultiply(ground + altitude));
            }
            return new double[] {Math.log(sum / PLACES + Double.MIN_NORMAL)};
        });
    }

    @Override
    boolean prepare(double angle, boolean moving) {
        altitude[0] = 0;
        argument(altitude, 0);
        if (!(altitude[0] < ceiling)) {
            return false;
        }
        double height = Math.max(lowest, altitude[0]);
        profile.moveTo(Math.log(height / lowest) / STEP);
        double perHeight = height > lowest ? 1 / (STEP * height) : 0;
        double slope = profile.slope(0) * perHeight;
        point.density = Math.exp(profile.value(0));
        point.densitySlope = point.density * slope;
        point.densityBend = point.density * (slope * (slope - 1 / height) + profile.bend(0) * perHeight * perHeight);

        excess.moveTo(angle + point.sigma);
        point.densityRatio = 1 + excess.value(0);
        point.densityRatioSlope = excess.slope(0) * excess.rate;
        point.densityRatioBend = excess.bend(0) * excess.rate * excess.rate;
        return true;
    }
}
