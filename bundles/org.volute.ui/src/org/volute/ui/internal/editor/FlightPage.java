package org.volute.ui.internal.editor;

import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.volute.model.Finding;
import org.volute.ui.internal.study.SimulationPanel;

/** How a real flight differs from its plan, where it may end, and its simulated missions. */
final class FlightPage extends ScenarioPage {
    private static final Set<String> EDITED = Set.of("errors", "arrivalBox");

    private final ScenarioEditor editor;

    FlightPage(ScenarioEditor editor) {
        super(editor, "Flight");
        this.editor = editor;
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
        Composite missions = section(body, "Simulated missions");
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(missions.getParent());
        GridLayoutFactory.fillDefaults().margins(2, 1).applyTo(missions);
        SimulationPanel panel = new SimulationPanel(missions, toolkit(), editor::file);
        follow(() -> panel.update(draft.findings().stream().noneMatch(Finding::isError)));
        follow(() -> panel.scenarioIs(draft.document().text()));
    }
}
