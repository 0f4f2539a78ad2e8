package org.volute.collocation.internal.mesh;

import org.volute.dynamics.Stretch;

/**
 * What a mesh is to be like.
 *
 * @param schedule its length, and what that stands for
 * @param kind whether θ acts everywhere, virtually, or truly on the last arc
 * @param stretch the θ to start from
 * @param plan what the throttle is where
 * @param leastArc the shortest last arc (rad) for a true stretch, even if that has an edge of the shadow in it
 */
public record Layout(Schedule schedule, Stretch kind, double stretch, ThrottlePlan plan, double leastArc) {
    /** {@return the layout that really flies the given angle (rad)} */
    public static Layout real(double angle, ThrottlePlan plan) {
        return new Layout(Schedule.plain(angle), Stretch.TRUE, 0, plan, 0);
    }

    /** {@return the layout on which the schedule stands for the given angle (rad)} */
    public static Layout virtual(Schedule schedule, double angle, ThrottlePlan plan) {
        return new Layout(schedule, Stretch.VIRTUAL, angle / schedule.angle() - 1, plan, 0);
    }

    public Layout withLeastArc(double other) {
        return new Layout(schedule, kind, stretch, plan, other);
    }

    /** {@return the longest segment (rad)} Short transfers can afford more, and steer more sharply. */
    double longestSegment() {
        double revolutions = schedule.end() / Schedule.TURN;
        double perRevolution = schedule.isPlain() ? Math.max(Math.min(18, 120 / revolutions), 12 / revolutions) : 0;
        return Schedule.TURN / Math.max(6, perRevolution);
    }
}
