package org.volute.collocation.internal.burns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.Track;
import org.volute.core.Bounds;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/** A path cut into {@link Cell}s, with a border wherever the engine becomes free to fire or stops being so. */
final class Timeline {
    /** What thrust changes: five elements, and by way of the period, the time of arrival. */
    static final int ELEMENTS = State.HY + 2;

    private static final int CELLS_A_TURN = 48;

    /** The fewest cells of a transfer. */
    private static final int FEWEST = 600;

    /** Borders closer than this (rad) are one. */
    static final double APART = 1e-7;

    /** The angles (rad) of the eclipses and of the outages, in order. */
    final List<Bounds> eclipses;

    final List<Bounds> outages = new ArrayList<>();
    final List<Cell> cells = new ArrayList<>();

    private final Track track;
    private final double lastDay;

    /** Where the engine may not fire: by the start of each stretch, its end. */
    private final NavigableMap<Double, Double> closed = new TreeMap<>();

    /**
     * Cuts a path.
     *
     * @param path on a plain schedule. If there are outages, its times must go with its phases
     * @param context with no gates, and the problem's own shadow
     * @param flown the model of the path's solution
     * @param throttle the solution's, by the angle
     * @param marks further borders (rad)
     */
    Timeline(Source path, MeshContext context, Model flown, DoubleUnaryOperator throttle, List<Double> marks) {
        this.track = new Track(path, context);
        this.eclipses = track.eclipses();
        this.lastDay = track.time(track.end());
        close(context.model().problem());
        double[] borders = borders(marks);
        Equations equations = context.equations();
        Equations gated = flown.equations(context.gain());
        Source.Reader reader = path.reader();
        double time = 0;
        for (int i = 1; i < borders.length; i++) {
            Bounds angles = new Bounds(borders[i - 1], borders[i]);
            Bounds days = new Bounds(time, time + track.days(angles.min(), angles.max()));
            cells.add(cell(angles, days, reader, equations, gated, flown.massRate(), throttle));
            time = days.max();
        }
        normalise();
    }

    private void close(TransferProblem problem) {
        BurnRules rules = BurnRules.of(problem);
        List<Bounds> all = new ArrayList<>();
        double doubt = rules.margin() > 0 ? BurnRules.EDGE : 0;
        for (Bounds eclipse : eclipses) {
            all.add(new Bounds(
                    track.angleAfter(eclipse.min(), -rules.margin()) - doubt,
                    track.angleAfter(eclipse.max(), rules.margin()) + doubt));
        }
        for (Bounds outage : BurnRules.outages(problem, lastDay)) {
            double from = track.angleAt(outage.min() - BurnRules.CLEARANCE);
            double to = track.angleAt(outage.max() + BurnRules.CLEARANCE);
            outages.add(new Bounds(from - BurnRules.EDGE, Math.max(from, to) + BurnRules.EDGE));
        }
        all.addAll(outages);
        all.sort(Comparator.comparingDouble(Bounds::min));
        for (Bounds next : all) {
            boolean joins =
                    !closed.isEmpty() && next.min() <= closed.lastEntry().getValue();
            closed.merge(joins ? closed.lastKey() : next.min(), next.max(), Math::max);
        }
    }

    private boolean isClosed(double tau) {
        return closed.floorKey(tau) != null && tau < closed.floorEntry(tau).getValue();
    }

    private double[] borders(List<Double> marks) {
        double end = track.end();
        double step = Schedule.TURN / Math.max(CELLS_A_TURN, Math.ceil(FEWEST * Schedule.TURN / end));
        double[] all = Stream.of(
                        closed.keySet().stream(),
                        closed.values().stream(),
                        eclipses.stream().flatMap(eclipse -> Stream.of(eclipse.min(), eclipse.max())),
                        marks.stream(),
                        IntStream.range(1, (int) Math.ceil(end / step)).mapToObj(i -> i * step))
                .flatMapToDouble(some -> some.mapToDouble(Double::doubleValue))
                .sorted()
                .toArray();
        DoubleStream.Builder kept = DoubleStream.builder().add(0);
        double last = 0;
        for (double border : all) {
            if (border > last + APART && border < end - APART) {
                kept.add(border);
                last = border;
            }
        }
        return kept.add(end).build().toArray();
    }

    private Cell cell(
            Bounds angles,
            Bounds days,
            Source.Reader reader,
            Equations equations,
            Equations gated,
            double massRate,
            DoubleUnaryOperator throttle) {
        double tau = (angles.min() + angles.max()) / 2;
        double[] y = new double[State.SIZE];
        double[] costate = new double[State.SIZE];
        double[] direction = new double[3];
        double[] rates = new double[2 * State.SIZE];
        reader.state(tau, y);
        reader.costate(tau, costate);
        equations.setState(y, 0, Math.cos(tau), Math.sin(tau));
        double price = equations.steer(costate, 0, direction, 0);
        double light = equations.light();
        double eta = throttle.applyAsDouble(tau);
        double[] effect = new double[ELEMENTS];
        double thrust = 0;
        if (light > 0.5) {
            equations.setControl(direction, 0, 1);
            equations.rates(1, rates, 0);
            equations.rates(0, rates, State.SIZE);
            double[] change = new double[ELEMENTS];
            Arrays.setAll(change, r -> (rates[r] - rates[State.SIZE + r]) / rates[State.TIME]);
            double e = State.eccentricity(y, 0);
            double size = change[State.RHO] / y[State.RHO] + 2 * (y[State.EX] * change[State.EX] + y[State.EY] * change[State.EY]) / (1 - e * e);
            // Each counts by the delta-v that it takes, over the orbital speed.
            Arrays.setAll(effect, r -> r == State.RHO ? 0.5 * change[r] / y[r] : (r < State.HX ? 0.6 : 2) * change[r]);
            effect[ELEMENTS - 1] = size * (1 - y[State.TIME] / lastDay);
        }
        if (light > 0.5 && eta > 0) {
            gated.setState(y, 0, Math.cos(tau), Math.sin(tau));
            gated.setAngle(tau);
            gated.setControl(direction, 0, eta);
            gated.rates(gated.light(), rates, 0);
            thrust = -rates[State.MASS] / rates[State.TIME] / massRate;
        }
        return new Cell(
                angles,
                days,
                !isClosed(tau),
                light,
                price,
                -price - costate[State.MASS] * massRate,
                effect,
                eta,
                thrust);
    }

    private void normalise() {
        double length =
                sum(cell -> cell.thrust() * Math.sqrt(MathArrays.linearCombination(cell.effect(), cell.effect())));
        double scale = length > 0 ? sum(Cell::thrust) / length : 0;
        cells.forEach(cell -> MathArrays.scaleInPlace(scale, cell.effect()));
    }

    /** {@return the last angle (rad)} */
    double end() {
        return track.end();
    }

    /** {@return the days of a revolution, counted from 0} */
    double daysOfTurn(int turn) {
        return track.days(turn * Schedule.TURN, (turn + 1) * Schedule.TURN);
    }

    /** {@return the integral over time (days) of a value of the cells} */
    double sum(ToDoubleFunction<Cell> value) {
        return cells.stream()
                .mapToDouble(cell -> value.applyAsDouble(cell) * cell.length())
                .sum();
    }

    /** {@return the days of thrust that some burns have in each cell} */
    double[] thrustOf(List<Double> switches) {
        double[] days = new double[cells.size()];
        int first = 0;
        for (int i = 0; i < days.length; i++) {
            Cell cell = cells.get(i);
            Bounds angles = cell.angles();
            while (first < switches.size() && switches.get(first + 1) <= angles.min()) {
                first += 2;
            }
            for (int at = first; at < switches.size() && switches.get(at) < angles.max(); at += 2) {
                double share = (angles.clamp(switches.get(at + 1)) - angles.clamp(switches.get(at)))
                        / (angles.max() - angles.min());
                days[i] += cell.light() > 0.5 ? share * cell.light() * cell.length() : 0;
            }
        }
        return days;
    }
}
