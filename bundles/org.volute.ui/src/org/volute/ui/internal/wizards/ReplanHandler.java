package org.volute.ui.internal.wizards;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.volute.ui.internal.run.Places;

/** Opens the replan wizard on the selected run folder. */
public final class ReplanHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Shell shell = HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell();
        Places.locate(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
                .ifPresent(folder -> {
                    WizardDialog dialog = new WizardDialog(shell, new ReplanWizard(folder));
                    dialog.setBlockOnOpen(false);
                    dialog.open();
                });
        return null;
    }
}
