package org.volute.collocation.internal.program;

import org.volute.collocation.internal.mesh.Mesh;
import org.volute.dynamics.State;

/** The quantities at the end that may be bounded. A bound that is felt is held as an equality. */
public enum FinalQuantity {
    /** The time of flight (days). */
    DURATION(State.TIME),
    /** The final true longitude (rad). */
    LONGITUDE(State.SIGMA),
    /** The final mass, as a share of the initial one. */
    MASS(State.MASS);

    /** The quantity is this component of the final state, plus {@link #offset} and {@link #perStretch} × θ. */
    public final int component;

    FinalQuantity(int component) {
        this.component = component;
    }

    public double offset(Mesh mesh) {
        return this == LONGITUDE ? mesh.layout().schedule().angle() : 0;
    }

    public double perStretch(Mesh mesh) {
        return mesh.isVirtual() ? offset(mesh) : 0;
    }

    public double value(Mesh mesh, double[] y) {
        return y[component] + offset(mesh) + perStretch(mesh) * mesh.stretch();
    }

    /** {@return by how much the quantity changes over the whole transfer} */
    public double extent(Mesh mesh, double[] y) {
        return switch (this) {
            case DURATION -> y[State.TIME];
            case LONGITUDE -> mesh.angle();
            case MASS -> 1 - y[State.MASS];
        };
    }
}
