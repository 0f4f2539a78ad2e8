package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;
import static org.volute.dynamics.State.SIZE;

import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.AltitudeFloor;
import org.volute.collocation.internal.program.Solution;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * Lays out virtual meshes, on which one revolution may stand for many. It is averaging (Edelbaum, 1961; Geffroy and
 * Epenoy, 1997) that keeps the revolutions at both ends exact.
 */
final class Compression {
    /** A compressed schedule is made anew when its angle is off by this share. */
    static final double REFIT = 0.08;

    /** The most that J2 may turn the orbit in one compressed revolution (rad). */
    private static final double MOST_TURN = 0.25;
    /** The most days of one, so that the seasons of the eclipses and of the forces are sampled. */
    private static final double MOST_DAYS = 10;
    /** The wobble (m) that compression may add to a path on the floor. */
    private static final double WOBBLE = 15e3;

    private final Model model;

    Compression(Model model) {
        this.model = model;
    }

    /**
     * {@return a layout like a solution's, for another angle and final phase (rad)} A compressed schedule is kept while it
     * fits, since another one samples the eclipse seasons differently, and that is noise in the cost.
     */
    Layout like(Solution from, double angle, double phase) {
        Layout old = from.mesh().layout();
        boolean compressed = !old.schedule().isPlain();
        if (compressed && Math.abs(angle / old.schedule().angle() - 1) < REFIT && from.dip() < AltitudeFloor.DEEP) {
            return Layout.virtual(old.schedule().endingAt(phase), angle, old.plan());
        }
        return compressed || angle > 1.3 * phase
                ? compressed(from.mesh().source(), angle, phase, old.plan())
                : plain(angle, phase, old.plan());
    }

    /** {@return the layout with all the revolutions of an angle, that ends at a phase (rad)} */
    static Layout plain(double angle, double phase, ThrottlePlan plan) {
        double end = angle < 2 * TURN ? angle : phase + TURN * Math.rint((angle - phase) / TURN);
        return Layout.virtual(Schedule.plain(end), angle, plan);
    }

    /** {@return the layout with as few revolutions as do for a path; a plain one if that saves little} */
    Layout compressed(Source path, double angle, double phase, ThrottlePlan plan) {
        if (angle > Revolutions.COMPRESSIBLE) {
            Schedule schedule = schedule(path, angle, phase);
            if (schedule.end() < 0.7 * angle) {
                return Layout.virtual(schedule, angle, plan);
            }
        }
        return plain(angle, phase, plan);
    }

    /** Spends the revolutions where the time is spent, and wherever the Sun or J2 would otherwise move too far in one. */
    private Schedule schedule(Source path, double angle, double phase) {
        Source.Reader reader = path.reader();
        double[] y = new double[SIZE];
        reader.state(path.schedule().end(), y);
        double longestDays = Math.min(
                y[State.TIME] / 14, model.problem().eclipse().enabled() || !model.problem().forces().isNone() ? MOST_DAYS : Double.POSITIVE_INFINITY);
        return Schedule.compressed(angle, phase, share -> {
            reader.state(path.schedule().tauAtShare(share), y);
            double period = TURN * Math.pow(State.semiMajorAxis(y, 0), 1.5) * model.timeUnit();
            double byTime = Math.min(longestDays / period, angle / TURN / 8);
            return Math.min(byTime, Math.min(MOST_TURN / (TURN * Math.abs(model.precession(y))), paceAboveFloor(y)));
        });
    }

    /** Thrust makes a circular orbit wobble, and the pace magnifies that. It must not shake the path off the floor. */
    private double paceAboveFloor(double[] y) {
        double radius = model.problem().body().radius();
        double e = State.eccentricity(y, 0);
        double periapsis = y[State.RHO] / (1 + e);
        double clearance = Math.max(0, periapsis - 1 - model.problem().minAltitude() / radius);
        double wobble = 2 * model.thrust() / y[State.MASS] * Math.pow(periapsis, 3);
        return (clearance + WOBBLE / radius + e / 10) / wobble;
    }
}
