package com.example.outgassing;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ParameterDriver;

/**
 * Gas that leaves a new spacecraft through a vent that points along the track. The push dies away exponentially, and the
 * mass that it takes is neglected.
 *
 * @param epoch the date from which it decays
 * @param force the push at that date (N), positive along the velocity
 * @param halfLife the time in which it halves (s)
 */
record Outgassing(AbsoluteDate epoch, double force, double halfLife) implements ForceModel {
    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        double push = force * Math.pow(0.5, state.getDate().durationFrom(epoch) / halfLife);
        return state.getPVCoordinates().getVelocity().normalize().scalarMultiply(push / state.getMass());
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        throw new UnsupportedOperationException("Volute asks for no derivatives.");
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return false;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return List.of();
    }
}
