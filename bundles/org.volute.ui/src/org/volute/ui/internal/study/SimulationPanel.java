package org.volute.ui.internal.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.SampleFigure;
import org.volute.sweep.simulation.Simulation;
import org.volute.ui.internal.Actions;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.picture.ChartPicture;

/** The buttons that run a simulation, its state in words, its margins and its plots. They fill in as missions end. */
public final class SimulationPanel {
    private static final int USUAL_SAMPLES = 100;
    private static final int HEIGHT = 320;
    private static final List<SampleFigure> PLOTTED = List.of(SampleFigure.DAYS, SampleFigure.FUEL, SampleFigure.MISS);

    private final SimulationRun run;
    private final IAction start;
    private final IAction cancel;
    private final IAction report;
    private final Spinner samples;
    private final Spinner seed;
    private final Combo choice;
    private final Label status;
    private final Table margins;
    private final ChartPicture plot;
    private Optional<Dispersion> listed = Optional.empty();

    /** Fills a composite that has a grid of one column, for the scenario file that the supplier names. */
    public SimulationPanel(Composite parent, FormToolkit toolkit, Supplier<Optional<Path>> file) {
        run = new SimulationRun(parent, file);
        Composite bar = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(10, 0).applyTo(bar);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        toolkit.adapt(tools.createControl(bar));
        bar.addDisposeListener(event -> tools.dispose());
        samples = spinner(bar, toolkit, "Samples", USUAL_SAMPLES, Simulation.MAX_SAMPLES);
        samples.setMinimum(1);
        seed = spinner(bar, toolkit, "Seed", 1, Integer.MAX_VALUE);
        choice = new Combo(bar, SWT.READ_ONLY);
        PLOTTED.forEach(figure -> choice.add(figure.label()));
        choice.add("Paths");
        choice.select(0);
        choice.addListener(SWT.Selection, event -> draw());

        status = Panels.line(parent, toolkit, "simulation.status");
        Composite both = toolkit.createComposite(parent);
        both.setLayout(new FillLayout(SWT.VERTICAL));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, HEIGHT).applyTo(both);
        margins = toolkit.createTable(both, SWT.FULL_SELECTION);
        margins.setData(Ids.WIDGET, "simulation.margins");
        margins.setHeaderVisible(true);
        List.of("", "Median", "95th percentile", "99th percentile")
                .forEach(title -> new TableColumn(margins, SWT.LEFT).setText(title));
        plot = new ChartPicture(both);
        toolkit.adapt(plot);

        start = Actions.button(
                "Simulate", Icon.SOLVE, () -> run.start(samples.getSelection(), seed.getSelection(), false));
        cancel = Actions.button("Stop Simulation", Icon.STOP, run::cancel);
        report = Actions.button(
                "Open the Simulation's Report", Icon.SUMMARY, () -> Panels.openReport(parent.getShell(), run.folder()));
        start.setToolTipText("Simulate: fly the missions that are still missing");
        Panels.fill(tools, start, cancel, report);
    }

    private static Spinner spinner(Composite bar, FormToolkit toolkit, String label, int value, int most) {
        toolkit.createLabel(bar, label);
        Spinner spinner = new Spinner(bar, SWT.BORDER);
        spinner.setValues(value, 0, most, 0, 1, 10);
        spinner.setData(Ids.WIDGET, "simulation." + label.toLowerCase(Locale.ROOT));
        return spinner;
    }

    /** Takes the editor's text after every change. */
    public void scenarioIs(String text) {
        run.scenarioIs(text);
    }

    /** Shows the simulation as it now is, which may be run if the scenario is sound. */
    public void update(boolean runnable) {
        Optional<Dispersion> shown = run.dispersion();
        boolean running = run.isRunning();
        start.setEnabled(runnable && !running && run.folder().isPresent());
        cancel.setEnabled(running);
        report.setEnabled(!running && Panels.hasReport(run.folder()));
        String state = shown.map(found -> found.headline() + " " + String.join(" ", found.warnings()))
                .orElse(running ? "" : "Not run yet.");
        Panels.say(
                status,
                (run.isStale()
                                ? "The scenario has changed since these missions were flown. "
                                : running ? "Running. " : "")
                        + state);
        if (listed.isEmpty() && shown.isPresent() && !running) {
            samples.setSelection(shown.get().asked());
            seed.setSelection((int) shown.get().seed());
        }
        if (!shown.equals(listed)) {
            listed = shown;
            margins.removeAll();
            shown.ifPresent(this::list);
            draw();
        }
    }

    private void list(Dispersion dispersion) {
        for (SampleFigure figure : dispersion.outcomes()) {
            Stream<String> cells = dispersion.percentiles(figure).stream()
                    .map(percentile -> percentile.text().replace("+/-", "±"));
            new TableItem(margins, SWT.NONE)
                    .setText(Stream.concat(Stream.of(figure.title()), cells).toArray(String[]::new));
        }
        Arrays.stream(margins.getColumns()).forEach(TableColumn::pack);
    }

    private void draw() {
        int chosen = choice.getSelectionIndex();
        plot.setVisible(listed.isPresent());
        listed.ifPresent(found -> plot.showChart(sheet -> chosen < PLOTTED.size()
                ? found.histogram(PLOTTED.get(chosen), sheet.palette())
                : found.fan(sheet.palette())));
    }
}
