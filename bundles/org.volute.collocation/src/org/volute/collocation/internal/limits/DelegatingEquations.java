package org.volute.collocation.internal.limits;

import org.volute.dynamics.Equations;
import org.volute.dynamics.Stretch;

/** Equations that are other ones, but for what a subclass overrides. */
abstract class DelegatingEquations implements Equations {
    final Equations inner;

    /** The independent variable (rad), or NaN if it is not known. */
    double angle = Double.NaN;

    DelegatingEquations(Equations inner) {
        this.inner = inner;
    }

    @Override
    public void setClock(double pace, Stretch kind, double stretch) {
        inner.setClock(pace, kind, stretch);
    }

    @Override
    public void setState(double[] y, int at, double cos, double sin) {
        angle = Double.NaN;
inner.setState(y, at, cos, sin);
    }

    @Override
    public void setAngle(double other) {
        angle = other;
inner.setAngle(other);
    }

    @Override
    public double depth() {
        return inner.depth();
    }

    @Override
    public double light() {
        return inner.light();
    }

    @Override
    public double timeRate() {
        return inner.timeRate();
    }

    @Override
    public void rates(double light, double[] out, int at) {
        inner.rates(light, out, at);
    }

    @Override
    public void jacobian(double light, double[] out, int at) {
        inner.jacobian(light, out, at);
    }

    @Override
    public double[] hessian(double light, double[] weights, int at) {
        return inner.hessian(light, weights, at);
    }

    @Override
    public double steer(double[] costate, int at, double[] direction, int to) {
        return inner.steer(costate, at, direction, to);
    }

    @Override
    public void describe(double[] row) {
        inner.describe(row);
    }
}
