package org.volute.tests.exchange;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.CelestialBodyFactory;
import org.orekit.bodies.LazyLoadedCelestialBodies;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.adm.aem.Aem;
import org.orekit.files.ccsds.ndm.odm.ocm.Ocm;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.general.EphemerisFile.EphemerisSegment;
import org.orekit.files.stk.STKEphemerisFile.STKCoordinateSystem;
import org.orekit.files.stk.STKEphemerisFileParser;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Environment;
import org.volute.exchange.export.ExportFormat;

/** Reads exported files with Orekit's parsers. */
final class ReadBack {
    static final Environment ENVIRONMENT = withStandInBodies();

    private ReadBack() {}

    static Oem oem(Path file) throws IOException {
        return parsers().buildOemParser().parseMessage(new DataSource(file.toFile()));
    }

    static Aem aem(Path file) throws IOException {
        return parsers().buildAemParser().parseMessage(new DataSource(file.toFile()));
    }

    static Ocm ocm(Path file) throws IOException {
        return parsers().buildOcmParser().parseMessage(new DataSource(file.toFile()));
    }

    static EphemerisSegment<TimeStampedPVCoordinates> states(ExportFormat format, Path file) throws IOException {
        var context = ENVIRONMENT.context();
        return switch (format) {
            case OCM -> ocm(file).getData().getTrajectoryBlocks().get(0);
            case STK ->
                new STKEphemerisFileParser(
                                "id",
                                CentralBody.EARTH.mu(),
                                context.getTimeScales().getUTC(),
                                Map.of(
                                        STKCoordinateSystem.J2000,
                                        context.getFrames().getEME2000()))
                        .parse(new DataSource(file.toFile()))
                        .getSatellites()
                        .get("id")
                        .getSegments()
                        .get(0);
            default -> oem(file).getSegments().get(0);
        };
    }

    /**
     * Interpolates through as many states as the header asks for: their positions alone, which is Lagrange's method, or
     * their velocities too, as Orekit's own ephemeris does whatever the header says.
     */
    static Vector3D interpolate(
            List<TimeStampedPVCoordinates> states, int samples, AbsoluteDate date, boolean velocities) {
        int low = 0;
        for (int high = states.size() - 1; high - low > 1; ) {
            int middle = (low + high) / 2;
            if (states.get(middle).getDate().isAfter(date)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        int first = Math.max(0, Math.min(low + 1 - samples / 2, states.size() - samples));
        HermiteInterpolator polynomial = new HermiteInterpolator();
        for (TimeStampedPVCoordinates state : states.subList(first, first + samples)) {
            double[][] values = {
                state.getPosition().toArray(), state.getVelocity().toArray()
            };
            polynomial.addSamplePoint(
                    state.getDate().durationFrom(date), velocities ? values : new double[][] {values[0]});
        }
        return new Vector3D(polynomial.value(0));
    }

    private static ParserBuilder parsers() {
        return new ParserBuilder(ENVIRONMENT.context());
    }

    /** The parsers look up bodies that Orekit makes only from a JPL file. They need no more than these have. */
    private static Environment withStandInBodies() {
        Environment environment = Environment.builtIn();
        var bodies = (LazyLoadedCelestialBodies) environment.context().getCelestialBodies();
        for (String name : List.of(
                CelestialBodyFactory.EARTH,
                CelestialBodyFactory.SOLAR_SYSTEM_BARYCENTER,
                CelestialBodyFactory.MOON,
                CelestialBodyFactory.SUN)) {
            Map<String, Object> answers = Map.of(
                    "getName", name,
                    "getGM", CentralBody.EARTH.mu(),
                    "getInertiallyOrientedFrame",
                            environment.context().getFrames().getGCRF());
            CelestialBody body = (CelestialBody) Proxy.newProxyInstance(
                    CelestialBody.class.getClassLoader(),
                    new Class<?>[] {CelestialBody.class},
                    (self, method, arguments) -> answers.get(method.getName()));
            bodies.addCelestialBodyLoader(name, unused -> body);
        }
        return environment;
    }
}
