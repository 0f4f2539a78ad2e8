package org.volute.dynamics.internal;

import org.volute.dynamics.Course;
import org.volute.core.Workers;
import org.volute.core.CentralBody;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;

/** Scales a problem to the units of the equations, and chooses the working axes. */
final class IdealModel implements Model {
    /** Above this mean inclination (rad), the mirror image is the better conditioned problem. */
    private static final double MIRROR_ABOVE = Math.toRadians(110);

    private final TransferProblem problem;
    private final boolean mirrored;
    private final Target target;
    private final SmoothForces forces;
 private final Defect defect;

    IdealModel(TransferProblem problem) {
        this.problem = problem;
        double from = problem.departure().orbit().inclination();
        Target nearest = problem.nearestTarget();
        double to = nearest.inclination().orElse(from);
        // The true longitude of a mirror image is another quantity, so bounds on it rule the mirror out.
        mirrored = (from + to) / 2 > MIRROR_ABOVE
                && problem.objective().finalLongitude().isFree();
        target = nearest.essential(mirrored);
        forces = new SmoothForces(this);
        defect = Defect.NONE;
    }

    private IdealModel(IdealModel smooth, Defect defect) {
        this.problem = smooth.problem;
        this.mirrored = smooth.mirrored;
        this.target = smooth.target;
        this.forces = smooth.forces;
        this.defect = defect;
    }

    /** {@return -1 if the working axes have y reversed, which turns i into π - i and Ω into -Ω; else 1} */
    double ySign() {
        return mirrored ? -1 : 1;
    }

    SmoothForces forces() {
        return forces;
    }

    @Override
    public Model correctedAlong(Course course, Workers workers) {
        Defect fresh = new DefectSampler(this, course, workers).sample();
        return fresh.equals(defect) ? this : new IdealModel(this, fresh);
    }

    @Override
    public TransferProblem problem() {
        return problem;
    }

    @Override
    public double[] initialState() {
        Orbit orbit = problem.departure().orbit();
        orbit = mirrored ? orbit.mirrored() : orbit;
        double cos = Math.cos(orbit.trueLongitude());
        double sin = Math.sin(orbit.trueLongitude());
        return new double[] {
            orbit.p() / problem.body().radius(),
            orbit.f() * cos + orbit.g() * sin,
            orbit.g() * cos - orbit.f() * sin,
            orbit.h() * cos + orbit.k() * sin,
            orbit.k() * cos - orbit.h() * sin,
            orbit.trueLongitude(),
            1,
            0
        };
    }

    @Override
    public Target target() {
        return target;
    }

    @Override
    public boolean isMirrored() {
        return mirrored;
    }

    @Override
    public double thrust() {
        CentralBody body = problem.body();
        return problem.spacecraft().thrust() / problem.spacecraft().mass() * body.radius() * body.radius() / body.mu();
    }

    @Override
    public double massRate() {
        return problem.spacecraft().massFlow()
                * Objective.DAY
                / problem.spacecraft().mass();
    }

    @Override
    public double timeUnit() {
        CentralBody body = problem.body();
        return body.radius() * Math.sqrt(body.radius() / body.mu()) / Objective.DAY;
    }

    @Override
    public Equations equations(double gain) {
        return new IdealEquations(this, gain, defect);
    }
}
