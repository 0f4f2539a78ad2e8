package org.volute.collocation.internal.mesh;

import org.volute.core.Limit;
import java.util.List;
import org.volute.collocation.solver.Segment.Span;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

/** Builds and adapts meshes, on all workers. */
public final class Mesher {
    /** A true stretch acts on about the last revolution (rad). */
    private static final double STRETCHED_ARC = 6;

    /** It may be as short as this (rad), to stay within the last revolution. */
    private static final double SHORTEST_TURN = 0.5;

    private Mesher() {}

    /** {@return a new mesh, filled from a source on the layout's schedule} */
    public static Mesh build(Source source, Seeding seeding, Layout layout, Precision precision, MeshContext context) {
        double[] borders = Breakpoints.of(source, layout, context);
        int firstStretched =
                layout.kind() == Stretch.VIRTUAL ? 0 : firstStretched(source, borders, layout.leastArc(), context);
        Schedule schedule = layout.schedule();
        List<List<Piece>> batches = context.inBatches(borders.length - 1, (from, to) -> {
            Filler filler = new Filler(source, seeding, context, layout.stretch());
            Adapter adapter = new Adapter(filler, precision, layout);
            for (int k = from; k < to; k++) {
                double length = borders[k + 1] - borders[k];
                double pace = schedule.isPlain()
                        ? 1
                        : (schedule.angleAt(borders[k + 1]) - schedule.angleAt(borders[k])) / length;
                Span span = new Span(
                        borders[k],
                        length,
                        layout.plan().at(borders[k] + length / 2),
                        pace,
                        k >= firstStretched ? layout.kind() : Stretch.NONE);
                adapter.add(filler.fill(span, Adapter.FEWEST_POINTS));
            }
            return adapter.pieces();
        });
        return assemble(layout, batches, layout.stretch());
    }

    /** {@return a solved mesh after one pass of the hp rule} Segments that it leaves alone keep their values. */
    public static Mesh adapt(Mesh mesh, Audit audit, Seeding seeding, Precision precision, MeshContext context) {
        Source source = mesh.ownSource();
        List<List<Piece>> batches = context.inBatches(mesh.segments().size(), (from, to) -> {
            Filler filler = new Filler(source, seeding, context, mesh.stretch());
            Adapter adapter = new Adapter(filler, precision, mesh.layout());
            for (int k = from; k < to; k++) {
                adapter.add(new Piece(mesh.segments().get(k), mesh.values().get(k), audit.errors()[k]));
            }
            return adapter.pieces();
        });
        return assemble(mesh.layout(), batches, mesh.stretch());
    }

    private static Mesh assemble(Layout layout, List<List<Piece>> batches, double stretch) {
        List<Piece> pieces = batches.stream().flatMap(List::stream).toList();
        return new Mesh(
                layout,
                pieces.stream().map(Piece::segment).toList(),
                pieces.stream().map(Piece::values).toList(),
                stretch);
    }

    /** A stretch slides the nodes along the orbit, so it stops short of the last shadow edge if it can. */
    private static int firstStretched(Source source, double[] borders, double leastArc, MeshContext context) {
        Source.Reader reader = source.reader();
        Equations equations = context.equations();
        double[] y = new double[State.SIZE];
        double end = borders[borders.length - 1];
        int k = borders.length - 2;
        // A duty cycle counts the last revolution by itself, so that is where the end should move.
        double lastTurn = end % Schedule.TURN;
        boolean apart = context.model().problem().limits().has(Limit.DUTY_CYCLE) && lastTurn > Math.max(leastArc, SHORTEST_TURN);
        for (; k > 0 && end - borders[k] < STRETCHED_ARC && !(apart && end - borders[k - 1] > lastTurn); k--) {
            double depth = Breakpoints.depth(reader, equations, (borders[k - 1] + borders[k]) / 2, y);
            if (end - borders[k] > Math.max(leastArc, 10 / context.gain()) && Math.abs(context.gain() * depth) < 9) {
                break;
            }
        }
        return k;
    }
}
