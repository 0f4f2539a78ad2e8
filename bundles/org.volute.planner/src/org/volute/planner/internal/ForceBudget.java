package org.volute.planner.internal;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.ForceEffect;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.flight.ForceModels;
import org.volute.flight.ForceModels.Term;
import org.volute.planner.internal.PathSamples.Sample;

/** Works out what each force of a problem is worth along a trajectory, from the models that verification flies. */
final class ForceBudget {
    private static final String ZONALS = "zonals";
    private static final String FIELD = "gravityField";

    /** From this share of the transfer's delta-v, how a contributed force changes with the path may move the optimum. */
    private static final double STRONG = 0.1;

    private ForceBudget() {}

    /** {@return a sentence for each contributed force that is too strong for the tests of optimality to vouch for} */
    static List<String> warnings(TransferProblem problem, List<ForceEffect> effects, double deltaV) {
        return effects.stream()
                .filter(effect -> problem.forces().contributed().stream()
                        .anyMatch(force -> force.id().equals(effect.key())))
                .filter(effect -> effect.netDeltaV() > STRONG * deltaV)
                .map(effect ->
                        "The force \"" + effect.key() + "\" is worth " + Math.round(100 * effect.netDeltaV() / deltaV)
                                + " % of the delta-v. The plan arrives under it, but is optimal only for that force as it is along this path."
                                + " If it changes much with the orbit, another path may be cheaper.")
                .toList();
    }

    /** {@return the effect of every force but the body's own zonals} */
    static List<ForceEffect> of(TransferProblem problem, Trajectory table) {
        ForceModels models = new ForceModels(problem);
        List<Term> terms = models.terms().stream()
                .filter(term -> !term.key().equals(ZONALS))
                .toList();
        try {
            if (table.size() > 1) {
                return measure(problem, table, models, terms);
            }
        } catch (IllegalArgumentException | OrekitException astray) {
            // The best iterate of a failed search may be no orbit at all, or lie inside the Earth.
        }
        return terms.stream()
                .map(term -> new ForceEffect(term.key(), term.label(), Double.NaN, Double.NaN))
                .toList();
    }

    private static List<ForceEffect> measure(
            TransferProblem problem, Trajectory table, ForceModels models, List<Term> terms) {
        CentralBody body = problem.body();
        List<OrbitChange> changes =
                terms.stream().map(term -> new OrbitChange(body)).toList();
        double[] gross = new double[terms.size()];
        double now = 0;
        for (Sample sample : PathSamples.of(table, body)) {
            PVCoordinates pv = sample.orbit().state(body);
            SpacecraftState state = models.state(sample.time(), pv, sample.mass());
            for (int i = 0; i < gross.length; i++) {
                Vector3D acceleration = models.acceleration(terms.get(i), state);
                if (terms.get(i).key().equals(FIELD)) {
                    acceleration = acceleration.subtract(J2OnlyPerturbation.computeAccelerationInJ2Frame(
                            pv.getPosition(), body.mu(), body.radius(), body.j2()));
                }
                if (sample.time() != now) {
                    changes.get(i).drift(sample.orbit(), sample.time() - now);
                }
                changes.get(i).push(sample.orbit(), pv, acceleration.scalarMultiply(sample.weight()));
                gross[i] += acceleration.getNorm() * sample.weight();
            }
            now = sample.time();
        }
        Orbit end = Orbit.of(table.state(table.size() - 1), body);
        Target target = problem.nearestTarget();
        List<ForceEffect> effects = new ArrayList<>();
        for (int i = 0; i < gross.length; i++) {
            changes.get(i).drift(end, table.last(Trajectory.Column.TIME) - now);
            effects.add(new ForceEffect(
                    terms.get(i).key(), terms.get(i).label(), changes.get(i).deltaV(target, end), gross[i]));
        }
        return effects;
    }
}
