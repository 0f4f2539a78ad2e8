package org.volute.collocation.internal.limits;

import static java.lang.Double.isNaN;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.core.Workers;
import org.volute.dynamics.Course;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * A model whose thrust is cut by the limits on when the engine may fire: by a {@link Gate} for the margins and the
 * outages, and by a {@link Derating} for the rest. Its functions of the angle take NaN for one that is not known.
 *
 * @param physics the model without them
 * @param outages the start and the end of each (days), in order
 * @param smoothing the days over which they are spread at pace 1, by the angle (rad)
 * @param share the share of the thrust that is left beside the gates, by the angle (rad)
 */
public record GatedModel(Model physics, double[] outages, DoubleUnaryOperator smoothing, DoubleUnaryOperator share)
        implements DelegatingModel {

    /** The period is sampled at so many places of a path. */
    private static final int KNOTS = 32;

    /** The narrowest smoothing on a circle, as a share of the period. */
    private static final double RESOLVED = 0.08;

    /** Outages are listed for this many times a path's days. */
    private static final double REACH = 4;

    /** {@return a model for the mesh that is to be filled from a path; the same model, if its limits make no gates} */
    public static Model along(Model physics, Source path, Derating derating) {
        if (!BurnRules.apply(physics.problem())) {
            return physics;
        }
        Schedule schedule = path.schedule();
        Source.Reader reader = path.reader();
        double[] y = new double[State.SIZE];
        reader.state(schedule.end(), y);
        double days = y[State.TIME];
        double[] widths = new double[KNOTS + 1];
        for (int i = 0; i <= KNOTS; i++) {
            reader.state(schedule.end() * i / KNOTS, y);
            widths[i] = smoothing(physics, y, days);
        }
        return new GatedModel(
                physics,
                outages(physics, days),
                tau -> Derating.between(widths, isNaN(tau) ? 1 : tau / schedule.end()),
                tau -> derating.at(isNaN(tau) ? 1 : schedule.angleAt(tau) / schedule.angle()));
    }

    /** {@return a model for a transfer of about so many days near the initial orbit, with a share of the thrust} */
    public static Model evenly(Model physics, double days, double share) {
        double smoothing = smoothing(physics, physics.initialState(), days);
        return share == 1 && !BurnRules.apply(physics.problem())
                ? physics
                : new GatedModel(physics, outages(physics, days), tau -> smoothing, tau -> share);
    }

    /** {@return the period (days) of a state's orbit} */
    static double period(Model model, double[] y) {
        return Schedule.TURN * Math.pow(Math.abs(State.semiMajorAxis(y, 0)), 1.5) * model.timeUnit();
    }

    /** {@return a period, or less on a transfer of few days; but at least what a mesh resolves at the apoapsis} */
    private static double smoothing(Model model, double[] y, double days) {
        double period = period(model, y);
        double e = State.eccentricity(y, 0);
        double resolved = RESOLVED * period * Math.sqrt(Math.pow(1 + e, 3) / Math.max(0.1, 1 - e));
        return Math.max(resolved, Math.min(period, days / 10));
    }

    /** One that is under way at the epoch has always been. */
    private static double[] outages(Model model, double days) {
        return BurnRules.outages(model.problem(), REACH * days + 1).stream()
                .flatMapToDouble(
                        outage -> DoubleStream.of(outage.min() > 0 ? outage.min() : -Double.MAX_VALUE, outage.max()))
                .toArray();
    }

    @Override
    public Equations equations(double gain) {
        return new GatedEquations(this, gain);
    }

    @Override
    public Model correctedAlong(Course course, Workers workers) {
        Model corrected = physics.correctedAlong(course, workers);
        return corrected == physics ? this : new GatedModel(corrected, outages, smoothing, share);
    }
}
