package org.volute.collocation.solver;

import org.volute.dynamics.Equations;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

/** One interval of the mesh, with its collocation points. Immutable. */
public final class Segment {
    /**
     * Where a segment lies and how it runs.
     *
     * @param start its first value of the independent variable (rad)
     * @param length its length h (rad)
     * @param throttle what η is
     * @param pace see {@link Equations#setClock}
     * @param stretch how θ acts on it
     */
    public record Span(double start, double length, Throttle throttle, double pace, Stretch stretch) {
        /** {@return the last value of the independent variable (rad)} */
        public double end() {
            return start + length;
        }
    }

    private final Span span;
    private final Radau rule;
    /** The cosine and the sine of each collocation point, in pairs. */
    private final double[] phases;

    private final double[] barrierWeights;

    /** Makes a segment whose barrier weights are all 0. */
    public Segment(Span span, Radau rule) {
        this(
                span,
                rule,
                new double[2 * rule.points()],
                new double[span.throttle().variables(rule.points())]);
        for (int j = 0; j < rule.points(); j++) {
            double angle = span.start() + span.length() * rule.node(j);
            phases[2 * j] = Math.cos(angle);
            phases[2 * j + 1] = Math.sin(angle);
        }
    }

    private Segment(Span span, Radau rule, double[] phases, double[] barrierWeights) {
        this.span = span;
        this.rule = rule;
        this.phases = phases;
        this.barrierWeights = barrierWeights;
    }

    /** {@return this segment with the given weight (days) for each throttle variable} */
    public Segment withBarrierWeights(double[] weights) {
        return new Segment(span, rule, phases, weights.clone());
    }

    /** {@return where it lies and how it runs} */
    public Span span() {
        return span;
    }

    /** {@return its collocation rule} */
    public Radau rule() {
        return rule;
    }

    /** {@return the number n of collocation points} */
    public int points() {
        return rule.points();
    }

    /** {@return the number of throttle variables} */
    public int throttles() {
        return barrierWeights.length;
    }

    /** {@return the throttle variable that acts at collocation point j, if there are any} */
    public int throttleAt(int j) {
        return barrierWeights.length > 1 ? j : 0;
    }

    /** {@return the weight (days) of a throttle variable in the {@linkplain Cost#barrier() barrier}} */
    public double barrierWeight(int variable) {
        return barrierWeights[variable];
    }

    /** {@return η at collocation point j} */
    public double throttle(SegmentValues values, int j) {
        if (barrierWeights.length == 0) {
            return span.throttle() == Throttle.OFF ? 0 : 1;
        }
        return values.throttles()[throttleAt(j)];
    }

    /** {@return the cosine of the independent variable at collocation point j} */
    public double cos(int j) {
        return phases[2 * j];
    }

    /** {@return the sine of the independent variable at collocation point j} */
    public double sin(int j) {
        return phases[2 * j + 1];
    }

    /** {@return the distance from the centre at collocation point j, in radii} */
    public double radius(SegmentValues values, int j) {
        return State.radius(values.states(), State.SIZE * j, phases[2 * j], phases[2 * j + 1]);
    }

    /** Sets the equations to collocation point j of the values, for the stretch θ. */
    public void load(Equations equations, SegmentValues values, int j, double stretch) {
        equations.setClock(span.pace(), span.stretch(), stretch);
        equations.setState(values.states(), State.SIZE * j, phases[2 * j], phases[2 * j + 1]);
        equations.setAngle(span.start() + span.length() * rule.node(j));
 equations.setControl(values.directions(), 3 * j, throttle(values, j));
    }
}
