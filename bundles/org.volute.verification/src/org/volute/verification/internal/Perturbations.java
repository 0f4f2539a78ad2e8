package org.volute.verification.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.TimeDerivativesEquations;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.ParameterDriver;
import org.volute.core.CentralBody;

/**
 * The zonal harmonics and the thrust, as one Orekit force. It works in the problem's own axes, so it needs neither a
 * frame transform nor an attitude. Not thread-safe.
 */
@NonNullByDefault({}) // The inherited methods have no null annotations.
final class Perturbations implements ForceModel {
    private final CentralBody body;

    /** The thrust (N) along the radial, transverse and normal directions. */
    private double radialThrust;

    private double transverseThrust;
    private double normalThrust;

    Perturbations(CentralBody body) {
        this.body = body;
    }

    /** Sets the thrust (N) for the evaluations that follow. */
    void setThrust(double radial, double transverse, double normal) {
        radialThrust = radial;
        transverseThrust = transverse;
        normalThrust = normal;
    }

    @Override
    public void addContribution(SpacecraftState state, TimeDerivativesEquations equations) {
        equations.addNonKeplerianAcceleration(acceleration(state));
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        return acceleration(state);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        throw new UnsupportedOperationException("The verifying flight takes no derivatives.");
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return false;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return List.of();
    }

    /** Plain arithmetic, as the products of Vector3D are compensated and several times dearer. */
    private Vector3D acceleration(SpacecraftState state) {
        PVCoordinates coordinates = state.getPVCoordinates();
        Vector3D position = coordinates.getPosition();
        Vector3D velocity = coordinates.getVelocity();
        double r = position.getNorm();
        double ux = position.getX() / r;
        double uy = position.getY() / r;
        double uz = position.getZ() / r;
        double climb = ux * velocity.getX() + uy * velocity.getY() + uz * velocity.getZ();
        double tx = velocity.getX() - climb * ux;
        double ty = velocity.getY() - climb * uy;
        double tz = velocity.getZ() - climb * uz;
        double scale = 1 / (state.getMass() * Math.sqrt(tx * tx + ty * ty + tz * tz));
        double along = transverseThrust * scale;
        double across = normalThrust * scale;

        // The gradient of -mu/r Jn (R/r)^n Pn(uz) is mu/r² Jn (R/r)^n (P'(n+1) u - P'n z), with P' = dP/duz.
        double square = uz * uz;
        double slope2 = 3 * uz;
        double slope3 = 7.5 * square - 1.5;
        double slope4 = (17.5 * square - 7.5) * uz;
        double slope5 = (39.375 * square - 26.25) * square + 1.875;
        double ratio = body.radius() / r;
        double size = body.mu() / (r * r) * ratio * ratio;
        double outward = radialThrust / state.getMass()
                + size * (body.j2() * slope3 + ratio * (body.j3() * slope4 + ratio * body.j4() * slope5));
        double southward = size * (body.j2() * slope2 + ratio * (body.j3() * slope3 + ratio * body.j4() * slope4));

        return new Vector3D(
                outward * ux + along * tx + across * (uy * tz - uz * ty),
                outward * uy + along * ty + across * (uz * tx - ux * tz),
                outward * uz + along * tz + across * (ux * ty - uy * tx) - southward);
    }
}
