package org.volute.ui.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.VoluteJob;

/** A wizard page of labelled rows, which checks itself whenever one of them changes. */
abstract class RowsPage extends WizardPage {
    private static final int COLUMNS = 3;
    private static final int FIELD_WIDTH = 380;

    private final Help help;

    RowsPage(String title, String description, Help help) {
        super(title, title, Icon.BANNER.descriptor());
        this.help = help;
        setDescription(description);
    }

    /** Adds the rows to a grid of three columns: label, field and button. */
    protected abstract void fill(Composite grid);

    /** {@return what stands in the way of finishing; an empty text if the user has yet to fill something in} */
    protected abstract Optional<String> obstacle();

    @Override
    public final void createControl(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).applyTo(grid);
        fill(grid);
        setControl(grid);
        help.attach(grid);
        check();
    }

    /** Shows the obstacle, if there is one, and enables Finish if there is none. */
    protected final void check() {
        if (getControl() != null && !getControl().isDisposed()) {
            Optional<String> obstacle = obstacle();
            setErrorMessage(obstacle.filter(text -> !text.isEmpty()).orElse(null));
            setPageComplete(obstacle.isEmpty());
        }
    }

    /** {@return a new row's text field, which keeps the value up to date and follows it} */
    protected final Text text(
            Composite grid, String label, IObservableValue<String> value, @Nullable Supplier<Optional<String>> browse) {
        label(grid, label);
        Text text = new Text(grid, SWT.BORDER);
        wide(text, label, browse == null ? 2 : 1);
        DataBindingContext bindings = new DataBindingContext();
        bindings.bindValue(WidgetProperties.text(SWT.Modify).observe(text), value);
        text.addDisposeListener(event -> bindings.dispose());
        value.addChangeListener(event -> check());
        if (browse != null) {
            Button button = new Button(grid, SWT.PUSH);
            button.setText("Browse...");
            button.addListener(SWT.Selection, event -> browse.get().ifPresent(value::setValue));
        }
        return text;
    }

    /** Adds a row with a check box, which tells its new state. */
    protected final void box(Composite grid, String text, Consumer<Boolean> listener) {
        label(grid, "");
        Button box = new Button(grid, SWT.CHECK);
        box.setText(text);
        wide(box, text, 2);
        box.addListener(SWT.Selection, event -> {
            listener.accept(box.getSelection());
            check();
        });
    }

    /** Starts a row. */
    protected static Label label(Composite grid, String text) {
        Label label = new Label(grid, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** Makes a control fill so many columns, and names it after its label. */
    protected static GridData wide(Control control, String label, int columns) {
        GridData data = GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .create();
        control.setLayoutData(data);
        control.setData(Ids.WIDGET, label.replaceAll("[&:]", ""));
        return data;
    }

    /** {@return the path that was typed, if it is an absolute one} */
    protected static Optional<Path> path(IObservableValue<String> value) {
        try {
            return Optional.of(Path.of(value.getValue().strip())).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** {@return a complaint about the first of the paths that is typed but does not start at the root} */
    @SafeVarargs
    protected static Optional<String> notAbsolute(IObservableValue<String>... values) {
        return Arrays.stream(values)
                .filter(value -> !value.getValue().isBlank() && path(value).isEmpty())
                .map(value -> value.getValue() + " is not a full path.")
                .findFirst();
    }

    /** {@return the page of the window that the wizard was opened from} */
    static IWorkbenchPage activePage() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }

    /** Shows some notes once the wizard has closed, without blocking. */
    static void inform(String title, List<String> notes) {
        MessageDialog dialog = new MessageDialog(
                activePage().getWorkbenchWindow().getShell(),
                title,
                null,
                String.join("\n\n", notes),
                MessageDialog.INFORMATION,
                0,
                IDialogConstants.OK_LABEL);
        dialog.setBlockOnOpen(false);
        VoluteJob.onDisplay(dialog::open);
    }

    /** {@return the file that the user picks, starting from the one that was typed} */
    protected final Optional<String> chooseFile(int style, IObservableValue<String> start, String... patterns) {
        FileDialog dialog = new FileDialog(getShell(), style);
        path(start).ifPresent(file -> {
            dialog.setFilterPath(String.valueOf(file.getParent()));
            dialog.setFileName(String.valueOf(file.getFileName()));
        });
        dialog.setFilterExtensions(patterns);
        return Optional.ofNullable(dialog.open());
    }

    /** {@return whether the work, done off the display's thread, succeeded; if not, the page says why} */
    final boolean perform(ICoreRunnable work) {
        try {
            getContainer().run(true, true, monitor -> {
                try {
                    work.run(monitor);
                } catch (CoreException e) {
                    throw new InvocationTargetException(e);
                } catch (CancellationException e) {
                    throw new InterruptedException();
                }
            });
            return true;
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CoreException)) {
                ILog.of(getClass()).error(getTitle() + " failed", e.getCause());
            }
            setErrorMessage(String.valueOf(e.getCause()).replaceFirst("^[\\w.]*CoreException: ", ""));
            return false;
        } catch (InterruptedException e) {
            return false;
        }
    }

    /** {@return whether the scenario opened in its editor; if not, the page says why} */
    final boolean open(URI scenario) {
        IWorkbenchPage page = activePage();
        IFile[] files = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(scenario);
        try {
            if (files.length > 0) {
                IDE.openEditor(page, files[0], Ids.EDITOR);
            } else {
                IDE.openEditor(page, scenario, Ids.EDITOR, true);
            }
            return true;
        } catch (PartInitException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}
