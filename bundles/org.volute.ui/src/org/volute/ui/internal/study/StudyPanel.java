package org.volute.ui.internal.study;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.volute.sweep.Point;
import org.volute.sweep.figure.Figure;
import org.volute.sweep.figure.Measure;
import org.volute.ui.internal.Actions;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.picture.PngFile;

/** The buttons that run a study, its state in words, and its plot. */
public final class StudyPanel {
    private static final int PLOT_HEIGHT = 200;

    private final StudyRun run;
    private final IAction start;
    private final IAction cancel;
    private final IAction report;
    private final IAction picture;
    private final Combo choice;
    private final Label status;
    private final Label caption;
    private final StudyPlot plot;

    /** Fills a composite that has a grid of one column. */
    public StudyPanel(Composite parent, FormToolkit toolkit, StudyRun run) {
        this.run = run;
        Composite bar = toolkit.createComposite(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 0).applyTo(bar);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        toolkit.adapt(tools.createControl(bar));
        bar.addDisposeListener(event -> tools.dispose());
        Button keep = toolkit.createButton(bar, "Keep trajectories", SWT.CHECK);
        keep.setToolTipText(
                "Write every point's full result. Without this, a point is solved again when it is opened.");
        choice = new Combo(bar, SWT.READ_ONLY);
        toolkit.adapt(choice, false, false);
        choice.setData(Ids.WIDGET, "study.figure");
        choice.addListener(SWT.Selection, event -> draw());
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(choice);

        status = Panels.line(parent, toolkit, "study.status");
        Composite frame = toolkit.createComposite(parent);
        frame.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, PLOT_HEIGHT).applyTo(frame);
        plot = new StudyPlot(frame, this::describe, this::open);
        toolkit.adapt(plot);
        plot.setData(Ids.WIDGET, "study.plot");
        caption = Panels.line(parent, toolkit, "study.caption");

        start = Actions.button("Run Study", Icon.SOLVE, () -> run.start(keep.getSelection(), false));
        cancel = Actions.button("Stop Study", Icon.STOP, run::cancel);
        report = Actions.button(
                "Open the Study's Report", Icon.SUMMARY, () -> Panels.openReport(parent.getShell(), run.folder()));
        picture = Actions.button("Save the Plot as a Picture", Icon.PICTURE, () -> PngFile.ask(frame, "study"));
        start.setToolTipText("Run Study: solve the points that are still missing");
        Panels.fill(tools, start, cancel, report, picture);
    }

    /** Shows the study as it now is, which may be run if the scenario has a sound one. */
    public void update(boolean runnable) {
        Optional<Snapshot> shown = run.snapshot();
        boolean running = run.isRunning();
        start.setEnabled(runnable && !running && run.folder().isPresent());
        cancel.setEnabled(running);
        report.setEnabled(!running && Panels.hasReport(run.folder()));
        picture.setEnabled(shown.isPresent());
        String prefix =
                run.isStale() ? "The scenario has changed since these points were made. " : running ? "Running. " : "";
        Panels.say(status, prefix + shown.map(Snapshot::status).orElse(running ? "" : "Not run yet."));
        String[] titles = shown.stream()
                .flatMap(snapshot -> snapshot.figures().stream())
                .map(Figure::title)
                .toArray(String[]::new);
        if (!Arrays.equals(titles, choice.getItems())) {
            choice.setItems(titles);
            choice.select(0);
            choice.requestLayout();
        }
        choice.setVisible(titles.length > 1);
        draw();
    }

    private void draw() {
        plot.showFigure(
                run.snapshot().map(snapshot -> snapshot.figures().get(Math.max(0, choice.getSelectionIndex()))));
    }

    private void describe(Optional<Point> point) {
        Panels.say(
                caption,
                run.snapshot()
                        .map(shown -> point.map(one -> Measure.caption(shown.study(), one))
                                .orElse("Click a point to open its transfer."))
                        .orElse(""));
    }

    /** An invalid point has nothing to show but its caption. */
    private void open(Point point) {
        if (point.state() != Point.State.INVALID) {
            run.open(point);
        }
    }
}
