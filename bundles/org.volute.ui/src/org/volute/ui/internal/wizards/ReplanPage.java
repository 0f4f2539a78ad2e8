package org.volute.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.exchange.replan.ReplanRequest;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.run.Places;

/** The run that was flown, the tracked state, and the folder for the new plan. */
final class ReplanPage extends RowsPage {
    private final IObservableValue<String> state = new WritableValue<>("", String.class);
    private final IObservableValue<String> object = new WritableValue<>("", String.class);
    private final IObservableValue<String> date = new WritableValue<>("", String.class);
    private final IObservableValue<String> mass = new WritableValue<>("", String.class);
    private final IObservableValue<String> out = new WritableValue<>("", String.class);
    private final Path parent;
    private boolean adopts;

    ReplanPage(Path parent) {
        super("Replan", "Plan the rest of " + parent.getFileName() + " from a tracked state.", Help.REPLAN);
        this.parent = parent;
        String stem = Places.stem(parent).replaceFirst("-replan\\d+$", "");
        out.setValue(Stream.iterate(1, number -> number + 1)
                .map(number -> parent.resolveSibling(stem + "-replan" + number + "." + Places.RUN))
                .filter(folder -> !Files.exists(folder))
                .findFirst()
                .orElseThrow()
                .toString());
    }

    @Override
    protected void fill(Composite grid) {
        text(grid, "&State file:", state, () -> chooseFile(SWT.OPEN, state, "*"));
        text(grid, "&Object:", object, null).setMessage("if the file has several");
        text(grid, "&Date (UTC):", date, null).setMessage("the last in the file");
        text(grid, "&Mass (kg):", mass, null).setMessage("the file's, or else the plan's");
        text(grid, "&New result folder:", out, null);
        box(grid, "&Adopt the thrust that the state suggests", ticked -> adopts = ticked);
    }

    @Override
    protected Optional<String> obstacle() {
        if (path(state).isEmpty() || path(out).isEmpty()) {
            return notAbsolute(state, out).or(() -> Optional.of(""));
        }
        try {
            return Optional.of(request().out())
                    .filter(Files::exists)
                    .map(folder -> folder.getFileName() + " already exists.");
        } catch (TextException e) {
            return Optional.of("The mass " + e.getMessage() + ".");
        }
    }

    /** {@return what was asked for, once both paths are there} */
    ReplanRequest request() throws TextException {
        Optional<Double> kilograms =
                typed(mass).isPresent() ? Optional.of(Numbers.parse(mass.getValue())) : Optional.empty();
        return new ReplanRequest(
                parent,
                path(state).orElseThrow(),
                typed(object),
                typed(date),
                kilograms,
                adopts,
                path(out).orElseThrow());
    }

    private static Optional<String> typed(IObservableValue<String> field) {
        return Optional.of(field.getValue().strip()).filter(text -> !text.isEmpty());
    }
}
