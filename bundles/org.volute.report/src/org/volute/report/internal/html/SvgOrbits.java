package org.volute.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.volute.core.Orbit;
import org.volute.core.TransferProblem;
import org.volute.core.table.Vector;
import org.volute.report.Phase;
import org.volute.report.internal.Extremes;
import org.volute.report.internal.html.Spiral.Arc;
import org.volute.report.internal.plot.Axis;
import org.volute.report.internal.plot.Axis.Scale;

/** Paints the Earth, the initial and target orbits and the spiral, projected on the three coordinate planes. */
final class SvgOrbits {
    private static final int ORBIT_POINTS = 180;
    private static final int PADDING = 26;

    /** A projection, with the names and directions of the axes that point right and up. */
    private record View(String across, Vector right, String upward, Vector up) {}

    private final double earthRadius;
    private final Spiral spiral;
    private final List<Vector> initial;
    private final List<Vector> target;

    SvgOrbits(TransferProblem problem, Orbit target, Spiral spiral) {
        this.earthRadius = problem.body().radius();
        this.spiral = spiral;
        this.initial = ellipse(problem.departure().orbit());
        this.target = ellipse(target);
    }

    /** Appends three figures. The first is large, and is the one that shows the orbits most nearly face on. */
    void append(Markup out) {
        Vector x = new Vector(1, 0, 0);
        Vector y = new Vector(0, 1, 0);
        Vector z = new Vector(0, 0, 1);
        List<View> views =
                new ArrayList<>(List.of(new View("x", x, "y", y), new View("x", x, "z", z), new View("y", y, "z", z)));
        View best = views.get(0);
        for (View view : views) {
            best = area(view) > area(best) ? view : best;
        }
        views.remove(best);
        new Picture(best, 680, 560).append(out);
        for (View view : views) {
            new Picture(view, 380, 272).append(out);
        }
    }

    private double area(View view) {
        Vector normal = view.right().cross(view.up());
        double area = 0;
        for (List<Vector> orbit : List.of(initial, target)) {
            double sum = 0;
            for (int i = 1; i < orbit.size(); i++) {
                sum += orbit.get(i - 1).cross(orbit.get(i)).dot(normal);
            }
            area += Math.abs(sum);
        }
        return area;
    }

    /** {@return points round an orbit, evenly spaced in eccentric anomaly} */
    private static List<Vector> ellipse(Orbit orbit) {
        double node = orbit.node();
        double i = orbit.inclination();
        double argument = orbit.argumentOfPeriapsis();
        Vector toNode = new Vector(Math.cos(node), Math.sin(node), 0);
        Vector ahead = new Vector(-Math.cos(i) * Math.sin(node), Math.cos(i) * Math.cos(node), Math.sin(i));
        Vector major = toNode.times(Math.cos(argument)).plus(Math.sin(argument), ahead);
        Vector minor = toNode.times(-Math.sin(argument)).plus(Math.cos(argument), ahead);
        double a = orbit.semiMajorAxis();
        double b = Math.sqrt(a * orbit.p());
        List<Vector> points = new ArrayList<>();
        for (int k = 0; k <= ORBIT_POINTS; k++) {
            double anomaly = 2 * Math.PI * k / ORBIT_POINTS;
            points.add(
                    major.times(a * (Math.cos(anomaly) - orbit.eccentricity())).plus(b * Math.sin(anomaly), minor));
        }
        return points;
    }

    /** One projection, scaled to fit its frame. */
    private final class Picture {
        private final View view;
        private final Vector towards;
        private final int width;
        private final int height;
        private final Extremes across = new Extremes();
        private final Extremes upward = new Extremes();
        private final double scale;

        Picture(View view, int width, int height) {
            this.view = view;
            this.towards = view.right().cross(view.up());
            this.width = width;
            this.height = height;
            include(new Vector(earthRadius, earthRadius, earthRadius));
            include(new Vector(-earthRadius, -earthRadius, -earthRadius));
            for (int k = 0; k <= ORBIT_POINTS; k++) {
                include(initial.get(k));
                include(target.get(k));
            }
            for (Arc arc : spiral.arcs()) {
                include(arc.leave());
                include(arc.reach());
            }
            scale = Math.min((width - 2 * PADDING) / across.width(), (height - 2 * PADDING) / upward.width());
        }

        void append(Markup out) {
            out.raw("<figure><svg role=\"img\" aria-label=\"The orbits on the ")
                    .raw(view.across())
                    .raw(view.upward());
            out.point(" plane\" viewBox=\"0 0 ", width, height).raw("\">");
            Vector centre = new Vector(0, 0, 0);
            out.point("<path class=\"grid\" d=\"M", 0, y(centre)).raw("h").coordinate(width);
            out.point("M", x(centre), 0).raw("v").coordinate(height).raw("\"/>");
            out.label("end", width - 3, y(centre) - 5, view.across());
            out.label("start", x(centre) + 6, 11, view.upward());
            appendSide(out, false);
            out.circle("earth", x(centre), y(centre), scale * earthRadius);
            appendSide(out, true);
            if (!spiral.arcs().isEmpty()) {
                Vector start = spiral.arcs().get(0).start();
                Vector end = spiral.arcs().get(spiral.arcs().size() - 1).end();
                out.circle("departure", x(start), y(start), 3.5).circle("arrival", x(end), y(end), 3.5);
            }
            double bar = new Axis("", 0, width / scale, Scale.LINEAR).tickStep(10);
            out.point("<path class=\"axis\" d=\"M", 1, height - 8)
                    .raw("v4h")
                    .coordinate(bar * scale)
                    .raw("v-4\"/>");
            out.label("start", bar * scale + 7, height - 3, Format.with(Format.plain(bar / 1000), "km"));
            out.raw("</svg></figure>\n");
        }

        /** Appends what lies nearer to the viewer than the Earth's centre, or else what lies beyond it. */
        private void appendSide(Markup out, boolean near) {
            for (Phase phase : Phase.values()) {
                out.raw("<path class=\"arc ").raw(Style.name(phase)).raw(spiral.drawn() > 20 ? " fine" : "");
                out.raw("\" d=\"");
                boolean joined = false;
                Vector pen = towards;
                for (Arc arc : spiral.arcs()) {
                    boolean drawn = arc.phase() == phase && isNear(arc.start(), arc.end()) == near;
                    if (drawn) {
                        if (!joined || arc.start().plus(-1, pen).norm() > 0) {
                            add(out, "M", arc.start());
                        }
                        add(out, "C", arc.leave());
                        add(out, " ", arc.reach());
                        add(out, " ", arc.end());
                        pen = arc.end();
                    }
                    joined = drawn;
                }
                out.raw("\"/>");
            }
            appendOrbit(out, "initial", initial, near);
            appendOrbit(out, "target", target, near);
        }

        private void appendOrbit(Markup out, String style, List<Vector> points, boolean near) {
            out.raw("<path class=\"").raw(style).raw("\" d=\"");
            boolean joined = false;
            for (int k = 1; k < points.size(); k++) {
                boolean drawn = isNear(points.get(k - 1), points.get(k)) == near;
                if (drawn && !joined) {
                    add(out, "M", points.get(k - 1));
                }
                if (drawn) {
                    add(out, " ", points.get(k));
                }
                joined = drawn;
            }
            out.raw("\"/>");
        }

        /** The metre keeps a path that lies in the picture's plane on one side. */
        private boolean isNear(Vector from, Vector to) {
            return from.dot(towards) + to.dot(towards) > -1;
        }

        private void add(Markup out, String command, Vector point) {
            out.point(command, x(point), y(point));
        }

        private void include(Vector point) {
            across.include(point.dot(view.right()));
            upward.include(point.dot(view.up()));
        }

        private double x(Vector point) {
            return width / 2.0 + scale * (point.dot(view.right()) - (across.min() + across.max()) / 2);
        }

        private double y(Vector point) {
            return height / 2.0 - scale * (point.dot(view.up()) - (upward.min() + upward.max()) / 2);
        }
    }
}
