package org.volute.ui.internal.views;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.volute.core.Status;
import org.volute.exchange.RunFolder;
import org.volute.ui.internal.Actions;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.views.SummaryRows.Row;

/** The verdict, the key figures and the misses of the verifying flight. */
public final class SummaryView extends ResultView {
    private static final int COLUMNS = 4;
    private static final int PADDING = 6;

    /** Called by the workbench. */
    public SummaryView() {
        super(Help.SUMMARY);
    }

    @Override
    protected void fill(Composite parent, IToolBarManager toolbar) {
        Composite all = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(all);
        Composite notes = new Composite(all, SWT.NONE);
        notes.setData(Ids.WIDGET, "notes");
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 6)
                .spacing(6, 3)
                .applyTo(notes);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(notes);
        Tree tree = new Tree(all, SWT.FULL_SELECTION);
        tree.setData(Ids.WIDGET, "figures");
        tree.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        for (int column = 0; column < COLUMNS; column++) {
            new TreeColumn(tree, SWT.LEFT).setMoveable(false);
        }

        follow(() -> session.current().ifPresent(run -> {
            describe(notes, run);
            list(tree, new SummaryRows(session.runs()));
            all.layout(true, true);
        }));

        IAction report = Actions.button("Open the Report", Icon.SUMMARY, () -> report().ifPresent(this::browse));
        follow(() -> report.setEnabled(report().isPresent()));
        toolbar.add(report);
        toolbar.add(compareAction());
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.COPY.getId(), Actions.button("Copy", Icon.SUMMARY, () -> copy(tree)));
    }

    private Optional<Path> report() {
        return session.current().flatMap(Run::folder).map(folder -> folder.resolve(RunFolder.REPORT));
    }

    private void browse(Path file) {
        try {
            getSite()
                    .getWorkbenchWindow()
                    .getWorkbench()
                    .getBrowserSupport()
                    .getExternalBrowser()
                    .openURL(file.toUri().toURL());
        } catch (PartInitException | MalformedURLException e) {
            MessageDialog.openError(getSite().getShell(), "Open the Report", "No browser could open " + file + ".");
        }
    }

    private void describe(Composite notes, Run run) {
        Arrays.stream(notes.getChildren()).forEach(Control::dispose);
        Status status = run.result().status();
        note(notes, run.icon(), run.verdict() + ": " + run.problem().name())
                .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        if (status != Status.OPTIMAL) {
            note(notes, null, run.result().message());
        }
        Image warning = Icon.shared(ISharedImages.IMG_OBJS_WARN_TSK);
        if (session.isStale()) {
            note(notes, warning, "Out of date: the scenario has changed since this result was made.");
        }
        if (run.folder().isEmpty()) {
            note(notes, Icon.shared(ISharedImages.IMG_OBJS_INFO_TSK), "Not saved. Solve writes a run folder.");
        }
        run.result().warnings().forEach(text -> note(notes, warning, text));
    }

    private static Label note(Composite notes, @Nullable Image image, String text) {
        Label icon = new Label(notes, SWT.NONE);
        icon.setImage(image);
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.TOP).applyTo(icon);
        Label label = new Label(notes, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }

    private static void list(Tree tree, SummaryRows summary) {
        tree.removeAll();
        for (Row row : summary.rows()) {
            TreeItem item = write(new TreeItem(tree, SWT.NONE), row);
            row.children().forEach(child -> write(new TreeItem(item, SWT.NONE), child));
            item.setExpanded(true);
        }
        for (int index = 0; index < COLUMNS; index++) {
            TreeColumn column = tree.getColumn(index);
            column.setText(summary.titles().get(index));
            column.pack();
            column.setWidth(column.getWidth() + (index < COLUMNS - 1 ? PADDING : 0));
        }
    }

    private static TreeItem write(TreeItem item, Row row) {
        item.setText(row.cells().toArray(String[]::new));
        row.passed()
                .ifPresent(passed ->
                        item.setImage(1, passed ? Icon.PASSED.image() : Icon.shared(ISharedImages.IMG_OBJS_ERROR_TSK)));
        return item;
    }

    /** Copies the whole summary as tab-separated lines, which paste into a spreadsheet. */
    private void copy(Control control) {
        if (hasContent()) {
            String text = new SummaryRows(session.runs())
                    .rows().stream()
                            .flatMap(row -> Stream.concat(Stream.of(row), row.children().stream()))
                            .map(row -> String.join("\t", row.cells()).strip())
                            .collect(Collectors.joining(System.lineSeparator()));
            Clipboard clipboard = new Clipboard(control.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
