package org.volute.dynamics.internal;

import org.volute.core.CentralBody;
import org.volute.core.Objective;
import org.volute.core.Trajectory.Column;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

/** Feeds the generated kernels. The equations themselves are in bundles/org.volute.dynamics.equations. */
final class IdealEquations implements Equations {
    private final Kernels point = new Kernels();
    private final IdealModel model;
    private final Geometry geometry;
 private final LogisticShadow shadow;
 private final Perturbation[] forces;
    private final double[] hessian = new double[VARIABLES * VARIABLES + 1];
    private final double[] scratch = new double[3];
 private double angle = Double.NaN;

    IdealEquations(IdealModel model, double gain, Defect defect) {
        this.model = model;
        this.geometry = new Geometry(point, model.forces().sun);
        this.shadow = new LogisticShadow(point, geometry, model, gain);
        this.forces = model.forces().at(point, geometry, defect).toArray(new Perturbation[0]);
        CentralBody body = model.problem().body();
        point.j2 = body.j2();
        point.j3 = body.j3();
        point.j4 = body.j4();
        point.thrust = model.thrust();
        point.massRate = model.massRate();
        point.timeUnit = model.timeUnit();
        point.pace = 1;
    }

    @Override
    public void setClock(double pace, Stretch kind, double stretch) {
        point.pace = pace;
        point.virtualShare = kind == Stretch.VIRTUAL ? 1 : 0;
        point.trueShare = kind == Stretch.TRUE ? 1 : 0;
        point.theta = stretch;
    }

    @Override
    public void setState(double[] y, int at, double cos, double sin) {
        point.rho = y[at + State.RHO];
        point.ex = y[at + State.EX];
        point.ey = y[at + State.EY];
        point.hx = y[at + State.HX];
        point.hy = y[at + State.HY];
        point.sigma = y[at + State.SIGMA];
        point.mass = y[at + State.MASS];
        point.time = y[at + State.TIME];
        point.cos = cos;
        point.sin = sin;
        angle = Double.NaN;
        if (forces.length > 0) {
            geometry.turnFrame();
        }
    }

    @Override
    public void setAngle(double other) {
        angle = other;
    }

    @Override
    public void setControl(double[] direction, int at, double throttle) {
        point.qRadial = direction[at];
        point.qTransverse = direction[at + 1];
        point.qNormal = direction[at + 2];
        point.eta = throttle;
    }

    private void setWeights(double[] weights, int at) {
        point.weight0 = weights[at];
        point.weight1 = weights[at + 1];
        point.weight2 = weights[at + 2];
        point.weight3 = weights[at + 3];
        point.weight4 = weights[at + 4];
        point.weight5 = weights[at + 5];
        point.weight6 = weights[at + 6];
        point.weight7 = weights[at + 7];
    }

    @Override
    public double depth() {
        return shadow.depth();
    }

    @Override
    public double light() {
        return shadow.light();
    }

    @Override
    public double timeRate() {
        point.timeRate(scratch, 0);
        return scratch[0];
    }

    @Override
    public void rates(double light, double[] out, int at) {
        point.psi = light;
        point.rates(out, at);
        for (Perturbation force : forces) {
            if (force.prepare(angle, false)) {
                force.rates(out, at);
            }
        }
    }

    @Override
    public void jacobian(double light, double[] out, int at) {
        point.psi = light;
        point.jacobian(out, at);
        if (LogisticShadow.isEdge(light)) {
            shadow.addToJacobian(light, out, at);
        }
        for (Perturbation force : forces) {
            if (force.prepare(angle, true)) {
                force.jacobian(out, at);
            }
        }
    }

    @Override
    public double[] hessian(double light, double[] weights, int at) {
        point.psi = light;
        setWeights(weights, at);
        point.hessian(hessian, 0);
        if (LogisticShadow.isEdge(light)) {
            shadow.addToHessian(light, hessian);
        }
        for (Perturbation force : forces) {
            if (force.prepare(angle, true)) {
                force.hessian(hessian, 0);
            }
        }
        return hessian;
    }

    /** Writes the radial, transverse and normal acceleration of the zonals and the smooth forces, drag aside. */
    void acceleration(double[] out) {
        point.zonals(out, 0);
        for (Perturbation force : forces) {
            if (!(force instanceof Drag) && force.prepare(angle, false)) {
                force.acceleration(out, 0);
            }
        }
    }

    /** {@return the density of the smooth profile (kg/m³); 0 where there is no drag} */
    double density() {
        for (Perturbation force : forces) {
            if (force instanceof Drag && force.prepare(angle, false)) {
                return point.density;
            }
        }
        return 0;
    }

    @Override
    public double steer(double[] costate, int at, double[] direction, int to) {
        setWeights(costate, at);
        point.primer(scratch, 0);
        double size = Math.sqrt(scratch[0] * scratch[0] + scratch[1] * scratch[1] + scratch[2] * scratch[2]);
        for (int i = 0; i < 3; i++) {
            direction[to + i] = size > 0 ? -scratch[i] / size : i % 2; // transverse where nothing matters
        }
        return -size - costate[at + State.MASS] * point.massRate;
    }

    @Override
    public void describe(double[] row) {
        CentralBody body = model.problem().body();
        Kernels p = point;
        geometry.turnFrame();
 geometry.placeSun(false);
        // The radial and transverse unit vectors, before the turn by σ, from the Earth's axis as seen along each.
        double scale = 2 / (1 + p.hx * p.hx + p.hy * p.hy);
        double rz = scale * (p.hx * p.sin - p.hy * p.cos);
        double tz = scale * (p.hx * p.cos + p.hy * p.sin);
        double rx = p.cos + p.hy * rz;
        double ry = p.sin - p.hx * rz;
        double tx = p.hy * tz - p.sin;
        double ty = p.cos - p.hx * tz;
        double kappaC = 1 + p.ex * p.cos + p.ey * p.sin;
        double r = body.radius() * p.rho / kappaC;
        double speed = Math.sqrt(body.mu() / (body.radius() * p.rho));
        double climb = speed * (p.ex * p.sin - p.ey * p.cos);
        double ahead = speed * kappaC;
        putTurned(row, Column.X, r * rx, r * ry, r * rz);
        putTurned(row, Column.VX, climb * rx + ahead * tx, climb * ry + ahead * ty, climb * rz + ahead * tz);
        row[Column.TIME.ordinal()] = p.time * Objective.DAY;
        row[Column.MASS.ordinal()] = p.mass * model.problem().spacecraft().mass();
        row[Column.THROTTLE.ordinal()] = p.eta;
        row[Column.SHADOW.ordinal()] = light();
        row[Column.Q_RADIAL.ordinal()] = p.qRadial;
        row[Column.Q_TRANSVERSE.ordinal()] = p.qTransverse;
        row[Column.Q_NORMAL.ordinal()] = model.ySign() * p.qNormal;
        row[Column.SUN_X.ordinal()] = p.sunX * body.radius();
        row[Column.SUN_Y.ordinal()] = model.ySign() * p.sunY * body.radius();
        row[Column.SUN_Z.ordinal()] = p.sunZ * body.radius();
    }

    private void putTurned(double[] row, Column first, double x, double y, double z) {
        row[first.ordinal()] = x * point.cosSigma - y * point.sinSigma;
        row[first.ordinal() + 1] = model.ySign() * (x * point.sinSigma + y * point.cosSigma);
        row[first.ordinal() + 2] = z;
    }
}
