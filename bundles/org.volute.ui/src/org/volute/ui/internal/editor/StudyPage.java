package org.volute.ui.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.volute.model.Finding;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.VaryElement;
import org.volute.sweep.Range;
import org.volute.sweep.Study;
import org.volute.ui.internal.run.ProblemMarkers;
import org.volute.ui.internal.study.StudyPanel;
import org.volute.ui.internal.study.StudyRun;
import org.volute.ui.internal.study.Suggestions;

/** The scenario's trade study: what it varies, and its plot. */
final class StudyPage extends ScenarioPage {
    private final ScenarioEditor editor;

    StudyPage(ScenarioEditor editor) {
        super(editor, "Study");
        this.editor = editor;
    }

    @Override
    boolean edits(String key) {
        return head(key).equals("study");
    }

    @Override
    protected void fill(Composite body) {
        Composite variables = section(body, "Variables");
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(variables.getParent());
        Composite rows = toolkit().createComposite(variables);
        GridDataFactory.fillDefaults()
                .span(FieldRow.COLUMNS, 1)
                .grab(true, false)
                .applyTo(rows);
        VaryRows table = new VaryRows(this, rows);
        follow(table::update);
        note(variables, this::aboutGrid);
        Button add = toolkit().createButton(variables, "Add Variable", SWT.PUSH);
        register("study.add", add);
        add.addListener(SWT.Selection, event -> draft.edit("Add Variable", StudyPage::addVariable));

        Composite results = section(body, "Points");
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(results.getParent());
        GridLayoutFactory.fillDefaults().margins(2, 1).applyTo(results);
        StudyRun run = new StudyRun(editor.getSite(), editor::file);
        StudyPanel panel = new StudyPanel(results, toolkit(), run);
        follow(() -> panel.update(isRunnable()));
        follow(() -> run.scenarioIs(draft.document().text()));
        results.addDisposeListener(event -> run.dispose());
    }

    private static void addVariable(Scenario scenario) {
        VaryElement vary = ScenarioFactory.eINSTANCE.createVaryElement();
        Suggestions.fill(vary, Suggestions.nextName(scenario), scenario);
        if (scenario.getStudy() == null) {
            scenario.setStudy(ScenarioFactory.eINSTANCE.createStudyElement());
        }
        scenario.getStudy().getVary().add(vary);
    }

    private Optional<Finding> fault() {
        return draft.findings().stream()
                .filter(finding -> edits(ProblemMarkers.fieldOf(finding)))
                .min(Comparator.comparing(Finding::severity));
    }

    private boolean isRunnable() {
        try {
            List<Range> ranges = Study.rangesOf(draft.document().scenario());
            return !ranges.isEmpty()
                    && Range.points(ranges) > 0
                    && fault().filter(Finding::isError).isEmpty();
        } catch (ScenarioException e) {
            return false;
        }
    }

    private String aboutGrid() {
        try {
            if (fault().isPresent()) {
                return fault().orElseThrow().message();
            }
            List<Range> ranges = Study.rangesOf(draft.document().scenario());
            int points = Range.points(ranges);
            return ranges.isEmpty()
                    ? "A study solves this scenario for many values of a variable. Two variables give a heat map."
                    : String.format(Locale.ROOT, "The grid has %,d point%s.", points, points == 1 ? "" : "s");
        } catch (ScenarioException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
