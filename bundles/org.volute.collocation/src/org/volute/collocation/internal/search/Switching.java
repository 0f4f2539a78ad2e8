package org.volute.collocation.internal.search;

import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Rounding;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.core.Bounds;

/** Turns a relaxed throttle into burns and coasts, and finds the places of the switches: first roughly, then closely. */
final class Switching {
    /** The widths of the windows (rad). */
    private static final double WIDE = 0.35;

    private static final double NARROW = 0.015;
    static final double MIDDLE = 0.074;
    /** The factor from one pass to the next, unless the switches used more than the share SATURATED of their room. */
    private static final double SHRINK = 0.2;

    private static final double SATURATED = 0.55;
    private static final int PATIENT_PASSES = 5;
    /** A throttle is taken as saturated where a day of thrust gains or loses this share of its fuel's price. */
    private static final double DECIDED = 0.01;

    private final Stages stages;

    Switching(Stages stages) {
        this.stages = stages;
    }

    Optional<Solved> place(Solved relaxed, Accuracy accuracy) {
        stages.engine.journal.stage("Placing the switches");
        return round(relaxed, WIDE, Accuracy.LOOSE).flatMap(first -> narrow(first, WIDE, accuracy));
    }

    /** Starts from the burns of a nearby problem's optimum, which are close enough to skip the widest windows. */
    Optional<Solved> carry(Solved foreign, Setup setup, double angle, Rescaling change, Accuracy accuracy) {
        stages.engine.journal.stage("Placing the switches");
        Source path = foreign.mesh().source().on(Schedule.plain(angle), change);
        Layout layout = Layout.real(angle, Rounding.plan(path, MIDDLE, stages.engine.shop(setup)));
        return stages.carry(foreign, setup, layout, Accuracy.LOOSE.within(10), change)
                .flatMap(first -> narrow(first, MIDDLE, accuracy));
    }

    private Optional<Solved> narrow(Solved first, double firstWindow, Accuracy accuracy) {
        double window = firstWindow;
        Optional<Solved> solved = Optional.of(first);
        for (int pass = 1; solved.isPresent() && window > NARROW; pass++) {
            // Switches that ran to the ends of their windows need as much room again.
            double saturation = Rounding.saturation(solved.get().mesh());
            window *= pass < PATIENT_PASSES && saturation > SATURATED ? 0.7 : SHRINK;
            solved = round(solved.get(), Math.max(NARROW, window), window > NARROW ? Accuracy.LOOSE : accuracy);
        }
        return solved;
    }

    private Optional<Solved> round(Solved from, double window, Accuracy accuracy) {
        Mesh mesh = from.mesh();
        Setup setup = from.setup();
        double threshold = Math.max(DECIDED * (1 - setup.timePrice()), 20 * setup.barrier());
        ThrottlePlan plan = Rounding.plan(mesh, window, threshold, stages.engine.shop(setup));
        Bounds leash = new Bounds(mesh.angle() - 3, mesh.angle() + 3);
        return stages.move(from, setup, Layout.real(mesh.angle(), plan), accuracy, leash);
    }
}
