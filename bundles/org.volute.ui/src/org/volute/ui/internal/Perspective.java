package org.volute.ui.internal;

import java.util.List;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;

/** The scenario in the middle, its picture on the right, and figures and charts below. */
public final class Perspective implements IPerspectiveFactory {
    private static final int WINDOW_WIDTH = 1600;
    private static final int WINDOW_HEIGHT = 1000;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.45f, "files").addView(IPageLayout.ID_OUTLINE);

        layout.createFolder("space", IPageLayout.RIGHT, 0.585f, editors).addView(Ids.TRAJECTORY);
        layout.createFolder("figures", IPageLayout.BOTTOM, 0.58f, "space").addView(Ids.SUMMARY);

        IFolderLayout charts = layout.createFolder("charts", IPageLayout.BOTTOM, 0.68f, editors);
        charts.addView(Ids.HISTORIES);
        charts.addView(Ids.CONVERGENCE);
        charts.addView(IPageLayout.ID_PROBLEM_VIEW);
        charts.addView(IPageLayout.ID_PROP_SHEET);
        charts.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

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
        VoluteJob.onDisplay(Perspective::makeRoom);
    }

    /** Our own product would start in a window too small for these parts. A host's window is left alone. */
    private static void makeRoom() {
        IProduct product = Platform.getProduct();
        IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
        if (product != null && Ids.PRODUCT.equals(product.getId()) && windows.length == 1) {
            Shell shell = windows[0].getShell();
            Rectangle screen = shell.getMonitor().getClientArea();
            int width = Math.min(screen.width, WINDOW_WIDTH);
            int height = Math.min(screen.height, WINDOW_HEIGHT);
            if (shell.getSize().x < width && !shell.getMaximized()) {
                shell.setBounds(
                        screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
            }
        }
    }
}
