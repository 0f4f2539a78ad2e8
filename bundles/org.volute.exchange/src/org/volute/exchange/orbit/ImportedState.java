package org.volute.exchange.orbit;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Environment;
import org.volute.core.Orbit;

/**
 * An osculating state from a file.
 *
 * @param source the file's name, for messages
 * @param epoch the date of the state
 * @param eme2000 position (m) and velocity (m/s) in EME2000
 * @param mass the spacecraft's mass (kg), if the file gives it
 * @param notes what was ignored, assumed or approximate, one sentence each
 * @param environment the frames and time scales that were used
 */
public record ImportedState(
        String source,
        AbsoluteDate epoch,
        PVCoordinates eme2000,
        OptionalDouble mass,
        List<String> notes,
        Environment environment) {

    /** Copies the list. */
    public ImportedState {
        notes = List.copyOf(notes);
    }

    /**
     * {@return the state as the start of a transfer in the given axes, about the given body}
     *
     * @throws ImportException if it is not on an ellipse about that body
     */
    public Departure departure(Axes axes, CentralBody body) throws ImportException {
        Frame frame = environment.frame(axes, epoch);
        PVCoordinates there = environment
                .frame(Axes.EME2000, epoch)
                .getTransformTo(frame, epoch)
                .transformPVCoordinates(eme2000);
        double radius = there.getPosition().getNorm();
        double speed = there.getVelocity().getNorm();
        double escape = Math.sqrt(2 * body.mu() / radius);
        if (!(radius > body.radius())) {
            throw fault("The position is %.1f km from the centre, inside the Earth.", radius / 1000);
        }
        if (!(speed < escape)) {
            throw fault(
                    "The speed is %.3f km/s at %.1f km from the centre, but must be below the escape speed there, %.3f"
                            + " km/s. The orbit is hyperbolic%s.",
                    speed / 1000, radius / 1000, escape / 1000, speed > 1e5 ? ", or the file has metres for km" : "");
        }
        Vector3D momentum = there.getMomentum();
        if (!(momentum.getNorm() > 1e-6 * radius * escape)) {
            throw fault(
                    "The velocity, %.3f km/s, has no part across the radius, so this is not an orbit.", speed / 1000);
        }
        double inclination = Vector3D.angle(momentum, Vector3D.PLUS_K);
        if (inclination > Orbit.MAX_INCLINATION) {
            throw fault(
                    "The inclination is %.3f deg, but must be at most %.1f deg.",
                    Math.toDegrees(inclination), Math.toDegrees(Orbit.MAX_INCLINATION));
        }
        EquinoctialOrbit orbit = new EquinoctialOrbit(
                new PVCoordinates(there.getPosition(), there.getVelocity()), frame, epoch, body.mu());
        return new Departure(
                epoch,
                axes,
                new Orbit(
                        momentum.getNormSq() / body.mu(),
                        orbit.getEquinoctialEx(),
                        orbit.getEquinoctialEy(),
                        orbit.getHx(),
                        orbit.getHy(),
                        orbit.getLv()),
                environment);
    }

    private ImportException fault(String format, Object... values) {
        return new ImportException(source, 0, String.format(Locale.ROOT, format, values));
    }
}
