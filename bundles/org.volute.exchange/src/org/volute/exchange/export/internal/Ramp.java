package org.volute.exchange.export.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.flight.FlightState;
import org.volute.flight.ThrustLaw;

/** Thrust (N) and propellant flow, each linear in time between two times since the epoch (s). */
record Ramp(Vector3D first, Vector3D last, double from, double to) implements ThrustLaw {
    @Override
    public Thrust at(FlightState state) {
        double share = (state.time() - from) / (to - from);
        return new Thrust(
                first.add(last.subtract(first).scalarMultiply(share)),
                first.getNorm() + (last.getNorm() - first.getNorm()) * share);
    }
}
