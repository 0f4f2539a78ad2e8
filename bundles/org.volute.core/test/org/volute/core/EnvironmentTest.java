package org.volute.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

class EnvironmentTest {
    private static final double AU_KM = 149_597_870.7;
    private static final double MOON_KM = 384_400;
    private static final int RECORD = 8 * (2 + 3 * 3 * 120);

    @TempDir
    Path folder;

    /** At the almanac's equinoxes and solstices the apparent Sun of date is at a multiple of 90° of longitude. */
    @ParameterizedTest
    @CsvSource({
        "2000-03-20T07:35:00, 0",
        "2010-09-23T03:09:00, 180",
        "2020-12-21T10:02:00, 270",
        "2024-06-20T20:51:00, 90"
    })
    void builtInSunKeepsTheSeasons(String utc, double longitudeDeg) {
        Environment environment = Environment.builtIn();
        AbsoluteDate date = new AbsoluteDate(utc, environment.utc());
        double longitude = Math.toRadians(longitudeDeg + 20.5 / 3600); // aberration
        double tilt = Math.toRadians(23.438);
        Vector3D expected = new Vector3D(
                Math.cos(longitude), Math.sin(longitude) * Math.cos(tilt), Math.sin(longitude) * Math.sin(tilt));
        Vector3D sun = environment.sun().getPosition(date, environment.frame(Axes.TOD, date));
        assertEquals(0, Math.toDegrees(Vector3D.angle(sun, expected)), 0.01);
    }

    /** Precession in declination is 20.04" a year, and nutation moves the pole by less than 10". */
    @Test
    void todIsFrozenAtItsEpoch() {
        Environment environment = Environment.builtIn();
        AbsoluteDate epoch = new AbsoluteDate(2030, 1, 1, environment.utc());
        Vector3D pole = environment
                .frame(Axes.TOD, epoch)
                .getStaticTransformTo(environment.frame(Axes.EME2000, epoch), epoch.shiftedBy(1e9))
                .transformVector(Vector3D.PLUS_K);
        assertEquals(30 * 20.04, 3600 * Math.toDegrees(Vector3D.angle(pole, Vector3D.PLUS_K)), 10);
    }

    @Test
    void aFolderAddsNewerLeapSecondsAndKeepsTheOlderOnes() throws IOException {
        Files.writeString(
                folder.resolve("tai-utc.dat"),
                " 2031 JAN  1 =JD 2462867.5  TAI-UTC=  38.0       S + (MJD - 41317.) X 0.0      S\n");
        Environment environment = Environment.fromFolder(folder);
        assertEquals(37, taiMinusUtc(environment, 2030));
        assertEquals(38, taiMinusUtc(environment, 2032));
        assertEquals(37, taiMinusUtc(Environment.builtIn(), 2032));
        assertTrue(
                environment.sources().get(0).contains("2031-01-01"),
                environment.sources().get(0));
    }

    @Test
    void theSunComesFromJplWhereAFileCoversTheDateAndSaysSo() throws IOException {
        Files.write(folder.resolve("unxp2030.440"), ephemeris());
        Environment environment = Environment.fromFolder(folder);
        AbsoluteDate inside = new AbsoluteDate(2030, 1, 10, environment.utc());
        AbsoluteDate outside = inside.shiftedBy(100 * 86_400.0);
        var gcrf = environment.context().getFrames().getGCRF();

        assertEquals(0, environment.sun().getPosition(inside, gcrf).distance(new Vector3D(1e3 * AU_KM, 0, 0)), 1);
        Environment builtIn = Environment.builtIn();
        assertEquals(
                builtIn.sun().getPosition(outside, builtIn.frame(Axes.EME2000, outside)),
                environment.sun().getPosition(outside, environment.frame(Axes.EME2000, outside)));

        String covered = environment.sources(inside, inside.shiftedBy(86_400)).get(1);
        assertTrue(covered.contains("DE440") && !covered.contains("built-in"), covered);
        assertTrue(environment.warning(inside, inside.shiftedBy(86_400)).isEmpty());
        String partly = environment.sources(inside, outside).get(1);
        assertTrue(partly.contains("DE440") && partly.contains("built-in"), partly);
        assertTrue(environment.warning(inside, outside).orElseThrow().contains("built-in Sun"));
        assertFalse(environment.sources(outside, outside).get(1).contains("DE440"));
    }

    /** Geocentric positions (km, ICRF) from JPL's DE405, at Julian dates in TDB. */
    @ParameterizedTest
    @CsvSource({
        "2451545.00, -291608, -266717, -76102",
        "2454828.75, 102765, -353845, -170208",
        "2458112.50, 382238, -74684, -52607",
        "2461396.25, 197775, 265089, 150008",
        "2464680.00, -255854, 240399, 96277"
    })
    void theBuiltInMoonFollowsJpl(double julianDate, double x, double y, double z) {
        Environment environment = Environment.builtIn();
        AbsoluteDate date =
                environment.context().getTimeScales().getJ2000Epoch().shiftedBy((julianDate - 2_451_545) * 86_400);
        Vector3D expected = new Vector3D(1e3 * x, 1e3 * y, 1e3 * z);
        Vector3D moon = environment
                .moon()
                .getPosition(date, environment.context().getFrames().getGCRF());
        assertEquals(0, Math.toDegrees(Vector3D.angle(moon, expected)), 0.02);
        assertEquals(expected.getNorm(), moon.getNorm(), 30e3);
    }

    @Test
    void theMoonComesFromJplTooAndIsNamedOnlyWhereItActs() throws IOException {
        Files.write(folder.resolve("unxp2030.440"), ephemeris());
        Environment environment = Environment.fromFolder(folder);
        AbsoluteDate inside = new AbsoluteDate(2030, 1, 10, environment.utc());
        AbsoluteDate outside = inside.shiftedBy(100 * 86_400.0);
        Vector3D moon = environment
                .moon()
                .getPosition(inside, environment.context().getFrames().getGCRF());
        assertEquals(0, moon.distance(new Vector3D(0, 1e3 * MOON_KM, 0)), 1);

        Forces pull = new Forces(false, true, 0, Optional.empty(), Optional.empty(), List.of());
        assertEquals(environment.sources(inside, inside), environment.sources(inside, inside, Forces.NONE));
        assertTrue(environment.sources(inside, inside, pull).get(3).startsWith("Moon: JPL DE440"));
        assertTrue(environment.warning(inside, outside, pull).orElseThrow().contains("Sun and Moon are used"));
        assertFalse(environment.warning(inside, outside).orElseThrow().contains("Moon"));
    }

    /** The expected zonals are Orekit's constants for EGM96, which have nine digits. */
    @Test
    void theZonalsAreEgm96sAndFollowTheRadius() {
        double radius = Constants.EGM96_EARTH_EQUATORIAL_RADIUS;
        CentralBody own = new CentralBody(4e14, radius, 0, 0, 0).withEgm96Zonals(8);
        assertEquals(-Constants.EGM96_EARTH_C20, own.j2(), 1e-12);
        assertEquals(-Constants.EGM96_EARTH_C30, own.j3(), 1e-14);
        assertEquals(-Constants.EGM96_EARTH_C40, own.j4(), 1e-14);
        CentralBody large = new CentralBody(4e14, 2 * radius, 0, 0, 1).withEgm96Zonals(3);
        assertEquals(new CentralBody(4e14, 2 * radius, own.j2() / 4, own.j3() / 8, 0), large);
    }

    @Test
    void aFolderWithOnlyEgm96GivesTheDegreesThatItHasWhole() throws IOException {
        assertEquals(8, Environment.builtIn().gravityDegree());
        assertDegreeRefused(Environment.builtIn(), 9, "only to degree 8");

        // Made-up terms after the true C20, cut short in degree 11.
        StringBuilder text = new StringBuilder("2 0 -0.484165371736E-03 0 0 0\n");
        for (int n = 2; n <= 11; n++) {
            for (int m = n == 2 ? 1 : 0; m <= Math.min(n, 10); m++) {
                text.append(n + " " + m + " " + n + "E-09 " + m + "E-09 0 0\n");
            }
        }
        Files.writeString(folder.resolve("egm96_to360.ascii"), text);
        Environment environment = Environment.fromFolder(folder);
        assertEquals(10, environment.gravityDegree());
        var terms = environment.gravityField(10).onDate(AbsoluteDate.ARBITRARY_EPOCH);
        assertEquals(10e-9, terms.getNormalizedCnm(10, 7));
        assertEquals(7e-9, terms.getNormalizedSnm(10, 7));
        assertDegreeRefused(environment, 11, "egm96_to360.ascii goes to degree 10");
    }

    @Test
    void aDamagedEgm96FileMattersOnlyBeyondTheBuiltInDegree() throws IOException {
        Files.writeString(folder.resolve("egm96_to360.ascii"), "<html>Not found</html>\n");
        Environment environment = Environment.fromFolder(folder);
        assertEquals(8, environment.gravityField(8).getMaxOrder());
        assertDegreeRefused(environment, 9, "egm96_to360.ascii is damaged");
    }

    private static void assertDegreeRefused(Environment environment, int degree, String words) {
        String message = assertThrows(IllegalArgumentException.class, () -> environment.gravityField(degree))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aMissingEmptyOrCutFolderIsRefusedAtOnce() throws IOException {
        assertRefused(folder.resolve("nowhere"), "no such folder");
        assertRefused(folder, "no leap seconds");
        Files.write(folder.resolve("unxp2030.440"), Arrays.copyOf(ephemeris(), 4 * RECORD + 100));
        assertRefused(folder, "unxp2030.440 is not a whole JPL ephemeris");
    }

    private static void assertRefused(Path path, String words) {
        String message = assertThrows(IOException.class, () -> Environment.fromFolder(path))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    private static double taiMinusUtc(Environment environment, int year) {
        return new AbsoluteDate(year, 6, 1, environment.utc())
                .durationFrom(new AbsoluteDate(
                        year, 6, 1, environment.context().getTimeScales().getTAI()));
    }

    /** A JPL file for three spans of 32 days from 2030-01-01, in which the Sun stands on the x axis and the Moon on y. */
    private static byte[] ephemeris() {
        double start = 2_462_502.5;
        ByteBuffer file = ByteBuffer.allocate(5 * RECORD);
        String[] names = {"GMS", "GM1", "GM2", "GMB", "GM4", "GM5", "GM6", "GM7", "GM8", "GM9"};
        for (int i = 0; i < names.length; i++) {
            file.put(252 + 6 * i, names[i].getBytes(StandardCharsets.US_ASCII));
            file.putDouble(RECORD + 8 * i, 1e-9);
        }
        file.position(2652);
        file.putDouble(start).putDouble(start + 96).putDouble(32).putInt(names.length);
        file.putDouble(AU_KM).putDouble(81.3).putInt(2840, 440);
        int[] bodies = {2, 9, 10}; // the Earth-Moon barycentre, the Moon and the Sun, with 120 coefficients an axis
        for (int i = 0; i < bodies.length; i++) {
            file.position(2696 + 12 * bodies[i]);
            file.putInt(3 + 360 * i).putInt(120).putInt(1);
        }
        for (int body = 0; body < 12; body++) {
            if (file.getInt(2696 + 12 * body) == 0) {
                file.putInt(2696 + 12 * body, 3);
            }
        }
        for (int span = 0; span < 3; span++) {
            int at = (2 + span) * RECORD;
            file.putDouble(at, start + 32 * span).putDouble(at + 8, start + 32 * (span + 1));
            file.putDouble(at + 8 * (2 + 720), AU_KM);
            file.putDouble(at + 8 * (2 + 360 + 120), MOON_KM);
            file.putDouble(at + 8 * (2 + 120), MOON_KM / (1 + 81.3)); // keeps the Earth at the origin
        }
        return file.array();
    }
}
