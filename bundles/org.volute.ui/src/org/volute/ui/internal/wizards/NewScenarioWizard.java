package org.volute.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** File &gt; New &gt; Transfer Scenario. */
public final class NewScenarioWizard extends Wizard implements INewWizard, IExecutableExtension {
    private @Nullable NewScenarioPage page;
    private @Nullable IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Transfer Scenario");
        page = new NewScenarioPage(selection);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        NewScenarioPage form = Objects.requireNonNull(page);
        IFile file = form.file();
        Mission mission = form.mission();
        if (!form.perform(monitor -> create(file, mission))) {
            return false;
        }
        // Asks before it switches, unless the user has told the workbench always or never to do so.
        BasicNewProjectResourceWizard.updatePerspective(declaration);

        BasicNewResourceWizard.selectAndReveal(file, RowsPage.activePage().getWorkbenchWindow());
        return form.open(file.getLocationURI());
    }

    private static void create(IFile file, Mission mission) throws CoreException {
        new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
        try {
            file.create(new ByteArrayInputStream(mission.content()), false, null);
        } catch (IOException e) {
            throw new CoreException(Status.error("The mission " + mission.title() + " could not be read.", e));
        }
    }
}
