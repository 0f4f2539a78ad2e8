package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.core.Figures;
import org.volute.core.Status;
import org.volute.exchange.RunFolder;
import org.volute.planner.SolverInfo;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.picture.ChartPicture;
import org.volute.ui.internal.picture.PngFile;
import org.volute.ui.internal.picture.ScenePicture;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.run.Session;

class SolveTest extends WorkbenchCase {
    /** A few hundred revolutions, so that there is time to cancel. */
    private static final String SLOW_THRUST = "0.3";

    private final Session session = Session.get();

    private Run solve() throws Exception {
        User.command(Ids.SOLVE);
        return shown();
    }

    private Run shown() {
        User.settle();
        return session.current().orElseThrow();
    }

    private Path summary(String folder) {
        return path(project).resolve(folder).resolve(RunFolder.SUMMARY);
    }

    @Test
    void solvingWritesARunFolderAndFillsTheViews() throws Exception {
        open(file("a.volute", SCENARIO));
        Run run = solve();
        assertEquals(Status.OPTIMAL, run.result().status());
        assertTrue(project.getFile("a.run/trajectory.csv").exists(), "the workspace knows the folder");
        assertTrue(status().startsWith("Optimal"), status());

        // At full throttle all the way, propellant = time * thrust / (g0 Isp).
        Figures saved = RunFolder.readSummary(path(project).resolve("a.run"))
                .result()
                .figures()
                .orElseThrow();
        assertEquals(saved.duration() * 60 / (9.80665 * 1994.75), saved.fuel(), 0.01);
        List<String> rows = User.rows(User.find(Tree.class, "figures"));
        assertTrue(rows.contains(String.format(Locale.ROOT, "Propellant|%.3f kg||", saved.fuel())), rows::toString);
        assertTrue(rows.contains("Verification|passed|limit|"), rows::toString);
        // Without J2, mean and osculating elements are the same: a = p / (1 - e²) = 11625 / 0.4375.
        assertTrue(rows.contains("Semi-major axis (km)|26571.429|26571.429|"), rows::toString);
        assertTrue(rows.contains("Final orbit|osculating|mean|"), rows::toString);
        assertTrue(rows.stream().anyMatch(row -> row.startsWith("Arrival longitude|")), rows::toString);

        User.page().showView(Ids.CONVERGENCE);
        assertEquals(
                run.result().effort().meshes().size(),
                User.find(Table.class, "meshes").getItemCount());
    }

    @Test
    void theExplorerSolvesAndGuessesWithoutAnEditor() throws Exception {
        User.select(file("a.volute", SCENARIO));
        User.command(Ids.GUESS);
        assertEquals("guidance", shown().result().effort().solver());
        assertTrue(Files.exists(summary("a.guess")));
        assertFalse(Files.exists(summary("a.run")));
        assertEquals(Status.OPTIMAL, solve().result().status());
    }

    @Test
    void cancellingLeavesTheEarlierResultAlone() throws Exception {
        open(file("a.volute", SCENARIO));
        Run first = solve();
        byte[] before = Files.readAllBytes(summary("a.run"));
        User.type(THRUST, SLOW_THRUST);
        User.command(Ids.SOLVE);
        // The display must be running for this progress to arrive.
        User.until("the solve to start", () -> session.running().isPresent());
        User.press("Cancel");
        assertSame(first, shown());
        assertTrue(session.running().isEmpty());
        assertArrayEquals(before, Files.readAllBytes(summary("a.run")));
    }

    @Test
    void aResultReopensWithoutSolvingAndKnowsWhenItIsOutOfDate() throws Exception {
        IFile file = file("a.volute", SCENARIO);
        open(file);
        Run solved = solve();
        long written = summary("a.run").toFile().lastModified();
        User.page().closeAllEditors(false);

        User.select(project.getFolder("a.run"));
        User.command(Ids.PLUGIN + ".openResult");
        Run reopened = shown();
        assertNotSame(solved, reopened);
        assertEquals(solved.days(), reopened.days(), 1e-6);
        assertEquals(
                solved.result().trajectory().size(),
                reopened.result().trajectory().size());
        assertEquals(written, summary("a.run").toFile().lastModified());
        assertFalse(session.isStale());

        rewrite(file, SCENARIO.replace("data sheet", "supplier"));
        assertFalse(session.isStale(), "a comment changes nothing");
        rewrite(file, SCENARIO.replace("\"60\"", "\"50\""));
        assertTrue(User.labels(User.find(Composite.class, "notes")).contains("Out of date"));
        User.until("the folder's label", () -> User.inside(User.shell())
                .anyMatch(control ->
                        control instanceof Tree tree && User.rows(tree).contains("a.run  out of date")));
    }

    private static void rewrite(IFile file, String text) throws CoreException {
        file.setContents(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, false, null);
        User.settle();
    }

    @Test
    void liveSolvingFollowsTheThrustFromTheLastOptimumAndCanBeCompared() throws Exception {
        // Some 70 revolutions: the planner starts a short transfer afresh anyway.
        open(file("a.volute", SCENARIO.replace("\"60\"", "\"1\"")));
        Run first = solve();
        byte[] before = Files.readAllBytes(summary("a.run"));
        User.press("Keep This Result");
        User.press("Live Solving");
        User.type(THRUST, "0.99");
        Run next = shown();
        assertEquals(0.99, next.problem().spacecraft().thrust());
        assertEquals(Status.OPTIMAL, next.result().status());
        assertTrue(next.days() > first.days(), "less thrust cannot be faster");
        assertArrayEquals(before, Files.readAllBytes(summary("a.run")), "live results are not saved");
        List<String> rows = User.rows(User.find(Tree.class, "figures"));
        String difference = String.format(Locale.ROOT, "|+%.3f", next.days() - first.days());
        assertTrue(rows.stream().anyMatch(row -> row.endsWith(difference)), rows::toString);
        assertTrue(rows.stream().anyMatch(row -> row.matches("Peak roll rate.* deg/h.* deg/h.*")), rows::toString);

        int fresh = solve().result().effort().iterations();
        assertTrue(next.result().effort().iterations() < fresh, "a warm start takes fewer iterations than a fresh one");
    }

    @Test
    void theSolverListIsThePlanners() throws Exception {
        open(file("a.volute", SCENARIO)).setActivePage("Settings");
        User.settle();
        assertEquals(
                session.services().planner().solvers().stream()
                        .map(SolverInfo::id)
                        .toList(),
                List.of(User.find(Combo.class, "solver.id").getItems()));
    }

    @Test
    void theCursorIsSharedAndPicturesTurnZoomAndSave(@TempDir Path temporary) throws Exception {
        open(file("a.volute", SCENARIO));
        Run run = solve();
        User.page().showView(Ids.HISTORIES);
        ChartPicture chart = User.find(ChartPicture.class, "ECCENTRICITY");
        User.until("the chart", () -> chart.plotted()
                .filter(where -> where.x().contains(run.days() * 0.99))
                .isPresent());
        Composite space = User.find(Composite.class, Ids.TRAJECTORY);
        byte[] plain = png(space, temporary);
        ImageData picture = new ImageData(new ByteArrayInputStream(plain));
        assertEquals(space.getSize(), new Point(picture.width, picture.height));

        int middle = chart.plotted().orElseThrow().columnOf(run.days() / 2);
        User.mouse(chart, SWT.MouseDown, middle, 20, 0);
        assertEquals(run.days() / 2, session.cursor(), run.days() / 50);
        byte[] marked = png(space, temporary);
        assertFalse(Arrays.equals(plain, marked), "the trajectory marks the cursor");

        Control main = User.inside(space)
                .filter(ScenePicture.class::isInstance)
                .findFirst()
                .orElseThrow();
        User.mouse(main, SWT.MouseDown, 10, 10, 0);
        User.mouse(main, SWT.MouseMove, 60, 30, SWT.BUTTON1);
        assertFalse(Arrays.equals(marked, png(space, temporary)), "dragging turns the picture");
        User.press("Reset the View");
        assertArrayEquals(marked, png(space, temporary));

        User.mouse(chart, SWT.MouseWheel, middle, 20, 0);
        ChartPicture neighbour = User.find(ChartPicture.class, "INCLINATION");
        User.until(
                "both charts to zoom",
                () -> neighbour.plotted().orElseThrow().x().getLength() < 0.9 * run.days());
        User.press("Show the Whole Transfer");
    }

    private static byte[] png(Composite pictures, Path folder) throws IOException {
        User.settle();
        PngFile.save(pictures, folder.resolve("picture.png"));
        return Files.readAllBytes(folder.resolve("picture.png"));
    }
}
