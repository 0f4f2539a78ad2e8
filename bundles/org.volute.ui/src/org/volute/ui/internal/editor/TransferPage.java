package org.volute.ui.internal.editor;

import java.util.Optional;
import java.util.Set;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.model.Orbits;
import org.volute.model.Scenarios;
import org.volute.model.scenario.ObjectiveElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.TargetElement;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.picture.ScenePicture;
import org.volute.ui.internal.scene.Camera;
import org.volute.ui.internal.scene.Scene;

/** What is flown: the spacecraft, the two orbits and the goal. */
final class TransferPage extends ScenarioPage {
    private static final Set<String> EDITED =
            Set.of("", "name", "epoch", "frame", "spacecraft", "initial", "target", "objective");
    private static final int SKETCH_HEIGHT = 150;

    TransferPage(ScenarioEditor editor) {
        super(editor, "Transfer");
    }

    @Override
    boolean edits(String key) {
        return EDITED.contains(head(key));
    }

    @Override
    protected void fill(Composite body) {

        new OrbitSection(this, "initial").create(body);
        new OrbitSection(this, "target").create(body);
        note(addAll(body, "spacecraft"), this::engine);
        addSketch(body);
        note(addAll(body, "objective"), this::goal);
        add(section(body, "Mission"), "name", "epoch", "frame");
        addObject(section(body, "Spacecraft's identity"), "initial");
        addObject(section(body, "Target's identity"), "target");
    }

    private void addObject(Composite grid, String orbit) {
        add(grid, orbit + ".objectName", orbit + ".objectId", orbit + ".source");
    }

    private void addSketch(Composite body) {

        Composite frame = section(body, "Sketch");
        ScenePicture sketch = new ScenePicture(
                frame,
                new WritableValue<>(new Camera(Math.toRadians(-60), Math.toRadians(25), 1.3, 0, 0), Camera.class),
                true);
        toolkit().adapt(sketch);

        sketch.makeInteractive(time -> {});
        GridDataFactory.fillDefaults()
                .span(FieldRow.COLUMNS, 1)
                .grab(true, true)
                .hint(100, SKETCH_HEIGHT)
                .applyTo(sketch);
        follow(() -> sketch.setScene(orbits().orElse(null), ""));
    }

    private String engine() {
        return Optional.ofNullable(draft.document().scenario().getSpacecraft())
                .filter(craft -> craft.getMassKg() > 0 && craft.getThrustN() > 0)
                .map(craft -> "Initial acceleration "
                        + Digits.significant(1000 * craft.getThrustN() / craft.getMassKg(), 3, "mm/s²"))
                .orElse("");
    }

    private String goal() {
        double alpha = Optional.ofNullable(draft.document().scenario().getObjective())
                .map(ObjectiveElement::getAlpha)
                .orElse(0.0);
        if (alpha > 0 && alpha < 1) {
            return "A day counts as " + Digits.significant((1 - alpha) / alpha, 2, "kg") + " of propellant";
        }
        return alpha == 0 ? "Minimum time" : alpha == 1 ? "Minimum fuel" : "";
    }

    /** The two orbits at the epoch. Of those that the target allows, the one nearest to the initial orbit is drawn. */
    private Optional<Scene> orbits() {
        Scenario scenario = draft.document().scenario();
        return Optional.ofNullable(scenario.getInitial()).flatMap(Orbits::orbit).flatMap(initial -> Optional.ofNullable(
                        scenario.getTarget())
                .flatMap(target -> nearest(target, initial))
                .map(target -> Scene.of(Scenarios.body(scenario).radius(), initial, target, Trajectory.EMPTY)));
    }

    /** A plain target can be drawn while the epoch is unreadable. */
    private static Optional<Orbit> nearest(TargetElement target, Orbit initial) {
        return Orbits.nearest(target, initial).or(() -> Orbits.target(target)
                .filter(given -> given.conditions().isEmpty())
                .map(plain -> plain.completedBy(initial)));
    }
}
