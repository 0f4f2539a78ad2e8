package org.volute.dynamics.internal;

import org.volute.flight.ForceModels;
import org.volute.core.Trajectory.Column;
import org.volute.dynamics.Course;
import org.hipparchus.util.FastMath;
import org.volute.core.Forces;
import java.util.function.Function;
import java.util.List;
import java.util.Optional;
import org.orekit.utils.PVCoordinates;
import org.orekit.propagation.SpacecraftState;
import org.volute.dynamics.State;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Workers;

/** Samples the {@link Defect} of a model along a course. */
final class DefectSampler {
    /**
     * The samples of the acceleration in a revolution: at least so many, and so many for each degree of the field. Neither
     * is whole, so that what falls between two samples in one revolution does not in the next.
     */
    private static final double FEWEST = 43.38;

    private static final double PER_DEGREE = 5.42;

    /** The samples of the density in a circular revolution. A perigee passage needs more. */
    private static final double OF_DENSITY = 13.38;

    /** The table goes on this far beyond the ends (rad), on their orbits, for a solve may move the end. */
    private static final double BEFORE = 1;

    private static final double BEYOND = 2;

    /** The samples of one piece of work. */
    private static final int BATCH = 256;

    private final IdealModel model;
    private final TransferProblem problem;
    private final Course course;
    private final Workers workers;

    private final double[] first = new double[State.SIZE];
    private final double[] last = new double[State.SIZE];

    DefectSampler(IdealModel model, Course course, Workers workers) {
        this.model = model;
        this.problem = model.problem();
        this.course = course;
        this.workers = workers;
    }

    Defect sample() {
        Forces forces = problem.forces();
        boolean rough = course.real() && (forces.gravityDegree() > 0 || forces.radiationPressure().isPresent());
        boolean pushed = rough || !forces.contributed().isEmpty();
        if (!pushed && forces.drag().isEmpty()) {
            return Defect.NONE;
        }
        Course.Reader path = course.readers().get();
        path.state(0, first);
        path.state(course.end(), last);
        double eccentricity = Math.min(1, Math.max(State.eccentricity(first, 0), State.eccentricity(last, 0)));
        double perRevolution = Math.max(FEWEST, course.real() ? PER_DEGREE * forces.gravityDegree() : 0);
        return new Defect(
                pushed ? Optional.of(table(perRevolution, 3, Probe::acceleration)) : Optional.empty(),
                forces.drag().map(any -> table(OF_DENSITY * (1 + 3 * eccentricity), 1, Probe::density)));
    }

    private AngleTable table(double perRevolution, int width, Function<Probe, double[]> measure) {
        double step = 2 * Math.PI / perRevolution;
        double start = first[State.SIGMA] - BEFORE;
        int count = (int) Math.max(0, (course.end() + last[State.SIGMA] + BEYOND - start) / step);
        double[] samples = new double[width * count];
        workers.forEach((count + BATCH - 1) / BATCH, (batch, worker) -> {
            Probe probe = new Probe();
            for (int i = BATCH * batch; i < Math.min(count, BATCH * (batch + 1)); i++) {
                if (probe.moveTo(start + i * step)) {
                    System.arraycopy(measure.apply(probe), 0, samples, width * i, width);
                }
            }
        });
        return new AngleTable(start, step, width, samples);
    }

    /** Compares the two models at one place after another. */
    private final class Probe {
        private final Course.Reader path = course.readers().get();
        private final IdealEquations smooth = new IdealEquations(model, problem.eclipse().gain(), Defect.NONE);
        private final ForceModels full = new ForceModels(problem);
        private final double[] y = first.clone();
        private final double[] row = new double[Trajectory.WIDTH];

        /** Finds the place with a true longitude (rad), and returns whether it is on an orbit above the ground. */
        boolean moveTo(double longitude) {
            double angle = longitude - y[State.SIGMA];
            for (int pass = 0; pass < 20; pass++) {
                double read = Math.max(0, Math.min(course.end(), angle));
                path.state(read, y);
                double miss = longitude - y[State.SIGMA] - angle;
                angle += miss;
                if (Math.abs(miss) < 1e-4) {
                    break;
                }
            }
            double beyond = angle - Math.max(0, Math.min(course.end(), angle));
            if (beyond != 0) {
                smooth.setState(y, 0, Math.cos(angle - beyond / 2), Math.sin(angle - beyond / 2));
                y[State.TIME] += beyond * smooth.timeRate();
            }
            double cos = FastMath.cos(angle);
            double sin = FastMath.sin(angle);
            smooth.setState(y, 0, cos, sin);
            smooth.describe(row);
            return State.eccentricity(y, 0) < 1 && State.radius(y, 0, cos, sin) > 1 && y[State.MASS] > 0 && Math.abs(y[State.TIME]) < 1e5;
        }

        double[] density() {
            double profile = smooth.density();
            double excess = profile == 0 ? 0 : full.density(row[Column.TIME.ordinal()], vector(Column.X)) / profile - 1;
            return new double[] {Double.isFinite(excess) ? excess : 0};
        }

        /** On a compressed course only the contributed forces count. The smooth ones stand for the rest. */
        double[] acceleration() {
            PVCoordinates place = new PVCoordinates(vector(Column.X), vector(Column.VX));
            SpacecraftState state = full.state(row[Column.TIME.ordinal()], place, row[Column.MASS.ordinal()]);
            List<ForceModels.Term> terms = full.terms();
            int from = course.real() ? 0 : terms.size() - problem.forces().contributed().size();
            Vector3D sum = Vector3D.ZERO;
            for (ForceModels.Term term : terms.subList(from, terms.size())) {
                sum = "drag".equals(term.key()) ? sum : sum.add(full.acceleration(term, state));
            }
            double[] known = new double[3];
            if (course.real()) {
                smooth.acceleration(known);
            }
            Vector3D radial = place.getPosition().normalize();
            Vector3D normal = place.getMomentum().normalize();
            double gravity = problem.body().mu() / (problem.body().radius() * problem.body().radius());
            return new double[] {
                sum.dotProduct(radial) / gravity - known[0],
                sum.dotProduct(normal.crossProduct(radial)) / gravity - known[1],
                model.ySign() * sum.dotProduct(normal) / gravity - known[2]
            };
        }

        private Vector3D vector(Column x) {
            return new Vector3D(row[x.ordinal()], row[x.ordinal() + 1], row[x.ordinal() + 2]);
        }
    }
}
