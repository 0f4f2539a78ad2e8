package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.editor.FormEditor;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.volute.core.Progress;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.Plan;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.planner.SolverInfo;
import org.volute.sweep.figure.Figure.Mark;
import org.volute.ui.internal.run.Session;
import org.volute.ui.internal.study.StudyPlot;

/** The study page, with the real planner. */
class StudyTest extends WorkbenchCase {
    private static final String STUDY = SCENARIO.replace(
            "</scenario>",
            "<study><vary name=\"spacecraft.thrustN\" from=\"58\" to=\"62\" step=\"2\"/></study></scenario>");

    /** Lets one solve through for each permit, so that a test can look at a study half way. */
    private record Gate(Planner real, Semaphore permits) implements Planner {
        @Override
        public Plan solve(TransferProblem problem, RunOptions options, Progress progress) throws RefusedException {
            while (!permits.tryAcquire() && !progress.isCancelled()) {
                LockSupport.parkNanos(1_000_000);
            }
            return real.solve(problem, options, progress);
        }

        @Override
        public TransferResult guess(TransferProblem problem, RunOptions options, Progress progress)
                throws RefusedException {
            return real.guess(problem, options, progress);
        }

        @Override
        public List<SolverInfo> solvers() {
            return real.solvers();
        }
    }

    static FormEditor openStudy(IFile file) throws Exception {
        FormEditor editor = open(file);
        editor.setActivePage("Study");
        User.settle();
        return editor;
    }

    static List<Mark> marks() {
        return plot().figure().map(figure -> figure.marks().toList()).orElse(List.of());
    }

    static void click(Mark mark) {
        User.until("the plot", () -> plot().plotted().isPresent());
        var where = plot().plotted().orElseThrow();
        User.mouse(plot(), SWT.MouseUp, where.columnOf(mark.x()), where.rowOf(mark.y()), 0);
        User.settle();
    }

    private static StudyPlot plot() {
        return User.find(StudyPlot.class, "study.plot");
    }

    private static String state() {
        User.settle();
        return User.find(Label.class, "study.status").getText();
    }

    /** Presses a button of the dialog that is about to block. */
    private static void answer(String button) {
        Display display = Display.getCurrent();
        display.timerExec(20, () -> Arrays.stream(display.getShells())
                .filter(shell -> shell.getText().equals("Run Study"))
                .flatMap(User::inside)
                .filter(control ->
                        control instanceof Button push && push.getText().equals(button))
                .findFirst()
                .ifPresentOrElse(push -> push.notifyListeners(SWT.Selection, new Event()), () -> answer(button)));
    }

    @Test
    void aStudyIsEditedInTheFileAndUndoneStepByStep() throws Exception {
        FormEditor editor = openStudy(file("plain.volute", SCENARIO));
        assertThrows(AssertionError.class, () -> User.press("Run Study"), "There is nothing to run.");
        User.click("study.add");
        Combo name = User.find(Combo.class, "study.0.name");
        name.select(name.indexOf("Thrust (N)"));
        name.notifyListeners(SWT.Selection, new Event());
        User.settle();
        assertEquals("60", User.field("study.0.from").getText(), "The range starts at the scenario's thrust.");
        User.type("study.0.to", "90.0");
        User.type("study.0.step", "2.5");
        User.settle();
        assertTrue(
                source(editor).get().contains("<vary name=\"spacecraft.thrustN\" from=\"60\" to=\"90\" step=\"2.5\"/>"),
                source(editor).get());
        assertTrue(User.labels(User.shell()).contains("The grid has 13 points."));

        for (String bad : List.of("2,5", "1e-9")) {
            User.type("study.0.step", bad);
            User.settle();
            assertEquals(bad, User.field("study.0.step").getText());
            assertThrows(AssertionError.class, () -> User.press("Run Study"));
            User.command(IWorkbenchCommandConstants.EDIT_UNDO);
            User.settle();
            assertEquals("2.5", User.field("study.0.step").getText());
        }
        User.click("study.0.remove");
        assertEquals(SCENARIO, source(editor).get());
    }

    @Test
    void thePlotFillsInWhileTheJobRunsAndAStoppedStudyGoesOn() throws Exception {
        Gate gate = new Gate(Session.get().services().planner(), new Semaphore(1));
        ServiceRegistration<Planner> registration = FrameworkUtil.getBundle(Session.class)
                .getBundleContext()
                .registerService(
                        Planner.class, gate, FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 100)));
        try {
            openStudy(file("thrust.volute", STUDY));
            User.press("Run Study");
            User.until("the first point", () -> marks().size() == 1);
            gate.permits().release();
            User.until("the second point", () -> marks().size() == 2);
            User.press("Stop Study");
            assertEquals("3 points: 2 optimal, 1 to go.", state());
            assertFalse(Files.exists(path(project).resolve("thrust.study/sweep.csv")));
        } finally {
            gate.permits().release(100);
            registration.unregister();
        }
        User.press("Run Study");
        assertEquals("All 3 points are optimal and verified.", state());
        assertTrue(project.getFile("thrust.study/sweep.csv").exists());
    }

    @Test
    void aClickOpensThePointAndAChangedScenarioIsNotMixedIn() throws Exception {
        IFile file = file("thrust.volute", STUDY);
        openStudy(file);
        User.press("Run Study");
        User.settle();
        User.page().closeAllEditors(false);
        openStudy(file);
        Mark last = marks().get(2);
        click(last);
        var shown = Session.get().current().orElseThrow();
        assertEquals(62, shown.problem().spacecraft().thrust());
        assertEquals(last.y(), shown.result().figures().orElseThrow().days(), 1e-12);
        assertTrue(shown.result().trajectory().size() > 0);

        User.type("study.0.from", "60");
        assertTrue(state().startsWith("The scenario has changed"));
        answer("Cancel");
        User.press("Run Study");
        assertTrue(state().startsWith("The scenario has changed"));
        assertEquals(3, marks().size());
        answer("Replace");
        User.press("Run Study");
        assertEquals("All 2 points are optimal and verified.", state());
    }
}
