package org.volute.collocation.internal.program;

import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.dynamics.State;

/** The quantities at the end that may be bounded. A bound that is felt is held as an equality. */
public enum FinalQuantity {
    /** The time of flight (days). */
    DURATION(State.TIME),
    /** The final true longitude (rad). */
    LONGITUDE(State.SIGMA),
    /** By how much the mean longitude is ahead of a slot's (rad), counted through every turn. Its part in σ is restated. */
    LEAD(State.SIGMA),
    /** The final mass, as a share of the initial one. */
    MASS(State.MASS);

    /** The quantity is this component of the final state, plus {@link #offset} and {@link #perStretch} × θ. */
    public final int component;

    FinalQuantity(int component) {
        this.component = component;
    }

    public double offset(Mesh mesh) {
        return isAngle() ? mesh.layout().schedule().angle() : 0;
    }

    public double perStretch(Mesh mesh) {
        return mesh.isVirtual() ? offset(mesh) : 0;
    }

    /** {@return whether it grows with the angle swept} */
    public boolean isAngle() {
        return component == State.SIGMA;
    }

    public double value(TerminalOrbit orbit, Mesh mesh, double[] y) {
        return (this == LEAD ? orbit.conditions().lead(y, mesh.end()) : y[component])
                + offset(mesh)
                + perStretch(mesh) * mesh.stretch();
    }

    /** {@return by how much the quantity changes over the whole transfer} */
    public double extent(Mesh mesh, double[] y) {
        return switch (this) {
            case DURATION -> y[State.TIME];
            case LONGITUDE, LEAD -> mesh.angle();
            case MASS -> 1 - y[State.MASS];
        };
    }
}
