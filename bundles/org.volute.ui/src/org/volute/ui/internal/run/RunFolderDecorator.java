package org.volute.ui.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;
import org.volute.exchange.RunFolder;
import org.volute.exchange.SavedRun;
import org.volute.model.ScenarioException;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.VoluteJob;

/** Adds a run folder's outcome to its label, and says when its scenario has changed since. */
public final class RunFolderDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
    private final Environment environment = Environment.builtIn();
    private final IResourceChangeListener listener = this::resourcesChanged;
    private volatile ScenarioFiles scenarios = new ScenarioFiles();
    private @Nullable ISideEffect following;

    /** Called by the workbench, once it has a run folder to label. */
    public RunFolderDecorator() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        VoluteJob.onDisplay(this::followSession);
    }

    /** From here on, an editor's unsaved text counts, as it does in the views. */
    private void followSession() {
        Session session = Session.get();
        scenarios = session.scenarios();
        following = ISideEffect.create(() -> {
            session.isStale();
            IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
            session.current()
                    .flatMap(Run::folder)
                    .ifPresent(folder -> fireLabelProviderChanged(
                            new LabelProviderChangedEvent(this, root.findContainersForLocationURI(folder.toUri()))));
        });
    }

    @Override
    public void decorate(Object element, IDecoration decoration) {
        Places.locate(element).filter(RunFolder::exists).ifPresent(folder -> {
            try {
                decoration.addSuffix("  " + describe(folder));
            } catch (IOException | ScenarioException e) {
                decoration.addSuffix("  unreadable");
            }
        });
    }

    private String describe(Path folder) throws IOException, ScenarioException {
        SavedRun run = RunFolder.readSummary(folder);
        TransferProblem solved = ScenarioFiles.problemOf(run, environment);
        if (Places.scenarioOf(folder, run)
                .filter(file -> scenarios.differs(file, solved))
                .isPresent()) {
            return "out of date";
        }
        return switch (run.result().status()) {
            case OPTIMAL, GUESS ->
                run.result()
                        .figures()
                        .map(figures ->
                                Digits.fixed(figures.days(), 1, "d") + ", " + Digits.fixed(figures.fuel(), 1, "kg"))
                        .orElse("");
            case INFEASIBLE, FAILED, CANCELLED -> run.result().status().label();
        };
    }

    /** Labels anew the folders whose summary, or whose neighbouring scenario, has changed. */
    private void resourcesChanged(IResourceChangeEvent event) {
        Set<IResource> folders = new HashSet<>();
        try {
            for (IFile file : Places.changedFiles(event)) {
                if (RunFolder.SUMMARY.equals(file.getName())) {
                    folders.add(file.getParent());
                } else if (Ids.EXTENSION.equals(file.getFileExtension())
                        && file.getParent().isAccessible()) {
                    folders.addAll(List.of(file.getParent().members()));
                }
            }
        } catch (CoreException e) {
            ILog.of(getClass()).log(e.getStatus());
        }
        if (!folders.isEmpty()) {
            VoluteJob.onDisplay(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this, folders.toArray())));
        }
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
        if (following != null) {
            following.dispose();
        }
        super.dispose();
    }
}
