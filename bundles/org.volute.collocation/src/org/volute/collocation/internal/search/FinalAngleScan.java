package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.List;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.Solution;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;

/**
 * Finds the final angles worth trying for a short transfer. Its local minima differ too much for a formula, and its
 * meshes are small, so the angles on both sides of the relaxed solution are solved for in turn.
 */
final class FinalAngleScan {
    private static final int MAX_STEPS = 16;
    /** A side is left after this many steps without gain. */
    private static final int PATIENCE = 4;
    /** Two minima closer than this (rad), whose costs differ by less than this share, are the same. */
    private static final double NEAR = 0.8;

    private static final double ALIKE = 2e-4;
    /** A soft solution may overtake one that is this much cheaper, once both are sharp. */
    private static final double DOUBT = 0.01;

    private final Steps steps;
    private final List<Solution> found = new ArrayList<>();
    private Failure lastFailure = new Failure(Ending.ANGLE_DRIFTED);

    FinalAngleScan(Steps steps) {
        this.steps = steps;
    }

    List<Attempts.Candidate> candidates(Solution relaxed) throws Failure {
        Solution base = steps.remesher.refitted(relaxed);
        explore(base, 1);
        explore(base, -1);
        if (found.isEmpty()) {
            throw lastFailure;
        }
        // At full thrust, the sharp shadow may close a window that the soft one left open.
        return found.stream()
                .map(soft -> new Attempts.Candidate(
                        steps.cost(soft) * (1 - DOUBT),
                        steps.cost(soft),
                        steps.aim.throttled(),
                        () -> steps.remesher.move(soft, steps.sharp(soft))))
                .toList();
    }

    private void explore(Solution base, int side) {
        double centre = base.mesh().angle();
        double stride = side * Math.min(TURN / 4, centre / 5);
        ThrottlePlan plan = base.mesh().layout().plan();
        Solution from = base;
        int idle = 0;
        for (int i = side > 0 ? 0 : 1; i < MAX_STEPS && idle < PATIENCE && i * stride >= -centre / 2; i++) {
            double angle = centre + i * stride;
            idle += found.isEmpty() && side > 0 ? 0 : 1;
            // A try that slides back into ground already covered is dropped.
            Bounds ahead = side > 0 ? new Bounds(angle - NEAR, 2 * angle) : new Bounds(0, angle + NEAR);
            Bounds allowed = found.isEmpty() || i == 0 ? Bounds.FREE : ahead;
            try {
                Layout virtual =
                        Layout.virtual(Schedule.plain(angle), from.mesh().angle(), plan);
                from = steps.remesher.move(from, from.subproblem(), virtual, Accuracy.LOOSE, new Bounds(0, 0));
                Solution real =
                        steps.remesher.move(from, from.subproblem(), Layout.real(angle, plan), Accuracy.LOOSE, allowed);
                idle = add(steps.limits.enforce(real)) ? 0 : idle;
            } catch (Failure failure) {
                lastFailure = lastFailure.isInfeasibility() ? lastFailure : failure;
            }
        }
    }

    /** Keeps a solution unless it is known, and returns whether it is the cheapest. */
    private boolean add(Solution real) {
        double cost = steps.cost(real);
        boolean cheapest = found.stream().allMatch(other -> cost < steps.cost(other) * (1 - ALIKE / 2));
        if (found.stream()
                .noneMatch(other -> Math.abs(other.mesh().angle() - real.mesh().angle()) < NEAR
                        && Math.abs(steps.cost(other) / cost - 1) < ALIKE)) {
            found.add(real);
        }
        return cheapest;
    }
}
