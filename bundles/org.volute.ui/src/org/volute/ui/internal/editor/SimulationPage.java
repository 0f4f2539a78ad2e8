package org.volute.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.volute.model.Finding;
import org.volute.ui.internal.study.SimulationPanel;

/** The scenario's simulated missions, which fly with the errors of the Flight page. */
final class SimulationPage extends ScenarioPage {
    private final Supplier<Optional<Path>> file;

    SimulationPage(ScenarioEditor editor) {
        super(editor, "Simulation");
        file = editor::file;
    }

    @Override
    boolean edits(String key) {
        return false;
    }

    @Override
    protected void fill(Composite body) {
        Composite missions = section(body, "Simulated missions");
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(missions.getParent());
        GridLayoutFactory.fillDefaults().margins(2, 1).applyTo(missions);
        SimulationPanel panel = new SimulationPanel(missions, toolkit(), file);
        follow(() -> panel.update(draft.findings().stream().noneMatch(Finding::isError)));
        follow(() -> panel.scenarioIs(draft.document().text()));
    }
}
