package org.volute.collocation.internal.limits;

import org.volute.core.Trajectory.Column;
import java.util.stream.DoubleStream;
import org.volute.dynamics.Equations;
import java.util.List;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.dynamics.Model;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import java.util.stream.Stream;
import org.volute.core.Trajectory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import static java.lang.Double.isNaN;

/**
 * A model that is steered as a table is: defect correction for what the {@link SlewFilter} has changed. The table's
 * direction less the mesh's is projected onto each segment's polynomials, and added to the direction there.
 *
 * @param physics the model without that
 * @param segments those of the mesh
 * @param starts their first τ
 * @param offsets for each, three values at each collocation point
 */
public record TableSteering(Model physics, List<Segment> segments, double[] starts, double[][] offsets) implements DelegatingModel {
    /** Two-point Gauss quadrature on [0, 1]. */
    private static final double[] NODES = {0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0)};

    /** {@return the model for a real mesh and its table} */
    public static Model of(Model physics, Mesh mesh, Trajectory table) {
        List<Segment> segments = mesh.segments();
        double[] edges = mesh.edges();
        double[][] offsets = segments.stream().map(segment -> new double[3 * segment.points()]).toArray(double[][]::new);
        double[] basis = new double[Radau.MAX_POINTS];
        for (int row = 0; row + 1 < table.size(); row++) {
            double from = table.get(row, Column.ANGLE);
            double step = table.get(row + 1, Column.ANGLE) - from;
            int k = Schedule.interval(edges, from + step / 2);
            Segment segment = segments.get(k);
            SegmentValues values = mesh.values().get(k);
            double length = edges[k + 1] - edges[k];
            for (int node = 0; node < NODES.length && table.get(row, Column.THROTTLE) > 0 && segment.throttle(values, 0) > 0; node++) {
                segment.rule().controlBasis((from + NODES[node] * step - edges[k]) / length, basis);
                double[] defect = direction(table, row, NODES[node], physics.isMirrored());
                for (int i = 0; i < 3 * segment.points(); i++) {
                    defect[i % 3] -= basis[i / 3] * values.directions()[i];
                }
                double share = step / length / NODES.length / (segment.throttles() == 1 ? values.throttles()[0] : 1);
                for (int i = 0; i < 3 * segment.points(); i++) {
                    offsets[k][i] += share * basis[i / 3] / segment.rule().weight(i / 3) * defect[i % 3];
                }
            }
        }
        double[] starts = DoubleStream.concat(segments.stream().mapToDouble(segment -> segment.span().start()), DoubleStream.of(mesh.end())).toArray();
        return new TableSteering(physics, segments, starts, offsets);
    }

    /** {@return the direction at a share of the way from one row to the next, in the working axes} */
    private static double[] direction(Trajectory table, int row, double share, boolean mirrored) {
        double[] q = Stream.of(Column.Q_RADIAL, Column.Q_TRANSVERSE, Column.Q_NORMAL)
                .mapToDouble(column -> (1 - share) * table.get(row, column) + share * table.get(row + 1, column))
                .toArray();
        q[2] *= mirrored ? -1 : 1;
        return new Vector3D(q).normalize().toArray();
    }

    @Override
    public Equations equations(double gain) {
        return new DelegatingEquations(physics.equations(gain)) {
            private final double[] basis = new double[Radau.MAX_POINTS];
            private final double[] steered = new double[3];

            @Override
            public void setControl(double[] direction, int at, double throttle) {
                System.arraycopy(direction, at, steered, 0, 3);
                if (!isNaN(angle)) {
                    int k = Schedule.interval(starts, angle);
                    segments.get(k).rule().controlBasis((angle - starts[k]) / (starts[k + 1] - starts[k]), basis);
                    for (int i = 0; i < offsets[k].length; i++) {
                        steered[i % 3] += basis[i / 3] * offsets[k][i];
                    }
                }
                inner.setControl(steered, 0, throttle);
            }
        };
    }
}
