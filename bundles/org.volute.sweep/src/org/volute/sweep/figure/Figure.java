package org.volute.sweep.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.sweep.Point;

/**
 * One picture of a study, ready to be drawn.
 *
 * @param title what it shows
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series the optimal points, in groups that each get a colour
 * @param misses the points without a transfer, at their place or else just above the horizontal axis
 * @param heat present if the marks are the cells of a heat map
 */
public record Figure(String title, Scale x, Scale y, List<Series> series, List<Mark> misses, Optional<Heat> heat) {
    /**
     * A point's place in the picture.
     *
     * @param point the point
     * @param x its place along the horizontal axis
     * @param y its place along the vertical axis
     * @param value what gives a heat map's cell its colour
     * @param joined whether a line leads here from the mark before
     */
    public record Mark(Point point, double x, double y, double value, boolean joined) {}

    /**
     * Marks of one colour.
     *
     * @param label the name in the legend; empty if the figure needs none
     * @param marks the marks, in the order of their line
     */
    public record Series(String label, List<Mark> marks) {}

    /**
     * The cells of a heat map.
     *
     * @param scale the values that the colours span
     * @param width a cell's size along the horizontal axis
     * @param height a cell's size along the vertical axis
     */
    public record Heat(Scale scale, double width, double height) {
        /** Five stops of the viridis map, whose lightness rises evenly, also for the colour-blind. */
        private static final int[] STOPS = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

        /** {@return the colour of a value, as 0xRRGGBB} */
        public int colour(double value) {
            double place = Math.max(0, Math.min(1, scale.share(value))) * (STOPS.length - 1);
            int stop = Math.min((int) place, STOPS.length - 2);
            int rgb = 0;
            for (int shift = 0; shift <= 16; shift += 8) {
                int from = STOPS[stop] >> shift & 0xff;
                int to = STOPS[stop + 1] >> shift & 0xff;
                rgb |= (int) Math.round(from + (place - stop) * (to - from)) << shift;
            }
            return rgb;
        }
    }

    /** {@return every mark, the misses included} */
    public Stream<Mark> marks() {
        return Stream.concat(series.stream().flatMap(one -> one.marks().stream()), misses.stream());
    }

    /**
     * {@return the mark at a place in a drawing: the cell there, or the nearest dot within reach}
     *
     * @param across how far from the left edge of the axes, as a share of their width
     * @param up how far from the bottom edge, as a share of their height
     * @param reachAcross how far a dot may be, in the same measure
     * @param reachUp likewise
     */
    public Optional<Mark> markAt(double across, double up, double reachAcross, double reachUp) {
        double wide = heat.map(cells -> cells.width() / 2 / (x.max() - x.min())).orElse(reachAcross);
        double high =
                heat.map(cells -> cells.height() / 2 / (y.max() - y.min())).orElse(reachUp);
        return marks().filter(mark ->
                        Math.abs(x.share(mark.x()) - across) <= wide && Math.abs(y.share(mark.y()) - up) <= high)
                .min(Comparator.comparingDouble(
                        mark -> Math.hypot((x.share(mark.x()) - across) / wide, (y.share(mark.y()) - up) / high)));
    }
}
