package org.volute.exchange.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferResult;
import org.volute.exchange.RunFolder;
import org.volute.exchange.SavedRun;

/** What the files hold. The expected numbers are those that {@link SampleRuns} put in, in the files' units. */
class RunFilesTest {
    @TempDir
    Path folder;

    private JsonObject summary() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
    }

    private void edit(String name, UnaryOperator<String> change) throws IOException {
        Files.writeString(folder.resolve(name), change.apply(Files.readString(folder.resolve(name))));
    }

    private void assertRefused(String name, UnaryOperator<String> change, String reason) throws IOException {
        String before = Files.readString(folder.resolve(name));
        edit(name, change);
        String message =
                assertThrows(IOException.class, () -> RunFolder.read(folder)).getMessage();
        assertTrue(message.contains(reason), message);
        Files.writeString(folder.resolve(name), before);
    }

    @Test
    void aRunReadsBackAsItWasWritten() throws IOException {
        TransferResult written = SampleRuns.optimal(SampleRuns.table(3000));
        SampleRuns.write(folder, written);
        SavedRun run = RunFolder.read(folder);
        TransferResult read = run.result();

        assertEquals(SampleRuns.NAME, run.name());
        assertEquals("3000", new String(run.scenario().bytes(), StandardCharsets.UTF_8));
        assertEquals("mine.volute", run.scenario().origin());
        assertEquals(3, run.sources().size());
        assertEquals(SampleRuns.optimal(read.trajectory()), read);
        for (Column column : Column.values()) {
            CsvColumn format = CsvColumn.valueOf(column.name());
            assertEquals(column.ordinal(), format.ordinal());
            double rounding = 0.6 * format.unit * Math.pow(10, -format.decimals);
            for (int row = 0; row < 3000; row++) {
                assertEquals(
                        written.trajectory().get(row, column), read.trajectory().get(row, column), rounding);
            }
        }
        assertEquals(written.figures(), RunFolder.readSummary(folder).result().figures());
    }

    @Test
    void theFilesHaveTheNamesAndUnitsThatScriptsRelyOnInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            SampleRuns.write(folder, SampleRuns.optimal(SampleRuns.table(100)));
        } finally {
            Locale.setDefault(before);
        }
        JsonObject expected = JsonParser.parseString("""
                {"status": "optimal", "days": 1.5, "fuelKg": 0.04, "deltaVKmS": 0.75, "revolutions": 1.25,
                 "finalLongitudeDeg": 180, "lowestAltitudeKm": 1621, "meshError": 4e-6, "nodes": 12, "iterations": 9,
                 "solver": "riccati", "threads": 2, "seconds": 0.25, "warnings": ["No drag."], "frame": "EME2000",
                 "epoch": "2030-01-01T00:00:00Z"}""").getAsJsonObject();
        for (String key : expected.keySet()) {
            assertEquals(expected.get(key), summary().get(key), key);
        }
        assertTrue(summary().getAsJsonObject("verification").get("passed").getAsBoolean());
        assertEquals(
                List.of(
                        "t_s,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s,mass_kg,eta,shadow,q_r,q_t,q_n,"
                                + "sun_x_km,sun_y_km,sun_z_km,swept_rad",
                        "0,8000,0,0,0,7.058686508,0,1000,1,1,0,0.8,-0.6,150000000,0,0,0"),
                Files.readAllLines(folder.resolve("trajectory.csv")).subList(0, 2));

        // The throttle falls through 0.05 at 59.95 minutes. asin(0.6) is 36.87°.
        String burn = Files.readAllLines(folder.resolve("burns.csv")).get(1);
        assertTrue(burn.startsWith("1,2030-01-01T00:00:00.000Z,2030-01-01T00:59:57.000Z,0,3597,3597,"), burn);
        assertTrue(burn.contains(",0,0,-36.87,-36.87,"), burn);
        assertEquals(
                3597,
                summary().getAsJsonObject("operations").get("shortestBurnS").getAsDouble(),
                1e-6);
    }

    /** The orbit is a circle of 8,000 km, and the thrust, 0.8 of it along the track, turns at 0.8 of its rate of 182.0°/h. */
    @Test
    void theSummaryAndTheReportSayWhichLimitsBindAndWhatTheyCost() throws IOException {
        SampleRuns.write(folder, SampleRuns.optimal(SampleRuns.table(100)));

        assertEquals(
                JsonParser.parseString("""
                {"key": "maxAltitudeKm", "label": "Highest altitude", "unit": "km", "allowed": 1630, "reached": 1622,
                 "free": 1700, "binds": true}"""), summary().getAsJsonArray("limits").get(1));
        JsonObject free = summary().getAsJsonObject("freeTransfer");
        assertEquals(0.5, free.get("extraDays").getAsDouble(), 1e-12);
        assertEquals(0.01, free.get("extraFuelKg").getAsDouble(), 1e-12);
        assertEquals(1621.863, summary().get("highestAltitudeKm").getAsDouble(), 0.001);
        assertEquals(
                0.8 * 182.0,
                summary().getAsJsonObject("operations").get("slewRateDegH").getAsDouble(),
                0.1);
        assertEquals(0, summary().getAsJsonObject("geoPasses").get("count").getAsInt());
        assertTrue(Files.readString(folder.resolve("report.html"))
                .contains("The limits cost +0.5000\u00a0days (+50.00\u00a0%)"));
        assertEquals(
                SampleRuns.optimal(Trajectory.EMPTY).limits(),
                RunFolder.read(folder).result().limits());
    }

    @Test
    void theSummaryHasBothKindsOfElementsAtBothEndsAndTheIgnoredEclipses() throws IOException {
        SampleRuns.write(folder, SampleRuns.optimal(SampleRuns.table(100)));
        for (String end : List.of("initial", "arrival")) {
            JsonObject osculating = summary().getAsJsonObject(end).getAsJsonObject("osculating");
            JsonObject mean = summary().getAsJsonObject(end).getAsJsonObject("mean");
            assertEquals(
                    "[aKm, e, iDeg, raanDeg, argPeriapsisDeg, trueAnomalyDeg, perigeeAltitudeKm, apogeeAltitudeKm]",
                    mean.keySet().toString());
            assertEquals(8000 - 6378.137, osculating.get("apogeeAltitudeKm").getAsDouble(), 1e-6);
            // Over the equator J2 pulls harder, so Kepler's speed gives a mean eccentricity of 1.5 J2 (R/a)².
            assertEquals(1.032e-3, mean.get("e").getAsDouble(), 1e-5);
        }
        assertTrue(summary().get("arrivalLongitudeDeg").isJsonNull());
        assertTrue(summary().get("arrivalLtan").isJsonNull());
        assertEquals(2, Files.readAllLines(folder.resolve("eclipses.csv")).size(), "the header, and one midnight");
    }

    @Test
    void whatIsNotANumberIsNull() throws IOException {
        SampleRuns.write(folder, SampleRuns.failed());
        String text = Files.readString(folder.resolve("summary.json"));
        assertFalse(text.contains("NaN") || text.contains("Infinity"));
        assertTrue(summary()
                .getAsJsonObject("arrival")
                .getAsJsonObject("mean")
                .get("aKm")
                .isJsonNull());
        assertTrue(
                summary().get("days").isJsonNull() && summary().get("meshError").isJsonNull());
        assertEquals(
                SampleRuns.failed().verification(),
                RunFolder.read(folder).result().verification());
        assertTrue(RunFolder.read(folder).result().figures().isEmpty());
    }

    @Test
    void closeRowsLateInALongTransferStayApartAndWildValuesSurvive() throws IOException {
        double[] row = new double[Trajectory.WIDTH];
        Trajectory.Builder table = new Trajectory.Builder();
        for (int i = 0; i < 2; i++) {
            row[Column.TIME.ordinal()] = 9e8 + i * 9e-6;
            row[Column.ANGLE.ordinal()] = 62_831 + i * 1e-8;
            row[Column.X.ordinal()] = i == 0 ? Double.NaN : -1e300;
            table.add(row);
        }
        SampleRuns.write(folder, SampleRuns.optimal(table.build()));
        Trajectory read = RunFolder.read(folder).result().trajectory();
        assertEquals(9e-6, read.last(Column.TIME) - read.get(0, Column.TIME), 3e-7);
        assertEquals(1e-8, read.last(Column.ANGLE) - read.get(0, Column.ANGLE), 2e-11);
        assertEquals(Double.NaN, read.get(0, Column.X));
        assertEquals(-1e300, read.last(Column.X), 1e285);
    }

    @Property(tries = 3000, seed = "6")
    void aNumberIsWrittenToWithinHalfItsLastDecimal(@ForAll long seed, @ForAll @IntRange(max = 12) int decimals) {
        Random random = new Random(seed * 7919 + decimals);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(-14, 22));
        CsvBuffer buffer = new CsvBuffer().number(value, decimals);
        buffer.endRow();
        String text = new String(buffer.drain(), StandardCharsets.US_ASCII).strip();
        double error =
                new BigDecimal(text).subtract(new BigDecimal(value)).abs().doubleValue();
        assertTrue(error <= 0.5 * Math.pow(10, -decimals) + Math.ulp(value), text + " for " + value);
    }

    @Test
    void windowsLineEndingsChangeNothing() throws IOException {
        SampleRuns.write(folder, SampleRuns.optimal(SampleRuns.table(2000)));
        for (String name : SampleRuns.names(folder)) {
            edit(name, text -> text.replace("\n", "\r\n"));
        }
        assertEquals(2000, RunFolder.read(folder).result().trajectory().size());
    }

    @Test
    void aDamagedOrEditedRunIsRefusedWithTheReason() throws IOException {
        SampleRuns.write(folder, SampleRuns.optimal(SampleRuns.table(100)));
        String changed = "trajectory.csv has changed";
        assertRefused("trajectory.csv", text -> text.replaceFirst(",0.8,", ",0.9,"), changed);
        assertRefused("trajectory.csv", text -> text.substring(0, text.length() / 2), changed);
        assertRefused("trajectory.csv", text -> text.replace(',', ';'), changed);
        assertRefused("trajectory.csv", text -> "x".repeat(200_000), changed);
        assertRefused("trajectory.csv", text -> "\n".repeat(200_000), changed);
        assertRefused("scenario.volute", text -> text + " ", "scenario.volute has changed");
        assertRefused("summary.json", text -> text.substring(0, 99), "not valid JSON");
        assertRefused("summary.json", text -> "[".repeat(100_000), "not valid JSON");
        assertRefused("summary.json", text -> text.replace("\"formatVersion\": 1", "\"formatVersion\": 2"), "newer");
        assertRefused(
                "summary.json", text -> text.replace("\"days\": 1.5", "\"days\": []"), "\"days\" must be a number");
        assertRefused("summary.json", text -> text.replace("\"value\": 0.5", "\"value\": 5"), "\"verification\" must");
        assertRefused(
                "summary.json", text -> text.replace("\"scenario.volute", "\"../scenario.volute"), "\"file\" must");
        Files.delete(folder.resolve("trajectory.csv"));
        assertRefused("summary.json", text -> text, "trajectory.csv is missing");
    }
}
