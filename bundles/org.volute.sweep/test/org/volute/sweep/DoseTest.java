package org.volute.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.core.Limit;
import org.volute.core.ProtonFlux;
import org.volute.core.RotatingEarth;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.model.ScenarioException;
import org.volute.sweep.figure.Figure;
import org.volute.sweep.figure.Gallery;
import org.volute.sweep.figure.Measure;

/** The proton fluence of a study's points, from a planner whose transfers collect exactly what their limit allows. */
class DoseTest {
    private static final String LIMITS = "limits.maxProtonFluence=2e11:4e11:1e11";

    @TempDir
    Path root;

    /** It hovers over the equator a quarter turn from the dipole's pole, and turns with it, so its flux is constant. */
    private static final class Hovering extends Toy {
        @Override
        Trajectory table(TransferProblem problem) {
            double radius = 12e6;
            double time = problem.limits().get(Limit.MAX_PROTON_FLUENCE) / ProtonFlux.at(radius, 0);
            double first =
                    new RotatingEarth(problem.departure()).rightAscension(0, ProtonFlux.POLE_LONGITUDE + Math.PI / 2);
            Trajectory.Builder rows = new Trajectory.Builder();
            double[] row = new double[Trajectory.WIDTH];
            for (int i = 0; i <= 2000; i++) {
                row[Column.TIME.ordinal()] = time * i / 2000;
                row[Column.X.ordinal()] = radius * Math.cos(first + RotatingEarth.SPIN * time * i / 2000);
                row[Column.Y.ordinal()] = radius * Math.sin(first + RotatingEarth.SPIN * time * i / 2000);
                rows.add(row);
            }
            return rows.build();
        }
    }

    @Test
    void theTableAndTheJournalHoldEachFluence() throws Exception {
        List<Point> points = new Hovering().run(root, Toy.study(LIMITS), 1);
        List<String> lines = Files.readAllLines(root.resolve(Sweep.TABLE));
        assertTrue(lines.get(0).endsWith(",message,protonFluence"), lines.get(0));
        assertEquals(3e11, Double.parseDouble(lines.get(2).replaceFirst(".*,", "")), 1e9);
        assertTrue(Files.readString(root.resolve(Sweep.REPORT))
                .contains("<td>" + Measure.FLUENCE.text(points.get(1)) + "</td>"));
        try (Sweep saved = Sweep.read(root, Optional.empty())) {
            assertEquals(points, saved.points());
        }
    }

    @Test
    void aVariedLimitGivesTheFrontOfTheCostAgainstTheDose() throws Exception {
        Study study = Toy.studyOf(Toy.SCENARIO.replace("alpha=\"1\"", "alpha=\"0\""), LIMITS);
        List<Point> points = new Hovering().run(root, study, 1);
        Figure front = Gallery.of(study, points).get(0);
        assertEquals("Time-dose front", front.title());
        assertArrayEquals(
                new double[] {2e11, 3e11, 4e11},
                front.marks().mapToDouble(mark -> mark.x()).toArray(),
                1e9);
        assertEquals("2.5e11", front.x().ticks(5).get(1).label());
        assertEquals(
                "Fuel-dose front", Gallery.of(Toy.study(LIMITS), points).get(0).title());
    }

    @Test
    void aPointOfRelease1HasNoFluenceAndIsLeftOutOfItsPictures() throws Exception {
        Study study = Toy.study(LIMITS, "spacecraft.massKg=1000:1100:100");
        List<Point> points = new ArrayList<>(new Hovering().run(root, study, 1));
        Point old = points.get(0);
        points.set(0, new Point(old.route(), old.state(), old.figures(), ""));
        assertEquals(
                List.of(6L, 6L, 5L, 5L),
                Gallery.of(study, points).stream()
                        .map(figure -> figure.marks().count())
                        .toList());
    }

    @Test
    void allOutagesAndOneOfThemCannotBeVariedTogether() {
        String message = assertThrows(
                        ScenarioException.class, () -> Toy.study("outage.hours=1:2:1", "outage.1.hours=1:2:1"))
                .getMessage();
        assertTrue(message.contains("outage.hours sets outage.1.hours"), message);
    }
}
