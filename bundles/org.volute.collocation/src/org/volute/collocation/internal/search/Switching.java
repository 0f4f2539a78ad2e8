package org.volute.collocation.internal.search;

import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Rounding;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.core.Bounds;

/** Turns a relaxed throttle into burns and coasts, and finds the places of the switches: first roughly, then closely. */
final class Switching {
    /** The widths of the windows (rad). */
    static final double WIDE = Knob.get("wide", 0.12);

    private static final double NARROW = Knob.get("narrow", 0.015);
    /** A throttle is taken as saturated where a day of thrust gains or loses this share of its fuel's price. */
    private static final double DECIDED = Knob.get("decided", 0.01);

    private final Stages stages;

    Switching(Stages stages) {
        this.stages = stages;
    }

    Optional<Solved> place(Solved relaxed, Accuracy accuracy) {
        stages.engine.journal.stage("Placing the switches");
        return round(relaxed, WIDE, Accuracy.LOOSE).flatMap(wide -> round(wide, NARROW, accuracy));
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
