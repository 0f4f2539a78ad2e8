package org.volute.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.volute.core.Status;
import org.volute.exchange.RunFolder;
import org.volute.exchange.export.ExportFormat;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.run.Places;

/** The run folder, the format and the file to write. */
final class ExportTransferPage extends RowsPage {
    private final IObservableValue<String> folder = new WritableValue<>("", String.class);
    private final IObservableValue<String> file = new WritableValue<>("", String.class);
    private ExportFormat format = ExportFormat.values()[0];
    private String suggested = "";
    private boolean replaces;
    private boolean marks;

    ExportTransferPage(Optional<Path> start) {
        super("Transfer", "Write a result for the tool that will fly it.", Help.EXPORT);
        folder.addChangeListener(event -> suggest());
        start.ifPresent(path -> folder.setValue(path.toString()));
    }

    /** Names the file after the result and the format, unless the user has named it. */
    private void suggest() {
        boolean untouched = file.getValue().equals(suggested);
        suggested = path(folder)
                .map(run -> Places.beside(run, format.extension()).toString())
                .orElse("");
        if (untouched) {
            file.setValue(suggested);
        }
    }

    @Override
    protected void fill(Composite grid) {
        text(grid, "&Result folder:", folder, () -> {
            DirectoryDialog dialog = new DirectoryDialog(getShell());
            dialog.setFilterPath(folder.getValue());
            return Optional.ofNullable(dialog.open());
        });
        label(grid, "For&mat:");
        Combo formats = new Combo(grid, SWT.READ_ONLY);
        Arrays.stream(ExportFormat.values()).map(ExportFormat::label).forEach(formats::add);
        formats.select(0);
        wide(formats, "Format", 2);
        formats.addListener(SWT.Selection, event -> {
            format = ExportFormat.values()[formats.getSelectionIndex()];
            suggest();
            check();
        });
        text(grid, "&To file:", file, () -> chooseFile(SWT.SAVE, file, "*." + format.extension(), "*"));
        box(grid, "Re&place existing files", ticked -> replaces = ticked);
        box(grid, "&Allow a result that is not optimal, marked as such", ticked -> marks = ticked);
    }

    @Override
    protected Optional<String> obstacle() {
        if (path(folder).isEmpty() || path(file).isEmpty()) {
            return notAbsolute(folder, file).or(() -> Optional.of(""));
        }
        try {
            Status status = RunFolder.readSummary(folder()).result().status();
            if (status != Status.OPTIMAL && !marks) {
                return Optional.of("This result's status is \"" + status.label() + "\", so it is not a plan to fly.");
            }
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
        if (folder().normalize().equals(file().normalize().getParent())
                && file().toString().matches(".*\\.(json|csv|html|volute)")) {
            return Optional.of("That name belongs to the result's own files. Choose another.");
        }
        return format.files(file()).stream()
                .filter(each -> !replaces && Files.exists(each))
                .map(each -> each.getFileName() + " already exists.")
                .findFirst();
    }

    Path folder() {
        return path(folder).orElseThrow();
    }

    Path file() {
        return path(file).orElseThrow();
    }

    boolean allowsAnyStatus() {
        return marks;
    }

    ExportFormat format() {
        return format;
    }
}
