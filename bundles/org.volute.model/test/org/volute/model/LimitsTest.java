package org.volute.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Objective;
import org.volute.core.TransferProblem;
import org.volute.model.scenario.Scenario;

/** Names, units and rules are those of docs/scenario.md. The limits stand on line 5. */
class LimitsTest {
    static final String ALL = """
            <limits maxAltitudeKm='40000' maxProtonFluence='3e11'/>
            <operations minBurnS='600' maxBurnS='7200' minCoastS='900' dutyCycle='0.5' eclipseMarginS='120' maxSlewDegH='180'>
              <outage start='2030-03-02T00:00:00Z' hours='12' everyDays='7'/>
              <outage start='2030-04-01' hours='48'/>
            </operations>""";

    private static final String GTO = "<keplerian perigeeAltitudeKm='250' apogeeAltitudeKm='35786' iDeg='7'/>";
    private static final String LEO = "<keplerian kind='mean' aKm='6900' iDeg='53'/>";

    static ScenarioDocument with(String limits) {
        return between(GTO, "<geostationary/>", limits);
    }

    private static ScenarioDocument between(String initial, String target, String limits) {
        return ScenarioDocument.parse("""
                <scenario xmlns='urn:volute:scenario:1' epoch='2030-03-01T00:00:00Z'>
                <spacecraft massKg='2000' thrustN='0.5' ispS='1800'/>
                <initial>%s</initial>
                <target>%s</target>
                %s</scenario>""".formatted(initial, target, limits), "a.volute");
    }

    private static void assertFinds(ScenarioDocument document, boolean error, String words) {
        List<String> messages = Samples.messages(document);
        assertEquals(1, messages.size(), messages.toString());
        assertTrue(messages.get(0).startsWith("a.volute:5: ") && messages.get(0).contains(words), messages.get(0));
        assertEquals(error, document.findings().get(0).isError());
    }

    @Test
    void theElementsBecomeTheProblemsLimitsInSi() throws Exception {
        TransferProblem problem = Samples.problem(with(ALL));
        Limits limits = problem.limits();
        assertEquals(List.of(Limit.values()), limits.active());
        assertArrayEquals(
                new double[] {600, 7200, 900, 0.5, 120, 0, Math.PI / 3600, 4e7, 3e15},
                limits.active().stream().mapToDouble(limits::get).toArray(),
                1e-15);
        assertEquals(
                List.of(new Bounds(86_400, 129_600), new Bounds(691_200, 734_400)),
                limits.outagesWithin(problem.departure().epoch(), 10 * Objective.DAY));
        assertEquals(List.of(), problem.provenance().warnings());
    }

    @Test
    void whatIsLeftOutOrLimitsNothingIsOff() throws Exception {
        assertEquals(Limits.NONE, Samples.problem(Samples.document()).limits());
        assertEquals(
                Limits.NONE,
                Samples.problem(with("<operations minBurnS='0' minCoastS='-0' dutyCycle='1'/>"))
                        .limits());
    }

    @Test
    void theDescriptionNamesEachLimit() throws Exception {
        String text = Scenarios.describe(with(ALL).scenario(), Samples.ENVIRONMENT);
        for (String line : List.of(
                "shortest burn at least 600 s",
                "duty cycle at most 0.5",
                "slew rate at most 180 deg/h",
                "proton fluence at most 3e11 per cm^2",
                "no thrust for 12 h from 2030-03-02T00:00:00Z, every 7 days",
                "no thrust for 48 h from 2030-04-01T00:00:00Z")) {
            assertTrue(text.contains(line + "\n"), text);
        }
    }

    /** A revolution in GEO takes 86,170 s by its mean size, and two tenths of that are 17,234 s. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <operations minBurnS='900' maxBurnS='600'/> | minBurnS is 900, but must be at most maxBurnS, 600.
            <operations dutyCycle='40'/> | did you mean 0.4?
            <operations dutyCycle='0'/> | dutyCycle is 0, but must be from 0.001 to 1.
            <operations maxSlewDegH='-1'/> | maxSlewDegH is -1
            <operations minBurnS='17300' dutyCycle='0.1'/> | must be at most 17234 s
            <objective maxDays='1'/><operations minBurnS='90000'/> | must be at most 86400 s
            <limits minAltitudeKm='200' maxAltitudeKm='200'/> | must be above minAltitudeKm, 200.
            <limits maxAltitudeKm='35750'/> | 35787 km, the height of the lowest apogee that the target allows
            <limits maxProtonFluence='0'/> | must be above 0
            <outage start='2030-03-02' hours='1'/> | It is a child of <operations>.
            """)
    void aContradictionIsRefusedWithItsLineAndWhatIsAllowed(String limits, String words) {
        assertFinds(with(limits), true, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0 | <outage start='soon' hours='1'/> | is not a date
            0 | <outage start='1900-01-01' hours='1'/> | 1950 to 2150
            0 | <outage start='2030-03-02'/> | hours is missing
            0 | <outage start='2030-03-02' hours='2.4' everyDays='0.1'/> | hours is 2.4, but must be below 2.4
            0 | <outage start='2030-03-02' hours='0.01' everyDays='0.001'/> | must be from 0.007
            0 | <outage start='2030-02-01' hours='9000'/> | no time to thrust within maxDays, 200
            50000 | <outage start='2030-03-01' hours='12' everyDays='1'/> | no time that long within maxDays, 200
            """)
    void anOutageThatCannotBeIsRefused(String burn, String outage, String words) {
        assertFinds(
                with("<objective maxDays='200'/><operations minBurnS='" + burn + "'>" + outage + "</operations>"),
                true,
                words);
    }

    @ParameterizedTest
    @CsvSource({"12, 1, 12:00, in a century", "0.12, 0.01, 00:07:12, in the first 500 days"})
    void outagesThatTakeTurnsForEverAreRefused(String hours, String period, String second, String words) {
        String outage = "<outage start='2030-03-01T%s' hours='" + hours + "' everyDays='" + period + "'/>";
        assertFinds(
                with("<operations>" + outage.formatted("00:00") + outage.formatted(second) + "</operations>"),
                true,
                words);
    }

    /** The truth is the core's own list of joined outages. */
    @Property(seed = "7", tries = 150)
    void outagesAreRefusedExactlyIfNoBurnFitsBetweenThem(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        StringBuilder outages = new StringBuilder();
        for (int i = random.nextInt(4); i >= 0; i--) {
            outages.append("<outage start='2030-%s' hours='%d' everyDays='%d'/>"
                    .formatted(
                            random.nextBoolean() ? "02-2" + random.nextInt(9) : "03-01T0" + random.nextInt(9) + ":00",
                            random.nextInt(1, 24),
                            random.nextInt(1, 4)));
        }
        ScenarioDocument document = with("<operations>" + outages + "</operations>");
        Assume.that(document.findings().isEmpty());
        TransferProblem free = Samples.problem(document);
        double widest = 0;
        double from = 0;
        for (Bounds outage : free.limits().outagesWithin(free.departure().epoch(), 5 * Objective.DAY)) {
            widest = Math.max(widest, outage.min() - from);
            from = outage.max();
        }
        widest = Math.max(widest, 5 * Objective.DAY - from);
        String limited = "<objective maxDays='5'/><operations minBurnS='%s'>" + outages + "</operations>";
        if (widest > 0) {
            assertEquals(List.of(), Samples.messages(with(limited.formatted(widest))));
            assertFinds(with(limited.formatted(widest + 1)), true, "minBurnS");
        }
    }

    /** By energy and angular momentum under J2, an equatorial GTO from its perigee turns back at 35,603 km. */
    @Test
    void theInitialApogeeIsTheRealOne() {
        String target = "<keplerian aKm='20000' e='0'/>";
        assertEquals(List.of(), Samples.messages(between(GTO, target, "<limits maxAltitudeKm='35620'/>")));
        assertFinds(between(GTO, target, "<limits maxAltitudeKm='35580'/>"), true, "the initial orbit's apogee");
    }

    /** The apogees are a (1 + e), or 2 a less the perigee, less the radius of 6378 km. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <geostationary/> | 35786
            <keplerian aKm='20000'/> | 13622
            <keplerian aKm='20000'/><bound name='e' min='0.1' max='0.5'/> | 15622
            <keplerian aKm='20000'/><bound name='perigeeAltitudeKm' max='12622'/> | 14622
            <keplerian kind='mean'/><bound name='perigeeAltitudeKm' min='20000'/> | 20000
            <keplerian kind='mean' apogeeAltitudeKm='25000' perigeeAltitudeKm='20000'/> | 25000
            """)
    void theTargetNeedsOnlyItsLowestApogee(String target, int apogee) {
        assertEquals(List.of(), Samples.messages(between(LEO, target, "<limits maxAltitudeKm='" + apogee + "'/>")));
        assertFinds(between(LEO, target, "<limits maxAltitudeKm='" + (apogee - 20) + "'/>"), true, "the target allows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <eclipse enabled='false'/><operations eclipseMarginS='60'/> | eclipseMarginS=60 does nothing
            <operations maxBurnS='600'/> | after only 10 s
            <operations><outage start='2030-02-28' hours='24'/></operations> | before the epoch
            <limits maxProtonFluence='1e9'/> | South Atlantic Anomaly
            """)
    void aLimitThatDoesLittleGetsAWarning(String limits, String words) {
        assertFinds(between(LEO, LEO.replace("6900", "7500"), limits), false, words);
    }

    @Test
    void aStudyVariesEveryOutageOrOneAlone() throws Exception {
        Scenario scenario = Variables.with(with(ALL).scenario(), "outage.hours", 6);
        scenario = Variables.with(Variables.with(scenario, "outage.2.startOffsetDays", 1.5), "outage.1.everyDays", 1);
        assertEquals(
                List.of("6 h from 2030-03-02T00:00:00Z, every 1 day", "6 h from 2030-04-02T12:00:00Z"),
                Scenarios.toProblem(scenario, Samples.ENVIRONMENT).limits().outages().stream()
                        .map(outage -> outage.describe(Samples.ENVIRONMENT.utc()))
                        .toList());
        assertFinds(
                with("<study><vary name='outage.3.hours' from='1' to='2' step='1'/></study>" + ALL),
                true,
                "has only 2 <outage>");
    }
}
