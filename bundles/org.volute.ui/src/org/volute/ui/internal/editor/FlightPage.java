package org.volute.ui.internal.editor;

import java.util.Set;
import org.eclipse.swt.widgets.Composite;

/** How a real flight differs from its plan, and where it may end. */
final class FlightPage extends ScenarioPage {
    private static final Set<String> EDITED = Set.of("errors", "arrivalBox");

    FlightPage(ScenarioEditor editor) {
        super(editor, "Flight");
    }

    @Override
    boolean edits(String key) {
        return EDITED.contains(head(key));
    }

    @Override
    protected void fill(Composite body) {
        addAll(body, "errors");
        note(
                addAll(body, "arrivalBox"),
                () -> "Neither the errors nor the box change a plan. Each error is one sigma.");
    }
}
