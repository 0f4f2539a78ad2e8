package org.volute.collocation.internal.search;

import org.volute.core.Limit;
import org.volute.collocation.internal.burns.Caution;
import org.volute.collocation.internal.burns.Timetable;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Rounding;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.internal.search.AttemptLog.Stage;
import org.volute.core.Bounds;

/** Turns a relaxed throttle into burns and coasts, and finds the places of the switches: first roughly, then closely. */
final class Switching {
    /** The widths (rad) of the windows in which the switches move, and how they shrink from pass to pass. */
    static final class Windows {
        static final double WIDE = 0.35;
        static final double MIDDLE = 0.074;
        static final double NARROW = 0.015;
        static final double SHRINK = 0.2;
        /** In the first few passes they shrink gently, if the switches used more than a share of their room. */
        static final double GENTLE = 0.7;

        static final int GENTLE_PASSES = 5;
        static final double SATURATED = 0.55;
        /** For up to so many passes they do not shrink, if the last one saved this share of the cost. */
        static final double PAYING = 3e-4;

        static final int PAYING_PASSES = 15;
    }

    /** A throttle is taken as saturated where a day of thrust gains or loses this share of its fuel's price. */
    private static final double DECIDED = 0.01;
    /** The barrier is lowered while the throttle's indecision is above this, and each step saves this share of the cost. */
    private static final double UNDECIDED = 0.08;

    private static final double WORTH_DECIDING = 1e-3;
    private static final int MAX_DECISIONS = 4;
    /** A solve that needs more iterations than this is not helping. */
    private static final Accuracy BRIEF = Accuracy.LOOSE.within(8);

    /** The same for other burns than those of a solution at hand. */
    private static final int PATIENT = 25;

    /** Until the last pass, the next one's narrower windows change the cost by more than this. */
    private static final Accuracy ROUGH = Accuracy.LOOSE.withCost(1e-4);

    private final Steps steps;

    Switching(Steps steps) {
        this.steps = steps;
    }

    /** Where the switching function is shallow, the barrier must go lower before the burns show. */
    Solution decide(Solution from) {
        Solution solution = from;
        for (int i = 0;
                i < MAX_DECISIONS
                        && steps.aim.throttled()
                        && Rounding.indecision(solution.mesh(), context(solution)) > UNDECIDED;
                i++) {
            Solution last = solution;
            solution = Failure.asFarAsPossible(last, () -> steps.remesher.adjust(last, Barrier.lowered(last), BRIEF));
            if (solution.cost() > (1 - WORTH_DECIDING) * last.cost()) {
                break;
            }
        }
        return solution;
    }

    Solution place(Solution relaxed, Accuracy accuracy) throws Failure {
        steps.log.stage(Stage.SWITCHES);
        Solution first = round(relaxed, Windows.WIDE, ROUGH, Caution.FAITHFUL);
        return narrow(BurnRules.of(steps.model.problem()).hasLengths() ? resequence(first) : first, Windows.WIDE, accuracy);
    }

    /** Schedules the burns again by the new costates, for as long as that promises and pays. */
    private Solution resequence(Solution first) {
        Solution best = first;
        Caution caution = Caution.EAGER;
        for (int pass = 0, setbacks = 0; pass < Windows.PAYING_PASSES && setbacks < 2; pass++) {
            Solution last = best;
            Caution trust = caution;
            MeshContext context = steps.solver.ungated(last.subproblem());
            double promise = new Timetable(context).gain(last.mesh().source(), Rounding.burns(last.mesh(), 0, context), trust);
            if (promise < 2 * Windows.PAYING * last.cost()) {
                break;
            }
            Solution next = last;
            try {
                next = round(last, Windows.WIDE, ROUGH.within(PATIENT), trust);
            } catch (Failure failure) {
                steps.log.ended(failure);
            }
            double saved = next.limits().mendable() ? (1 - steps.cost(next) / steps.cost(last)) * last.cost() : 0;
            best = saved > 0 ? next : last;
            setbacks += saved > Windows.PAYING * last.cost() ? 0 : 1;
            caution = caution.times(saved > promise / 2 ? 0.5 : saved > 0 ? 1 : 4);
        }
        return best;
    }

    /** Starts from the burns of a nearby problem's optimum, which are close enough to skip the widest windows. */
    Solution carry(Solution foreign, Subproblem to, double angle, Rescaling change, Accuracy accuracy) throws Failure {
        steps.log.stage(Stage.SWITCHES);
        MeshContext context = steps.solver.context(to);
        Source path = foreign.mesh().source().on(Schedule.plain(angle), change);
        Layout layout = Layout.real(angle, Rounding.burns(path, context).windows(Windows.MIDDLE, path, context));
        return narrow(
                steps.remesher.carry(foreign, to, layout, Accuracy.LOOSE.within(10), change), Windows.MIDDLE, accuracy);
    }

    /**
     * {@return a solution with its windows narrowed by a factor, as far as that goes} The table has a switch for each window,
     * and the difference can add up to a miss along the orbit.
     */
    Solution tighten(Solution from, double factor, Accuracy accuracy) {
        return from.mesh().layout().plan().isSwitched()
                ? Failure.asFarAsPossible(from, () -> round(from, Windows.NARROW / factor, accuracy))
                : from;
    }

    /** {@return a solution whose burns are made to keep their limits again} */
    Solution mend(Solution from, Accuracy accuracy) throws Failure {
        return round(from, Windows.NARROW, accuracy);
    }

    private Solution narrow(Solution first, double firstWindow, Accuracy accuracy) throws Failure {
        double window = firstWindow;
        Solution solution = first;
        double saved = 0;
        for (int pass = 1; window > Windows.NARROW; pass++) {
            boolean pays = pass < Windows.PAYING_PASSES && saved > Windows.PAYING;
            boolean cramped = pass < Windows.GENTLE_PASSES && Rounding.saturation(solution.mesh()) > Windows.SATURATED;
            window *= pays ? 1 : cramped ? Windows.GENTLE : Windows.SHRINK;
            Solution next =
                    round(solution, Math.max(Windows.NARROW, window), window > Windows.NARROW ? ROUGH : accuracy);
            saved = 1 - (next.cost() + next.limits().imbalance()) / (solution.cost() + solution.limits().imbalance());
            solution = next;
        }
        return solution;
    }

    private Solution round(Solution from, double window, Accuracy accuracy) throws Failure {
        return round(from, window, accuracy, Caution.RELUCTANT);
    }

    private Solution round(Solution from, double window, Accuracy accuracy, Caution caution) throws Failure {
        double angle = from.mesh().angle();
        Subproblem subproblem = from.subproblem();
        // Twenty times the barrier is where it leaves a throttle within 5 % of its bound.
        double threshold = Math.max(DECIDED * (1 - subproblem.timePrice()), 20 * subproblem.barrier());
        Layout layout = Layout.real(angle, steps.remesher.switches(from, window, threshold, caution));
        double reach = steps.model.problem().limits().isNone() ? Math.PI : 3 * Schedule.TURN;
        // Outages are by the clock, which a loose mesh would set anew each time.
        boolean timed = steps.model.problem().limits().has(Limit.OUTAGES) && !accuracy.last();
        Solution moved = steps.remesher.move(from, subproblem, layout, timed ? accuracy.withMesh(accuracy.mesh() / 100) : accuracy, new Bounds(angle - reach, angle + reach));
        return window > Windows.NARROW ? new LimitKeeper(steps.remesher, steps.aim).settle(moved, accuracy) : moved;
    }

    private MeshContext context(Solution solution) {
        return steps.solver.context(solution.subproblem());
    }
}
