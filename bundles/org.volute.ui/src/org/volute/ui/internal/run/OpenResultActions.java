package org.volute.ui.internal.run;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonViewerWorkbenchSite;
import org.volute.exchange.RunFolder;
import org.volute.ui.internal.Actions;
import org.volute.ui.internal.Icon;

/** Makes a double click on a run folder in the Project Explorer open the result. */
public final class OpenResultActions extends CommonActionProvider {
    @Override
    public void fillActionBars(IActionBars bars) {
        if (getActionSite().getViewSite() instanceof ICommonViewerWorkbenchSite site
                && getContext().getSelection() instanceof IStructuredSelection selection) {
            Places.locate(selection.getFirstElement())
                    .filter(RunFolder::exists)
                    .ifPresent(folder -> bars.setGlobalActionHandler(
                            ICommonActionConstants.OPEN,
                            Actions.button("Open Result", Icon.RESULT, () -> Results.open(site.getPage(), folder))));
        }
    }
}
