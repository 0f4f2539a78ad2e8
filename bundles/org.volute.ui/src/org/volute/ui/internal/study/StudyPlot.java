package org.volute.ui.internal.study;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.volute.report.Palette;
import org.volute.sweep.Point;
import org.volute.sweep.figure.Figure;
import org.volute.sweep.figure.Figure.Mark;
import org.volute.ui.internal.picture.ChartPicture;

/** A study's figure, in which the mouse or the arrow keys pick a point, and a click or Enter opens it. */
public final class StudyPlot extends ChartPicture {
    /** How far from a dot the mouse may be, in points. */
    private static final int REACH = 12;

    private static final int RING = 6;

    private final Consumer<Optional<Point>> described;
    private final Consumer<Point> opened;
    private Optional<Figure> figure = Optional.empty();
    private Optional<Mark> hovered = Optional.empty();
    private Optional<Mark> chosen = Optional.empty();

    StudyPlot(Composite parent, Consumer<Optional<Point>> described, Consumer<Point> opened) {
        super(parent);
        this.described = described;
        this.opened = opened;
        addListener(SWT.MouseMove, event -> hover(markAt(event)));
        addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        addListener(
                SWT.MouseUp,
                event -> markAt(event).filter(mark -> event.button == 1).ifPresent(this::open));
        addListener(
                SWT.Traverse,
                event -> event.doit = (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0);
        addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.ARROW_RIGHT -> step(1);
                case SWT.ARROW_LEFT -> step(-1);
                case SWT.CR, SWT.KEYPAD_CR -> hovered.ifPresent(this::open);
                default -> {}
            }
        });
    }

    /** {@return the figure on show} */
    public Optional<Figure> figure() {
        return figure;
    }

    void showFigure(Optional<Figure> next) {
        if (!next.equals(figure)) {
            figure = next;
            next.ifPresentOrElse(shown -> showChart(sheet -> new StudyChart(shown, sheet).create()), () -> show(null));
            chosen = chosen.flatMap(this::counterpart);
            hover(hovered.flatMap(this::counterpart));
        }
    }

    private Optional<Mark> counterpart(Mark earlier) {
        return figure.flatMap(shown -> shown.marks()
                .filter(mark -> mark.point().equals(earlier.point()))
                .findFirst());
    }

    private Optional<Mark> markAt(Event event) {
        return plotted()
                .flatMap(where -> figure.flatMap(shown -> {
                    Rectangle2D area = where.area();
                    return shown.markAt(
                            (event.x - area.getX()) / area.getWidth(),
                            (area.getMaxY() - event.y) / area.getHeight(),
                            REACH / area.getWidth(),
                            REACH / area.getHeight());
                }));
    }

    private void step(int direction) {
        Optional<Integer> from =
                hovered.or(() -> chosen).map(mark -> mark.point().index());
        figure.flatMap(shown -> shown.marks()
                        .filter(mark ->
                                from.isEmpty() || direction * (mark.point().index() - from.get()) > 0)
                        .min(Comparator.comparingInt(
                                mark -> direction * mark.point().index())))
                .ifPresent(mark -> hover(Optional.of(mark)));
    }

    private void hover(Optional<Mark> mark) {
        hovered = mark;
        setCursor(mark.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        described.accept(mark.or(() -> chosen).map(Mark::point));
        redraw();
    }

    private void open(Mark mark) {
        chosen = Optional.of(mark);
        hover(chosen);
        opened.accept(mark.point());
    }

    @Override
    protected void overlay(GC gc, Plotted where, Palette palette) {
        hovered.ifPresent(mark -> ring(gc, where, mark, palette, 1));
        chosen.ifPresent(mark -> ring(gc, where, mark, palette, 2));
    }

    /** A halo in the background's colour makes the ring show on any cell. */
    private static void ring(GC gc, Plotted where, Mark mark, Palette palette, int width) {
        for (boolean halo : new boolean[] {true, false}) {
            gc.setForeground(colour(halo ? palette.background() : palette.text()));
            gc.setLineWidth(halo ? width + 2 : width);
            gc.drawOval(where.columnOf(mark.x()) - RING, where.rowOf(mark.y()) - RING, 2 * RING, 2 * RING);
        }
    }
}
