package org.volute.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.report.chart.Charts;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.picture.ChartPicture;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.run.Trace;

/** The solver's iterations and meshes: those of the solve under way, or else of the result on show. */
public final class ConvergenceView extends ResultView {
    private static final List<String> COLUMNS = List.of("Mesh", "Nodes", "Error", "Iterations", "Seconds");

    /** Called by the workbench. */
    public ConvergenceView() {
        super(Help.CONVERGENCE);
    }

    @Override
    protected boolean hasContent() {
        return trace().isPresent();
    }

    private Optional<Trace> trace() {
        return session.running().or(() -> session.current().map(Run::trace));
    }

    @Override
    protected void fill(Composite parent, IToolBarManager toolbar) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        ChartPicture chart = new ChartPicture(sash);
        Table table = new Table(sash, SWT.FULL_SELECTION);
        table.setData(Ids.WIDGET, "meshes");
        table.setHeaderVisible(true);
        for (String title : COLUMNS) {
            new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT).setText(title);
        }
        sash.setWeights(45, 55);
        follow(() -> trace().ifPresent(trace -> {
            setContentDescription(describe(trace));
            // A run folder keeps the meshes but not the iterations.
            boolean reopened = trace.iterations().isEmpty() && !trace.meshes().isEmpty();
            chart.showChart(sheet -> reopened
                    ? Charts.meshes(trace.meshes(), sheet.palette())
                    : Charts.convergence(trace.iterations(), sheet.palette()));
            list(table, trace.meshes());
        }));
        toolbar.add(saveAction(chart));
    }

    private static String describe(Trace trace) {
        if (trace.iterations().isEmpty()) {
            return trace.stage();
        }
        IterationRecord last = trace.iterations().get(trace.iterations().size() - 1);
        return trace.stage() + ": iteration " + last.number() + ", "
                + Digits.fixed(last.duration() / Objective.DAY, 3, "days") + ", " + Digits.fixed(last.fuel(), 3, "kg");
    }

    private static void list(Table table, List<MeshRecord> meshes) {
        if (meshes.equals(table.getData())) {
            return;
        }
        table.setData(meshes);
        table.removeAll();
        for (MeshRecord mesh : meshes) {
            new TableItem(table, SWT.NONE).setText(new String[] {
                mesh.stage(),
                Integer.toString(mesh.nodes()),
                String.format(Locale.ROOT, "%.1e", mesh.error()),
                Integer.toString(mesh.iterations()),
                Digits.fixed(mesh.seconds(), 2, "")
            });
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }
}
