package org.volute.collocation.internal.mesh;

import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.List;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;

/**
 * Reads burns off a solved throttle. Each hump of a relaxed throttle becomes one burn of the same impulse and centre. A
 * hump too spread out for that, as on a singular arc, becomes several shorter burns.
 */
public final class Rounding {
    /** In less light than this the throttle is arbitrary, and follows its neighbours. */
    private static final double DARK = 0.05;
    /** How much wider than its burn a hump may be, as a variance (rad²). */
    private static final double SPREAD = 0.08;
    /** Below this share of its peak, a hump's flanks add to its burn but do not shape it. */
    private static final double TAIL = 0.15;

    /** The spacing (rad) at which a switching function is searched for its zeros. */
    private static final double SCAN_STEP = 0.15;
    /** On an arc without switches, the barrier's shortfall is gathered into coasts of this length (rad). */
    private static final double GATHERED_COAST = 0.15;

    /** A stretch of angle with a constant throttle, as solved and as decided; NaN in the dark. */
    private record Cell(double from, double to, double solved, double throttle) {
        Cell like(Cell other) {
            return new Cell(from, to, other.solved, other.throttle);
        }

        double impulse() {
            return throttle * (to - from);
        }
    }

    private final double end;
    /** The start and the end of each burn, in order. */
    private final List<Double> switches = new ArrayList<>();

    private Rounding(double end) {
        this.end = end;
    }

    /**
     * Finds the burns of a solved, truly stretched mesh.
     *
     * @param threshold where the switching function is larger than this, the throttle is taken as saturated
     */
    public static Burns burns(Mesh mesh, double threshold, MeshContext context) {
        double[] edges = mesh.edges(mesh.stretch());

        Rounding rounding = new Rounding(edges[edges.length - 1]);
        if (mesh.layout().plan().isSwitched()) {
            rounding.readWindows(mesh, edges);
        } else if (mesh.layout().plan() == ThrottlePlan.FULL) {
            rounding.burn(0, rounding.end);
        } else {
            rounding.readHumps(cells(mesh, threshold, context));
        }
        return Burns.tidied(rounding.end, rounding.switches);
    }

    /** {@return the burns of a path with accurate costates: where its switching function is negative} */
    public static Burns burns(Source path, MeshContext context) {
        Rounding rounding = new Rounding(path.schedule().end());
        int steps = (int) Math.ceil(rounding.end / SCAN_STEP);
        double step = rounding.end / steps;
        double[] switching = new double[steps + 1];
        context.forBatches(steps + 1, (from, to) -> {
            Source.Reader reader = path.reader();
            Equations equations = context.equations();
            double[][] vectors = new double[3][SIZE];
            for (int i = from; i < to; i++) {
                reader.state(i * step, vectors[0]);
                reader.costate(i * step, vectors[1]);
                equations.setState(vectors[0], 0, Math.cos(i * step), Math.sin(i * step));
                switching[i] = equations.steer(vectors[1], 0, vectors[2], 0);
            }
        });
        for (int i = 0; i < steps; i++) {
            double share = (Math.max(0, -switching[i]) + Math.max(0, -switching[i + 1]))
                    / (Math.abs(switching[i]) + Math.abs(switching[i + 1]));
            rounding.burn(step * (switching[i] < 0 ? i : i + 1 - share), step * share);
        }
        return Burns.tidied(rounding.end, rounding.switches);
    }

    /** {@return how far the switches went in their windows, on average: 0 for not at all, 1 for right to the end} */
    public static double saturation(Mesh mesh) {
        double moved = 0;
        double width = Double.MIN_NORMAL;
        for (int k = 0; k < mesh.segments().size(); k++) {
            Segment segment = mesh.segments().get(k);
            if (segment.throttles() == 1) {
                moved += segment.barrierWeight(0)
                        * Math.abs(2 * segment.throttle(mesh.values().get(k), 0) - 1);
                width += segment.barrierWeight(0);
            }
        }
        return moved / width;
    }

    /** {@return how far a relaxed throttle is from on or off: 1 for half throttle throughout, 0 for bang-off-bang} */
    public static double indecision(Mesh mesh, MeshContext context) {
        double undecided = 0;
        double impulse = 0;
        for (Cell cell : cells(mesh, Double.POSITIVE_INFINITY, context)) {
            undecided += 2 * cell.impulse() * (1 - cell.throttle());
            impulse += cell.impulse();
        }
        return undecided / impulse;
    }

    private static List<Cell> cells(Mesh mesh, double threshold, MeshContext context) {
        double[] edges = mesh.edges(mesh.stretch());
        return lit(
                context
                        .inBatches(edges.length - 1, (from, to) -> cells(mesh, edges, from, to, threshold, context))
                        .stream()
                        .flatMap(List::stream)
                        .toList());
    }

    private void readWindows(Mesh mesh, double[] edges) {
        for (int k = 0; k < edges.length - 1; k++) {
            Segment.Span span = mesh.segments().get(k).span();
            double length = mesh.segments().get(k).throttle(mesh.values().get(k), 0) * (edges[k + 1] - edges[k]);
            boolean onFirst = mesh.layout().plan().arcBefore(span.start() + span.length() / 2) == Throttle.FULL;
            burn(onFirst ? edges[k] : edges[k + 1] - length, length);
        }
    }

    private static List<Cell> cells(
            Mesh mesh, double[] edges, int from, int to, double threshold, MeshContext context) {
        Equations equations = context.equations();
        double[] direction = new double[3];
        List<Cell> cells = new ArrayList<>();
        for (int k = from; k < to; k++) {
            Segment segment = mesh.segments().get(k);
            SegmentValues values = mesh.values().get(k);
            double start = edges[k];
            for (int j = 0; j < segment.points(); j++) {
                segment.load(equations, values, j, mesh.stretch());
                double switching = equations.steer(values.costates(), SIZE * j, direction, 0);
                double eta = segment.throttle(values, j);
                boolean decided = Math.abs(switching) > threshold;
                double stop = start + segment.rule().weight(j) * (edges[k + 1] - edges[k]);
                cells.add(new Cell(
                        start, stop, eta, equations.light() < DARK ? Double.NaN : decided ? Math.rint(eta) : eta));
                start = stop;
            }
        }
        return cells;
    }

    /** {@return the cells, where each dark one has the throttle of the nearer lit one} */
    private static List<Cell> lit(List<Cell> cells) {
        List<Cell> filled = new ArrayList<>(cells);
        for (int i = 0; i < cells.size(); i++) {
            int after = i;
            while (after < cells.size() && Double.isNaN(cells.get(after).throttle())) {
                after++;
            }
            for (int k = i; k < after; k++) {
                boolean left = i > 0 && (2 * k < i + after || after == cells.size());
                Cell lit = left ? cells.get(i - 1) : after < cells.size() ? cells.get(after) : new Cell(0, 0, 0, 0);
                filled.set(k, cells.get(k).like(lit));
            }
            i = after;
        }
        return filled;
    }

    private void readHumps(List<Cell> cells) {
        int start = 0;
        boolean falling = false;
        double shortfall = 0;
        for (int i = 1; i <= cells.size(); i++) {
            double change =
                    i < cells.size() ? cells.get(i).solved() - cells.get(i - 1).solved() : 1;
            if (i == cells.size() || falling && change > 0) {
                List<Cell> hump = cells.subList(start, i);
                readHump(hump);
                shortfall = gather(hump, shortfall);
                start = i;
            }
            falling = change == 0 ? falling : change < 0;
        }
    }

    /**
     * Between near-circular orbits, a real final angle can leave a little more time than the burn needs, and the barrier
     * spreads that thinly over all of it. Rounding it away would leave no solution, so it becomes a coast now and then.
     *
     * @return the shortfall (rad) carried on to the next hump
     */
    private double gather(List<Cell> hump, double before) {
        double shortfall = before;
        for (Cell cell : hump) {
            if (cell.throttle() < 1) {
                return 0;
            }
            shortfall += (1 - cell.solved()) * (cell.to() - cell.from());
        }
        int last = switches.size() - 1;
        if (shortfall < GATHERED_COAST || switches.get(last) - switches.get(last - 1) < 2 * shortfall) {
            return shortfall;
        }
        switches.set(last, switches.get(last) - shortfall);
        return 0;
    }

    private void readHump(List<Cell> cells) {
        double origin = cells.get(0).from();
        double tail = TAIL * cells.stream().mapToDouble(Cell::throttle).max().orElse(0);
        double impulse = 0;
        double core = 0;
        double moment = 0;
        double inertia = 0;
        for (Cell cell : cells) {
            double middle = (cell.from() + cell.to()) / 2 - origin;
            double weight = cell.throttle() > tail ? cell.impulse() : 0;
            impulse += cell.impulse();
            core += weight;
            moment += weight * middle;
            inertia += weight * (middle * middle + Math.pow(cell.to() - cell.from(), 2) / 12);
        }
        if (core == 0) {
            return;
        }
        double centre = moment / core;
        double excess = inertia / core - centre * centre - impulse * impulse / 12;
        if (excess > SPREAD && cells.size() > 1) {
            int cut = 1;
            while (cut < cells.size() - 1 && cells.get(cut).to() < origin + centre) {
                cut++;
            }
            readHump(cells.subList(0, cut));
            readHump(cells.subList(cut, cells.size()));
        } else {
            burn(origin + centre - impulse / 2, impulse);
        }
    }

    private void burn(double from, double length) {
        int last = switches.size() - 1;
        if (length > 0 && last > 0 && from < switches.get(last) + 1e-9) {
            switches.set(last, Math.max(switches.get(last), from + length));
        } else if (length > 0) {
            switches.add(from);
            switches.add(from + length);
        }
    }
}
