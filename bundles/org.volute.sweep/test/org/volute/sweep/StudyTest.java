package org.volute.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.volute.core.Bounds;
import org.volute.core.Objective;
import org.volute.model.ScenarioException;

class StudyTest {
    private static void refused(String part, String scenario, String... ranges) {
        String message = assertThrows(ScenarioException.class, () -> Toy.studyOf(scenario, ranges))
                .getMessage();
        assertTrue(message.contains(part), message);
    }

    /** The expected values are counted in whole hundredths, where nothing rounds. */
    @Property(seed = "7", tries = 200)
    void valuesAreTheDecimalsThatWereTyped(
            @ForAll @IntRange(min = -9999, max = 9999) int from,
            @ForAll @IntRange(min = 1, max = 500) int stride,
            @ForAll @IntRange(min = 1, max = 300) int steps,
            @ForAll boolean falling)
            throws Exception {
        int step = falling ? -stride : stride;
        Range range = Range.of("initial.raanDeg", from / 100.0, (from + steps * step) / 100.0, step / 100.0);
        assertEquals(steps + 1, range.size());
        for (int i = 0; i <= steps; i++) {
            assertEquals((from + i * step) / 100.0, range.value(i));
        }
        assertEquals(range.toString(), Range.parse(range.toString()).toString());
    }

    @Test
    void theLastRangeRunsFastest() throws Exception {
        Study study = Toy.study("spacecraft.thrustN=0.3:0.5:0.1", "epochOffsetDays=0:10:10");
        assertEquals(6, study.size());
        assertEquals("spacecraft.thrustN=0.4 epochOffsetDays=10", study.describe(3));
        assertEquals(0.4, study.problem(3).spacecraft().thrust());
        assertEquals(
                864_000,
                study.problem(3)
                        .departure()
                        .epoch()
                        .durationFrom(study.problem(0).departure().epoch()));
    }

    @Test
    void aFixedTimeOfFlightStaysFixedAndTheUserIsTold() throws Exception {
        String fixed = Toy.SCENARIO.replace("maxDays", "minDays=\"150\" maxDays");
        for (String bound : List.of("objective.maxDays", "objective.minDays")) {
            Study study = Toy.studyOf(fixed, bound + "=120:180:60");
            for (int i = 0; i < 2; i++) {
                double seconds = (120 + 60 * i) * Objective.DAY;
                assertEquals(
                        new Bounds(seconds, seconds),
                        study.problem(i).objective().duration());
            }
            assertTrue(study.notes().get(0).contains("stays fixed"));
        }
        Study free = Toy.study("objective.maxDays=120:180:60");
        assertFalse(free.problem(0).objective().duration().isFixed());
        assertEquals(List.of(), free.notes());
    }

    @Test
    void aStepThatMissesTheEndIsNoted() throws Exception {
        assertEquals(
                List.of("objective.maxDays ends at 127, as the next step would pass 130."),
                Toy.study("objective.maxDays=120:130:7").notes());
    }

    @Test
    void theScenariosOwnStudyRunsUnlessRangesAreGiven() throws Exception {
        String own = Toy.SCENARIO.replace(
                "</scenario>",
                "<study><vary name=\"initial.iDeg\" from=\"0\" to=\"20\" step=\"5\"/></study></scenario>");
        assertEquals("initial.iDeg=20", Toy.studyOf(own).describe(4));
        Study other = Toy.studyOf(own, "spacecraft.ispS=1000:2000:1000");
        assertEquals("spacecraft.ispS=2000", other.describe(1));
        assertEquals(2, Study.of(other.document(), List.of(), Optional.empty()).size());
        refused("toy.volute:7", own.replace("from=\"0\"", ""));
        refused("has no <study>", Toy.SCENARIO);
    }

    @Test
    void aPointsFileIsTheUsersTextWithItsValues() throws Exception {
        assertEquals(
                Toy.SCENARIO.replace("thrustN=\"0.5\"", "thrustN=\"0.7\""),
                Toy.study("spacecraft.thrustN=0.6:0.7:0.1").scenario(1).text());
    }

    @Test
    void aRangeMaySupplyWhatTheScenarioLacks() throws Exception {
        String open = Toy.SCENARIO.replace(" maxDays=\"150\"", "");
        assertEquals(3, Toy.studyOf(open, "objective.maxDays=120:140:10").size());
        refused("toy.volute:6", open, "spacecraft.ispS=1000:2000:1000");
        refused("toy.volute:3", Toy.SCENARIO.replace("ispS", "colour=\"red\" ispS"), "objective.maxDays=120:140:10");
    }

    @Test
    void aGridPastTheLimitIsRefused() throws Exception {
        assertEquals(
                Study.MAX_POINTS,
                Toy.study("initial.raanDeg=1:100:1", "epochOffsetDays=1:1000:1").size());
        refused(
                "100,100 points, but the limit is 100,000",
                Toy.SCENARIO,
                "initial.raanDeg=1:100:1",
                "epochOffsetDays=0:1000:1");
        refused("the limit is 100,000", Toy.SCENARIO, "initial.e=-1e308:1e308:1e-300");
    }

    @Test
    void badRangesSayWhatIsWrong() {
        refused("NAME=FROM:TO:STEP", Toy.SCENARIO, "initial.e=0:1");
        refused("TO has a decimal comma", Toy.SCENARIO, "initial.e=0:0,5:0.1");
        refused("Did you mean spacecraft.thrustN?", Toy.SCENARIO, "thrustN=1:2:1");
        refused("must be above 0", Toy.SCENARIO, "initial.iDeg=1:2:0");
        refused("must be below 0", Toy.SCENARIO, "initial.iDeg=2:1:1");
        refused("varied twice", Toy.SCENARIO, "initial.iDeg=1:2:1", "initial.iDeg=1:2:1");
        refused("one set of elements", Toy.SCENARIO, "initial.pKm=12000:13000:1000", "initial.e=0.1:0.2:0.1");
        refused("cannot be varied together", Toy.SCENARIO, "objective.maxDays=1:2:1", "objective.days=1:2:1");
        refused("No point of the study is valid", Toy.SCENARIO, "spacecraft.thrustN=-3:0:1");
    }
}
