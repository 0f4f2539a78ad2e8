package org.volute.collocation.internal.burns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.limits.DelegatingModel;
import org.volute.collocation.internal.limits.Derating;
import org.volute.collocation.internal.limits.GatedModel;
import org.volute.collocation.internal.mesh.Burns;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;

/** What the search asks about the burns of a solved mesh, under the problem's {@link BurnRules}. */
public final class Timetable {
    /** A burn must save this share of the mean one, or of so many days. */
    private static final double WORTH_A_BURN = 1e-3;

    private static final double LONG_BURN = 0.01;

    /** The most knots of a derating, and the fewest revolutions between two. */
    private static final int KNOTS = 8;

    private static final double KNOT_TURNS = 15;

    /** The least derating, and the most: above 1, it makes up for gates that take too much. */
    private static final Bounds DERATINGS = new Bounds(0.02, 1.2);

    /** A model with no outages. Their gate is right on average, and a virtual path cannot tell where they fall. */
    private record AllHours(Model physics) implements DelegatingModel {
        @Override
        public TransferProblem problem() {
            return physics.problem().with(physics.problem().limits().without(Limit.OUTAGES));
        }
    }

    private final MeshContext context;
    private final BurnRules rules;

    /** Takes a context with no gates, and the problem's own shadow. */
    public Timetable(MeshContext context) {
        this.context = context;
        this.rules = BurnRules.of(context.model().problem());
    }

    /**
     * {@return burns that keep the rules, in place of a solution's own}
     *
     * @param flown the model of that solution
     */
    public Burns legal(Source path, Model flown, Burns wanted, Caution caution) {
        Timeline timeline = new Timeline(path, context, flown, tau -> wanted.isOn(tau) ? 1 : 0, wanted.switches());
        List<Double> switches = schedule(timeline, caution, wanted.switches().size() / 2);
        return wanted.with(rules.margin() > 0 ? switches : intoShadow(switches, timeline));
    }

    private List<Double> schedule(Timeline timeline, Caution caution, int burns) {
        double days = timeline.sum(Cell::thrust) + Double.MIN_NORMAL;
        double perBurn = WORTH_A_BURN * Math.min(LONG_BURN, days / Math.max(1, burns));
        return Scheduler.schedule(rules, timeline, new Scheduler.Weights(caution.inertia(), timeline.end() - caution.open(), caution.tracking() / days, perBurn));
    }

    /** With no margin, the shadow itself ends a burn. The throttle stays on into it, and gains the penumbra's light. */
    private static List<Double> intoShadow(List<Double> switches, Timeline timeline) {
        NavigableMap<Double, Bounds> eclipses = new TreeMap<>();
        timeline.eclipses.forEach(eclipse -> eclipses.put(eclipse.min() - 2 * Timeline.APART, eclipse));
        NavigableSet<Double> outages = new TreeSet<>(List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        timeline.outages.forEach(outage -> outages.addAll(List.of(outage.min(), outage.max())));
        Bounds flown = new Bounds(
                0, timeline.end());
        List<Double> moved = new ArrayList<>();
        for (int i = 0; i < switches.size(); i++) {
            double tau = switches.get(i);
            Map.Entry<Double, Bounds> entry = eclipses.floorEntry(tau);
            if (entry != null && tau < entry.getValue().max() + 2 * Timeline.APART && tau > 0 && tau < flown.max()) {
                Bounds dark = entry.getValue();
                tau = flown.clamp(
                        i % 2 == 1
                                ? (dark.min() + Math.min(dark.max(), outages.ceiling(tau - Timeline.APART))) / 2
                                : (dark.max() + Math.max(dark.min(), outages.floor(tau + Timeline.APART))) / 2);
            }
            if (!moved.isEmpty() && tau <= moved.get(moved.size() - 1)) {
                moved.remove(moved.size() - 1);
            } else {
                moved.add(tau);
            }
        }
        return moved;
    }

    /** {@return what other burns that keep the rules could save, to first order} The path has a real mesh's own burns. */
    public double gain(Source path, Burns own, Caution caution) {
        Timeline timeline = new Timeline(path, context, context.model(), tau -> own.isOn(tau) ? 1 : 0, own.switches());
        double[] before = timeline.thrustOf(own.switches());
        double[] after = timeline.thrustOf(schedule(timeline, caution, own.switches().size() / 2));
        return Math.max(
                0,
                IntStream.range(0, before.length)
                        .mapToDouble(i ->
                                (before[i] - after[i]) * timeline.cells.get(i).price())
                        .sum());
    }

    /** {@return the derating at which a relaxed path would have as much of its primer vector as burns can have} */
    public Derating derating(Source path, Derating present) {
        Source.Reader reader = path.reader();
        double[] direction = new double[3];
        double end = path.schedule().end();
        Model withoutOutages = new AllHours(context.model());
        MeshContext busy = new MeshContext(withoutOutages, context.gain(), context.barrier(), context.workers());
        Model flown = GatedModel.along(withoutOutages, path, present);
        Timeline timeline = new Timeline(path, busy, flown, tau -> reader.control(tau, direction), List.of());
        double[] thrust = timeline.thrustOf(schedule(timeline, Caution.FAITHFUL, 1));
        int knots = (int) new Bounds(1, KNOTS).clamp(end / Schedule.TURN / KNOT_TURNS);
        double[] wanted = new double[knots];
        double[] got = new double[knots];
        for (int i = 0; i < thrust.length; i++) {
            Cell cell = timeline.cells.get(i);
            double x = cell.angles().min() / end * (knots - 1);
            for (int knot = (int) x; knot < Math.min(knots, x + 1); knot++) {
                double weight = (1 - Math.abs(knot - x)) * cell.primer();
                wanted[knot] += weight * cell.thrust() * cell.length();
                got[knot] += weight * thrust[i];
            }
        }
        // A stretch that hardly thrusts tells nothing.
        double doubt = 0.02 * Arrays.stream(wanted).average().orElse(0) + Double.MIN_NORMAL;
        double[] shares = new double[knots];
        Arrays.setAll(
                shares,
                knot -> DERATINGS.clamp(
                        present.at(knot / Math.max(1.0, knots - 1)) * (got[knot] + doubt) / (wanted[knot] + doubt)));
        return new Derating(shares);
    }
}
