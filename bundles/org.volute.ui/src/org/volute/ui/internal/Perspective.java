package org.volute.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;

/** The scenario in the middle, its picture on the right, and figures and charts below. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout outline = layout.createFolder("outline", IPageLayout.BOTTOM, 0.45f, "files");
        outline.addView(IPageLayout.ID_OUTLINE);
        outline.addView(IPageLayout.ID_PROP_SHEET);

        layout.createFolder("space", IPageLayout.RIGHT, 0.585f, editors).addView(Ids.TRAJECTORY);
        layout.createFolder("figures", IPageLayout.BOTTOM, 0.58f, "space").addView(Ids.SUMMARY);

        IFolderLayout charts = layout.createFolder("charts", IPageLayout.BOTTOM, 0.68f, editors);
        charts.addView(Ids.HISTORIES);
        charts.addView(Ids.CONVERGENCE);
        charts.addView(IPageLayout.ID_PROBLEM_VIEW);
        charts.addView(IPageLayout.ID_PROGRESS_VIEW);

        layout.addNewWizardShortcut(Ids.NEW_WIZARD);
        layout.addNewWizardShortcut(BasicNewFolderResourceWizard.WIZARD_ID);
        List.of(
                        Ids.TRAJECTORY,
                        Ids.HISTORIES,
                        Ids.CONVERGENCE,
                        Ids.SUMMARY,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
    }
}
