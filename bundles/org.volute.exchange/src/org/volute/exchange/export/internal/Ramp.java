package org.volute.exchange.export.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.exchange.export.internal.Motion.Engine;
import org.volute.exchange.export.internal.Motion.State;

/** Thrust (N) and propellant flow, each linear in time over so many seconds. */
record Ramp(Vector3D first, Vector3D last, double seconds) implements Engine {
    @Override
    public Vector3D thrust(State at) {
        return new Vector3D(1 - at.time() / seconds, first, at.time() / seconds, last);
    }

    @Override
    public double effort(State at, Vector3D now) {
        return first.getNorm() + (last.getNorm() - first.getNorm()) * at.time() / seconds;
    }
}
