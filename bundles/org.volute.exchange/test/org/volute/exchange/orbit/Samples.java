package org.volute.exchange.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.function.Executable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Environment;
import org.volute.core.text.Epoch;

/** Ephemerides of a circle whose state is known in closed form, and the ways to read them. */
final class Samples {
    static final Environment ENVIRONMENT = Environment.builtIn();
    static final AbsoluteDate START = new AbsoluteDate(2030, 3, 1, 0, 0, 0.0, ENVIRONMENT.utc());
    static final double RADIUS = 7e6;
    static final double RATE = Math.sqrt(CentralBody.EARTH.mu() / (RADIUS * RADIUS * RADIUS));

    private Samples() {}

    /** The circle starts on the x axis, and its plane has cos i = 0.6. */
    static PVCoordinates circle(double time) {
        Vector3D ahead = new Vector3D(0, 0.6, 0.8);
        double cos = Math.cos(RATE * time);
        double sin = Math.sin(RATE * time);
        return new PVCoordinates(
                new Vector3D(RADIUS * cos, Vector3D.PLUS_I, RADIUS * sin, ahead),
                new Vector3D(-RADIUS * RATE * sin, Vector3D.PLUS_I, RADIUS * RATE * cos, ahead));
    }

    static String date(double time) {
        return Epoch.of(START.shiftedBy(time), ENVIRONMENT.utc()).toString();
    }

    /** A state's six numbers, in a unit of so many metres. */
    static String numbers(PVCoordinates state, double unit) {
        return numbers(state.getPosition(), unit) + numbers(state.getVelocity(), unit);
    }

    static String numbers(Vector3D vector, double unit) {
        return String.format(
                Locale.ROOT, " %.10f %.10f %.10f", vector.getX() / unit, vector.getY() / unit, vector.getZ() / unit);
    }

    /** A line for each minute from one to another. */
    static String minutes(int from, int to, IntFunction<String> atSecond) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(minute -> atSecond.apply(60 * minute) + "\n")
                .collect(Collectors.joining());
    }

    static ImportedState last(String text) throws ImportException {
        OrbitFile file = OrbitFile.parse(text, "f");
        return file.state(file.objects().get(0), ENVIRONMENT);
    }

    static ImportedState at(String text, double time) throws ImportException {
        OrbitFile file = OrbitFile.parse(text, "f");
        return file.stateAt(file.objects().get(0), START.shiftedBy(time), ENVIRONMENT);
    }

    /** Within a centimetre and 0.1 mm/s. */
    static void assertState(PVCoordinates expected, double time, ImportedState actual) {
        assertEquals(time, actual.epoch().durationFrom(START), 1e-9);
        assertEquals(0, expected.getPosition().distance(actual.eme2000().getPosition()), 1e-2);
        assertEquals(0, expected.getVelocity().distance(actual.eme2000().getVelocity()), 1e-4);
    }

    static void assertOnCircle(double time, ImportedState actual) {
        assertState(circle(time), time, actual);
    }

    static void assertNote(String words, ImportedState state) {
        assertTrue(state.notes().toString().contains(words), state.notes().toString());
    }

    static void assertRefused(String words, Executable reading) {
        String message = assertThrows(ImportException.class, reading).getMessage();
        assertTrue(message.contains(words), message);
    }
}
