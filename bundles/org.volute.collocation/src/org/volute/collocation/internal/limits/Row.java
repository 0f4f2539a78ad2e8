package org.volute.collocation.internal.limits;

import org.volute.collocation.solver.PathTerm;
import org.volute.core.Bounds;
import org.volute.core.Limit;

/** One inequality of one limit on one mesh, as a term of the cost. By default, its sum is its excess over the limit. */
abstract class Row implements PathTerm {
    /**
     * What a row stands for.
     *
     * @param limit its kind
     * @param place the τ that it covers, by which the next mesh finds its multiplier
     * @param pace the number of such rows that it stands for
     * @param tolerance the excess that may be left
     * @param aim the limited quantity (SI) at no excess
     * @param unit what that changes by with the excess
     */
    record Meaning(Limit limit, Bounds place, double pace, double tolerance, double aim, double unit) {}

    final Meaning meaning;
    final Penalty penalty;

    private final int first;
    private final int last;

    Row(Meaning meaning, Penalty penalty, int first, int last) {
        this.meaning = meaning;
        this.penalty = penalty;
        this.first = first;
        this.last = last;
    }

    /** {@return the excess over the limit, for a whole sum} */
    double excess(double[] sum) {
        return sum[0];
    }

    /** {@return whether a solve on this mesh can mend it} If not, it is only measured. */
    boolean isInReach() {
        return true;
    }

    @Override
    public int first() {
        return first;
    }

    @Override
    public int last() {
        return last;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public double cost(double[] sum) {
        return meaning.pace() * penalty.value(excess(sum));
    }

    @Override
    public boolean derivatives(double[] sum, double[] gradient, double[] hessian) {
        double push = penalty.push(excess(sum));
        if (push > 0) {
            gradient[0] = meaning.pace() * push;
            hessian[0] = meaning.pace() * penalty.bend(excess(sum));
        }
        return push > 0;
    }
}
