package org.volute.ui.internal.wizards;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;

/** The mission to start from, and the folder and name of the new file. */
final class NewScenarioPage extends RowsPage {
    private static final String FIRST_PROJECT = "Transfers";

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final IObservableValue<String> folder = new WritableValue<>("", String.class);
    private final IObservableValue<String> name = new WritableValue<>("", String.class);
    private Mission mission = Mission.ALL.get(0);

    NewScenarioPage(IStructuredSelection selection) {
        super("Transfer Scenario", "Start from the mission that is nearest to yours.", Help.NEW);
        @Nullable IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        if (selected == null) {
            folder.setValue(FIRST_PROJECT);
        } else {
            folder.setValue((selected instanceof IFile ? selected.getParent() : selected)
                    .getFullPath()
                    .makeRelative()
                    .toString());
        }
        name.setValue(suggestion());
    }

    @Override
    protected void fill(Composite grid) {
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.TOP).applyTo(label(grid, "&Mission:"));
        Table table = new Table(grid, SWT.BORDER | SWT.SINGLE);
        for (Mission each : Mission.ALL) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(each.title());
            item.setImage(Icon.SCENARIO.image());
        }
        table.select(0);
        wide(table, "Mission", 2);
        label(grid, "");
        Label description = new Label(grid, SWT.WRAP);
        description.setText(mission.description());
        initializeDialogUnits(grid);
        wide(description, "Description", 2).heightHint = convertHeightInCharsToPixels(3);
        text(grid, "&Folder:", folder, this::chooseFolder);
        text(grid, "File &name:", name, null);
        table.addListener(SWT.Selection, event -> {
            boolean untouched = name.getValue().equals(suggestion());
            mission = Mission.ALL.get(Math.max(0, table.getSelectionIndex()));
            description.setText(mission.description());
            if (untouched) {
                name.setValue(suggestion());
            }
        });
    }

    private Optional<String> chooseFolder() {
        ContainerSelectionDialog dialog =
                new ContainerSelectionDialog(getShell(), null, true, "Folder of the scenario:");
        return dialog.open() == Window.OK
                        && dialog.getResult().length > 0
                        && dialog.getResult()[0] instanceof IPath path
                ? Optional.of(path.makeRelative().toString())
                : Optional.empty();
    }

    /** The mission's file name, numbered if it is taken. */
    private String suggestion() {
        IPath parent = IPath.fromOSString(folder.getValue().strip());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> mission.stem() + (number == 1 ? "" : "-" + number) + "." + Ids.EXTENSION)
                .filter(candidate -> !workspace.getRoot().exists(parent.append(candidate)))
                .findFirst()
                .orElseThrow();
    }

    private IPath destination() {
        String file = name.getValue().strip();
        return IPath.fromOSString(folder.getValue().strip())
                .makeAbsolute()
                .append(file.endsWith("." + Ids.EXTENSION) ? file : file + "." + Ids.EXTENSION);
    }

    @Override
    protected Optional<String> obstacle() {
        setMessage(null);
        if (folder.getValue().isBlank() || name.getValue().isBlank()) {
            return Optional.of("Enter a folder and a file name.");
        }
        Optional<String> invalid = Stream.of(
                        workspace.validateName(name.getValue().strip(), IResource.FILE),
                        workspace.validatePath(destination().toString(), IResource.FILE))
                .filter(status -> !status.isOK())
                .map(IStatus::getMessage)
                .findFirst();
        if (invalid.isPresent()) {
            return invalid;
        }
        IProject project = file().getProject();
        if (!project.exists()) {
            setMessage(getDescription() + "\nThe project " + project.getName() + " will be created.");
        } else if (!project.isOpen()) {
            return Optional.of("The project " + project.getName() + " is closed.");
        }
        return workspace.getRoot().exists(destination())
                ? Optional.of(file().getName() + " already exists.")
                : Optional.empty();
    }

    IFile file() {
        return workspace.getRoot().getFile(destination());
    }

    Mission mission() {
        return mission;
    }
}
