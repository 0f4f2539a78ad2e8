package org.volute.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Composite;
import org.volute.core.SolverSettings;
import org.volute.planner.SolverInfo;
import org.volute.ui.internal.VoluteJob;
import org.volute.ui.internal.run.Services;
import org.volute.ui.internal.run.Session;

/** How it is solved: the central body, the shadow, the first guess and the solver. */
final class SettingsPage extends ScenarioPage {
    private static final Set<String> EDITED = Set.of("centralBody", "eclipse", "guidance", "solver", "frameEpoch");
    private static final Slot SOLVER = Slot.of("solver.id");

    private final IObservableValue<List<SolverInfo>> solvers = new WritableValue<>(List.of(), null);

    SettingsPage(ScenarioEditor editor) {
        super(editor, "Settings");
    }

    @Override
    boolean edits(String key) {
        return EDITED.contains(head(key));
    }

    @Override
    protected void fill(Composite body) {
        addAll(body, "centralBody");
        Composite solver = section(body, "Solver");
        new FieldRow(this, solver, SOLVER)
                .createChoice(
                        () -> solvers.getValue().stream().map(SolverInfo::id).toList());
        add(solver, "solver.meshTolerance", "solver.tolerance", "solver.maxSeconds");
        note(solver, this::aboutSolver);
        addAll(body, "eclipse");
        addAll(body, "guidance");
        add(section(body, "Axes"), "frameEpoch");

        // Asking whether a solver can run may load a native library.
        Services services = Session.get().services();
        VoluteJob.system("Listing solvers", monitor -> {
                    List<SolverInfo> installed = installed(services);
                    VoluteJob.onDisplay(() -> solvers.setValue(installed));
                })
                .schedule();
    }

    private static List<SolverInfo> installed(Services services) {
        try {
            return services.planner().solvers();
        } catch (CoreException e) {
            return List.of(new SolverInfo(
                    SolverSettings.DEFAULT.id(), "", Optional.of(e.getStatus().getMessage())));
        }
    }

    private String aboutSolver() {
        String given = SlotText.read(draft.document(), SOLVER);
        String id = given.isEmpty() ? SolverSettings.DEFAULT.id() : given;
        return solvers.getValue().stream()
                .filter(solver -> solver.id().equals(id))
                .map(solver -> solver.obstacle().orElse(solver.description()))
                .findFirst()
                .orElse(solvers.getValue().isEmpty() ? "" : "This solver is not installed.");
    }
}
