package org.volute.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.sweep.figure.Figure;
import org.volute.sweep.figure.Figure.Mark;
import org.volute.sweep.figure.Gallery;
import org.volute.sweep.figure.Scale;
import org.volute.sweep.figure.Scale.Tick;

class PicturesTest {
    private static final LocalDateTime ORIGIN = LocalDateTime.of(2030, 3, 22, 0, 0);

    @TempDir
    Path root;

    private List<Figure> figures(String... ranges) throws Exception {
        Study study = Toy.study(ranges);
        return Gallery.of(study, new Toy().run(root, study, 1));
    }

    @Test
    void aTimeOfFlightGivesTheFrontWithItsMissesOnTheAxis() throws Exception {
        Figure front = figures("objective.days=90:120:10").get(0);
        assertEquals("Time-fuel front", front.title());
        List<Mark> marks = front.series().get(0).marks();
        assertEquals(List.of(100.0, 110.0, 120.0), marks.stream().map(Mark::x).toList());
        assertEquals(Toy.best(110), marks.get(1).y(), 1e-6);
        assertEquals(
                List.of(false, true, true), marks.stream().map(Mark::joined).toList());
        assertEquals(90, front.misses().get(0).x());

        double across = front.x().share(110);
        double up = front.y().share(Toy.best(110));
        assertEquals(Optional.of(marks.get(1)), front.markAt(across + 0.01, up, 0.02, 0.02));
        assertEquals(Optional.empty(), front.markAt(across + 0.03, up, 0.02, 0.02));
    }

    @Test
    void launchDatesAreMarkedAsDates() throws Exception {
        List<Tick> ticks = figures("epochOffsetDays=0:360:30").get(0).x().ticks(14);
        // The scenario starts on 1 March, and March and April have 61 days.
        assertEquals(List.of(new Tick(0, "2030-03"), new Tick(61, "2030-05")), ticks.subList(0, 2));
    }

    @Test
    void twoVariablesGiveAHeatMapWhoseCellsAreTheirPoints() throws Exception {
        Figure map = figures("spacecraft.massKg=1000:1200:100", "objective.days=130:90:-10")
                .get(0);
        assertEquals(15, map.marks().count());
        Mark cell = map.markAt(0.6, 0.95, 0, 0).orElseThrow();
        assertEquals(6, cell.point().number());
        assertEquals(1.1 * Toy.best(130), cell.value(), 1e-6);
        assertEquals(3, map.misses().size());
    }

    @Test
    void withThreeVariablesACellShowsItsBestPoint() throws Exception {
        Figure fuel = figures("spacecraft.ispS=1000:2000:1000", "initial.iDeg=0:5:5", "objective.days=90:130:20")
                .get(0);
        assertEquals(4, fuel.marks().count());
        fuel.marks().forEach(cell -> assertEquals(Toy.best(130), cell.value(), 1e-6));
    }

    @Test
    void theUsersTextStaysTextInTheReport() throws Exception {
        String scenario = Toy.SCENARIO.replace("\"Toy\"", "\"&lt;script>%s &amp; &quot;\"");
        Toy failing = new Toy() {
            @Override
            double excess(double days, Optional<Start> start) {
                return days == 110 ? Double.NaN : 0;
            }
        };
        failing.run(root, Toy.studyOf(scenario, "objective.days=100:120:10"), 1);
        String page = Files.readString(root.resolve(Sweep.REPORT));
        assertTrue(page.contains("<h1>&lt;script&gt;%s &amp; &quot;</h1>") && page.contains("&lt;b&gt;it"));
        assertFalse(page.contains("<script") || page.contains("<b>it"));
        assertTrue(page.contains("3 points: 2 optimal, 1 failed."));
    }

    @Property(seed = "3", tries = 300)
    void everyAxisHasAFewDistinctTicks(
            @ForAll @IntRange(min = -3000, max = 3000) int start,
            @ForAll @IntRange(min = -19, max = 48) int tenths,
            @ForAll boolean dated) {
        Scale scale = new Scale(
                "",
                start,
                start + Math.pow(10, tenths / 10.0),
                Optional.of(ORIGIN).filter(any -> dated));
        List<Tick> ticks = scale.ticks(14);
        assertTrue(ticks.size() >= 2 && ticks.size() <= 15, ticks.toString());
        assertEquals(ticks.size(), ticks.stream().map(Tick::label).distinct().count());
    }
}
