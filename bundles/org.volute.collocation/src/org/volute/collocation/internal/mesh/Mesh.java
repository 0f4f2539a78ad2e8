package org.volute.collocation.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.StretchRange;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

/**
 * Segments with values on them.
 *
 * @param layout what it was built for; its stretch is the θ at that time
 * @param segments in order
 * @param values one for each segment
 * @param stretch θ
 */
public record Mesh(Layout layout, List<Segment> segments, List<SegmentValues> values, double stretch) {
    /** {@return the last τ} */
    public double end() {
        return layout.schedule().end();
    }

    /** {@return a copy of the state at the end} */
    public double[] finalState() {
        SegmentValues last = values.get(values.size() - 1);
        return Arrays.copyOfRange(last.states(), last.end(), last.states().length);
    }

    /** {@return whether θ counts revolutions, rather than moving the end} */
    public boolean isVirtual() {
        return layout.kind() == Stretch.VIRTUAL;
    }

    /** {@return the τ from which on θ acts} */
    public double stretchStart() {
        int k = isVirtual() ? 0 : segments.size();
        while (k > 0 && segments.get(k - 1).span().stretch() != Stretch.NONE) {
            k--;
        }
        return segments.get(k).span().start();
    }

    /** {@return the angle that the mesh stands for, with θ (rad)} */
    public double angle() {
        return isVirtual() ? layout.schedule().angle() * (1 + stretch) : end() + (end() - stretchStart()) * stretch;
    }

    /** {@return the phase at the end, up to whole revolutions (rad)} */
    public double phase() {
        return isVirtual() ? end() : angle();
    }

    /** {@return how far θ may go before the mesh stops fitting} */
    public StretchRange range() {
        if (isVirtual()) {
            double factor = 1 + layout.stretch();
            return new StretchRange(0.7 * factor - 1, 1.4 * factor - 1, 0.15 * factor);
        }
        double span = end() - stretchStart();
        return new StretchRange(-Math.min(0.5, 1 / span), Math.min(0.8, 1 / span), Math.min(0.3, 0.5 / span));
    }

    /** {@return the number of collocation points} */
    public int nodes() {
        return segments.stream().mapToInt(Segment::points).sum();
    }

    /** {@return the share of the initial mass that the segments burn, whether or not they join up} */
    public double burnt() {
        return values.stream()
                .mapToDouble(one -> one.states()[State.MASS] - one.states()[one.end() + State.MASS])
                .sum();
    }

    /** {@return this mesh with other values} */
    public Mesh with(List<SegmentValues> otherValues, double otherStretch) {
        return new Mesh(layout, segments, otherValues, otherStretch);
    }

    /** {@return this mesh with the {@linkplain Throttle#slope slope} of each throttle multiplied} */
    public Mesh withThrottleSlopesTimes(double factor) {
        List<SegmentValues> scaled = new ArrayList<>();
        for (SegmentValues old : values) {
            double[] throttles = Arrays.stream(old.throttles())
                    .map(eta -> factor == 1 ? eta : Throttle.ofSlope(factor * Throttle.slope(eta)))
                    .toArray();
            scaled.add(new SegmentValues(old.states(), old.directions(), throttles, old.costates()));
        }
        return with(scaled, stretch);
    }

    /** {@return the path, with a true stretch turned into plain angle} */
    public Source source() {
        return isVirtual() ? source(layout.schedule(), 0) : source(Schedule.plain(angle()), stretch);
    }

    /** {@return the segments' borders, in the τ of {@link #source()}} */
    public double[] edges() {
        return edges(isVirtual() ? 0 : stretch);
    }

    /** {@return the path as a function of this mesh's own τ, whatever θ is} */
    Source ownSource() {
        return source(layout.schedule(), 0);
    }

    private Source source(Schedule schedule, double trueStretch) {
        double[] edges = edges(trueStretch);
        return new Source(schedule, () -> new MeshReader(this, edges));
    }

    /** {@return the segments' borders, with the given true stretch turned into plain angle} */
    public double[] edges(double trueStretch) {
        double from = stretchStart();
        double[] edges = new double[segments.size() + 1];
        Arrays.setAll(edges, k -> {
            double tau = k < segments.size() ? segments.get(k).span().start() : end();
            return tau + Math.max(0, tau - from) * trueStretch;
        });
        return edges;
    }
}
