package org.volute.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.volute.core.ForceEffect;
import org.volute.core.Forces;
import org.volute.core.LimitRecord;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferResult;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
    private static String html(Status status, Trajectory table, String text) {
        return Report.prepare(Circle.problem(text), table).html(Circle.result(status, table, text));
    }

    /** The body is written so that it is XML too, which gives us a strict parser. */
    private static Document body(String html) throws Exception {
        String body = html.substring(html.indexOf("<body>"), html.indexOf("</html>"));
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(body)));
    }

    /** Runs in the JVM that {@link #needsNoGraphicsModule} starts. */
    public static void main(String[] args) {
        System.out.print(html(Status.OPTIMAL, Circle.table(40), "Plain").length());
    }

    @Test
    void needsNoGraphicsModule() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "--limit-modules",
                        "java.base",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String printed = new String(child.getInputStream().readAllBytes(), "US-ASCII");
        assertEquals(0, child.waitFor());
        assertEquals(html(Status.OPTIMAL, Circle.table(40), "Plain").length(), Integer.parseInt(printed));
    }

    @Test
    void showsTheFiguresTheMeshesAndTimesAcrossALeapSecond() throws Exception {
        String text = body(html(Status.OPTIMAL, Circle.table(3), "Plain"))
                .getDocumentElement()
                .getTextContent();
        // The first eclipse ends (π + half) / rate = 4611.6 s after 23:00:00, and one of those seconds is the leap.
        assertEquals(4611.6, (Math.PI + Circle.HALF_ECLIPSE) / Circle.RATE, 0.1);
        for (String expected : List.of("115.74", "169.33", "2.685", "4.76e−6", "130\u202f117", "2017-01-01 00:16:51")) {
            assertTrue(text.contains(expected), expected);
        }
    }

    @Test
    void onlyAnOptimumSaysSo() {
        for (Status status : Status.values()) {
            String html = html(status, Circle.table(1), "Plain");
            assertEquals(status == Status.OPTIMAL, html.contains("Optimal and verified"));
            assertEquals(status != Status.OPTIMAL && status != Status.GUESS, html.contains("must not be flown"));
        }
    }

    @Test
    void theUsersTextStaysText() throws Exception {
        String name = "</title><script>alert('x')</script> & \"Zürich\" 東京";
        String html = html(Status.OPTIMAL, Circle.table(1), name);
        assertEquals(name, body(html).getElementsByTagName("h1").item(0).getTextContent());
        for (String outside : List.of("<script", "src=", "href=", "url(", "@import")) {
            assertFalse(html.contains(outside), outside);
        }
    }

    @Test
    void everyLocaleGivesTheSamePage() {
        String expected = html(Status.OPTIMAL, Circle.table(2), "Plain");
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, html(Status.OPTIMAL, Circle.table(2), "Plain"), tag);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void thePageStopsGrowingWithTheTransfer() {
        String longer = html(Status.OPTIMAL, Circle.table(4000), "Plain");
        assertTrue(longer.length()
                < 1.2 * html(Status.OPTIMAL, Circle.table(1100), "Plain").length());
        assertTrue(longer.contains("All are in burns.csv"));
    }

    @Property(tries = 150, seed = "3")
    void theWreckOfAFailedRunStillGivesASoundPage(@ForAll @IntRange(max = 130) int rows, @ForAll long seed)
            throws Exception {
        Random random = new Random(seed * 7919 + rows);
        double[] wild = {Double.NaN, Double.POSITIVE_INFINITY, 0, -1, 1e30, -1e300, 1e-300};
        double share = random.nextBoolean() ? 0.002 : 0.3;
        Trajectory sound = Circle.table(2.1);
        Trajectory.Builder wreck = new Trajectory.Builder();
        for (int i = 0; i < rows; i++) {
            double[] row = new double[Trajectory.WIDTH];
            for (Column column : Column.values()) {
                row[column.ordinal()] =
                        random.nextDouble() < share ? wild[random.nextInt(wild.length)] : sound.get(i, column);
            }
            wreck.add(row);
        }
        String html = html(Status.FAILED, wreck.build(), "Plain");
        assertTrue(body(html).getElementsByTagName("svg").getLength() >= 3);
        assertFalse(html.contains("NaN") || html.contains("Infinity"));
    }

    @Test
    void refusesTheResultOfAnotherTrajectory() {
        Report report = Report.prepare(Circle.problem(""), Circle.table(1));
        assertThrows(
                IllegalArgumentException.class, () -> report.html(Circle.result(Status.OPTIMAL, Circle.table(1), "")));
    }

    @Test
    void saysWhatEachForceIsWorthAndKeepsAForcesWordsAsText() throws Exception {
        Trajectory table = Circle.table(3);
        TransferResult plain = Circle.result(Status.OPTIMAL, table, "Plain");
        TransferResult result = new TransferResult(
                plain.status(),
                plain.message(),
                table,
                plain.figures(),
                plain.verification(),
                plain.effort(),
                List.of(),
                plain.search(),
                List.of(
                        new ForceEffect("moon", "Moon", 8.76, 58.2),
                        new ForceEffect("<i>", "<b>Vent", 0.5, Double.NaN)),
                LimitRecord.NONE);
        Forces forces = new Forces(
                false,
                true,
                0,
                Optional.empty(),
                Optional.empty(),
                List.of(new Forces.Contributed("<i>", Map.of("<u>", "<script>"))));
        String html = Report.prepare(Circle.problem("Plain").with(Circle.BODY, forces), table)
                .html(result);
        String text = body(html).getDocumentElement().getTextContent();
        assertTrue(text.contains("MoonPoint mass8.858") && text.contains("<b>Vent<i>, <u> <script>0.50–"), text);
    }
}
