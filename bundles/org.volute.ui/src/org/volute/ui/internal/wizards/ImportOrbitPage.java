package org.volute.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.databinding.observable.ObservableTracker;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.exchange.orbit.scenario.Role;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.VoluteJob;
import org.volute.ui.internal.wizards.Importer.Outcome;
import org.volute.ui.internal.wizards.Importer.Request;

/** The orbit file and the object and the date in it, their role, the scenario to copy, and what the import would do. */
final class ImportOrbitPage extends RowsPage {
    private static final long PAUSE_MILLIS = 200;
    private static final int ROWS = 5;

    private final Importer importer = new Importer();
    private final IObservableValue<String> orbits = new WritableValue<>("", String.class);
    private final IObservableValue<String> filter = new WritableValue<>("", String.class);
    private final IObservableValue<Optional<OrbitObject>> object = new WritableValue<>(Optional.empty(), null);
    private final IObservableValue<String> date = new WritableValue<>("", String.class);
    private final IObservableValue<Role> role = new WritableValue<>(Role.INITIAL, Role.class);
    private final IObservableValue<String> scenario = new WritableValue<>("", String.class);
    private final IObservableValue<String> destination = new WritableValue<>("", String.class);
    private final IObservableValue<Outcome> outcome = new WritableValue<>(Outcome.none(List.of(), ""), null);
    private Optional<Request> answered = Optional.empty();

    ImportOrbitPage(Optional<Path> selected, Optional<Path> edited) {
        super("Orbit", "Copy a scenario, with an orbit from an OPM, OMM, OEM, OCM, TLE, STK or SP3 file.", Help.IMPORT);
        Predicate<Path> isScenario = path -> path.toString().endsWith("." + Ids.EXTENSION);
        selected.filter(Files::isRegularFile)
                .filter(isScenario.negate())
                .ifPresent(path -> orbits.setValue(path.toString()));
        scenario.addValueChangeListener(event -> {
            if (destination.getValue().equals(suggestion(event.diff.getOldValue()))) {
                destination.setValue(suggestion(event.diff.getNewValue()));
            }
        });
        selected.filter(isScenario)
                .or(() -> edited.filter(isScenario))
                .ifPresent(path -> scenario.setValue(path.toString()));
    }

    private static String suggestion(String scenario) {
        return scenario.isBlank()
                ? ""
                : scenario.strip().replaceFirst("(\\." + Ids.EXTENSION + ")?$", "-imported." + Ids.EXTENSION);
    }

    @Override
    protected void fill(Composite grid) {
        initializeDialogUnits(grid);
        text(grid, "&Orbit file:", orbits, () -> chooseFile(SWT.OPEN, orbits, "*"));
        text(grid, "O&bject:", filter, null).setMessage("Filter by name or number");
        label(grid, "");
        TableViewer list = new TableViewer(grid, SWT.BORDER | SWT.SINGLE | SWT.VIRTUAL);
        wide(list.getTable(), "Objects", 2).heightHint = ROWS * list.getTable().getItemHeight();
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(each -> ((OrbitObject) each).label()));
        list.addSelectionChangedListener(event -> object.setValue(
                Optional.ofNullable((OrbitObject) event.getStructuredSelection().getFirstElement())));
        roleAndDate(grid);
        String pattern = "*." + Ids.EXTENSION;
        text(grid, "&Scenario to copy:", scenario, () -> chooseFile(SWT.OPEN, scenario, pattern));
        text(grid, "&New scenario:", destination, () -> chooseFile(SWT.SAVE, destination, pattern));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.TOP).applyTo(label(grid, "Notes:"));
        Text notes = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridData room = wide(notes, "Notes", 2);
        room.heightHint = convertHeightInCharsToPixels(ROWS + 1);
        room.grabExcessVerticalSpace = true;
        room.verticalAlignment = SWT.FILL;

        ISideEffect asking = ISideEffect.create(() -> ask(request()));
        ISideEffect showing = ISideEffect.create(() -> {
            notes.setText(String.join("\n", outcome.getValue().notes()));
            String wanted = filter.getValue().strip().toLowerCase(Locale.ROOT);
            List<OrbitObject> shown = outcome.getValue().objects().stream()
                    .filter(each -> each.label().toLowerCase(Locale.ROOT).contains(wanted))
                    .toList();
            if (!shown.equals(list.getInput())) {
                list.setInput(shown);
                list.setSelection(new StructuredSelection(shown.size() == 1 ? shown : List.of()));
            }
        });
        grid.addDisposeListener(event -> {
            asking.dispose();
            showing.dispose();
        });
    }

    private void roleAndDate(Composite grid) {
        label(grid, "&Use as:");
        Combo roles = new Combo(grid, SWT.READ_ONLY);
        Arrays.stream(Role.values()).map(Role::label).forEach(roles::add);
        roles.select(0);
        wide(roles, "Use as", 2);
        Text when = text(grid, "&Date (UTC):", date, null);
        when.setMessage(dateHint());
        roles.addListener(SWT.Selection, event -> {
            role.setValue(Role.values()[roles.getSelectionIndex()]);
            when.setMessage(dateHint());
            check();
        });
    }

    private String dateHint() {
        return "Optional; by default "
                + (role.getValue() == Role.INITIAL ? "the last useable state" : "the scenario's epoch");
    }

    private Request request() {
        Optional<String> typed = Optional.of(date.getValue()).filter(text -> !text.isBlank());
        return new Request(path(orbits), object.getValue(), typed, role.getValue(), path(scenario));
    }

    private void ask(Request request) {
        ObservableTracker.runAndIgnore(this::check);
        VoluteJob.system("Reading an orbit file", monitor -> {
                    Outcome answer = importer.work(request);
                    VoluteJob.onDisplay(() -> {
                        if (request.equals(request())) {
                            answered = Optional.of(request);
                            outcome.setValue(answer);
                            check();
                        }
                    });
                })
                .schedule(PAUSE_MILLIS);
    }

    @Override
    protected Optional<String> obstacle() {
        Optional<String> relative = notAbsolute(orbits, scenario, destination);
        if (relative.isPresent() || !answered.equals(Optional.of(request()))) {
            return relative.or(() -> Optional.of(""));
        }
        if (outcome.getValue().result().isEmpty() || path(destination).isEmpty()) {
            return Optional.of(outcome.getValue().fault());
        }
        if (!destination().toString().endsWith("." + Ids.EXTENSION)) {
            return Optional.of("The new scenario's name must end in ." + Ids.EXTENSION + ".");
        }
        return Files.exists(destination())
                ? Optional.of(destination().getFileName() + " already exists.")
                : Optional.empty();
    }

    Path destination() {
        return path(destination).orElseThrow();
    }

    byte[] content() {
        return outcome.getValue().result().orElseThrow().bytes();
    }
}
