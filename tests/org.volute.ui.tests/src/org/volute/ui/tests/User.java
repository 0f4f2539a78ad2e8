package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.volute.ui.internal.Ids;

/** Works the workbench as a user would, from the display's thread. It waits on conditions, never for a time. */
final class User {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

    private User() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    static void until(String what, Callable<Boolean> condition) {
        long start = System.nanoTime();
        Display display = Display.getCurrent();
        try {
            while (!condition.call()) {
                assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "Waited in vain for " + what);
                if (!display.readAndDispatch()) {
                    display.timerExec(20, () -> {});
                    display.sleep();
                }
            }
        } catch (Exception e) {
            throw new AssertionError(what, e);
        }
    }

    /** Waits until Volute has no job left and the display no event. */
    static void settle() {
        until("Volute's jobs to end", () -> {
            boolean wasIdle = isIdle();
            while (Display.getCurrent().readAndDispatch()) {
                wasIdle &= isIdle();
            }
            return wasIdle && isIdle();
        });
    }

    private static boolean isIdle() {
        return Job.getJobManager().find(Ids.JOBS).length == 0;
    }

    static Stream<Control> inside(Control root) {
        Stream<Control> children =
                root instanceof Composite composite ? Arrays.stream(composite.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(root), children.flatMap(User::inside));
    }

    /** The visible control with an id, in any window. */
    static <T extends Control> T find(Class<T> type, String id) {
        Supplier<Optional<Control>> search =
                () -> Arrays.stream(Display.getCurrent().getShells())
                        .flatMap(User::inside)
                        .filter(control -> id.equals(control.getData(Ids.WIDGET)) && control.isVisible())
                        .findFirst();
        until("the control " + id, () -> search.get().isPresent());
        return type.cast(search.get().orElseThrow());
    }

    static Text field(String id) {
        return find(Text.class, id);
    }

    /** Replaces a field's text one key at a time, then leaves the field. */
    static void type(String id, String text) {
        Text field = field(id);
        field.setText("");
        text.chars().forEach(letter -> field.append(Character.toString(letter)));
        field.notifyListeners(SWT.FocusOut, new Event());
    }

    static void click(String id) {
        Button button = find(Button.class, id);
        button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Picks an entry of a list by its text. */
    static void choose(String id, String entry) {
        Combo list = find(Combo.class, id);
        assertTrue(list.indexOf(entry) >= 0, () -> entry + " is not in " + Arrays.toString(list.getItems()));
        list.select(list.indexOf(entry));
        list.notifyListeners(SWT.Selection, new Event());
    }

    /** Presses the first visible tool button whose tool tip starts with the text. */
    static void press(String toolTip) {
        ToolItem item = inside(shell())
                .filter(control -> control instanceof ToolBar && control.isVisible())
                .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
                .filter(each -> String.valueOf(each.getToolTipText()).startsWith(toolTip) && each.isEnabled())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No enabled button " + toolTip));
        item.setSelection(!item.getSelection());
        Event event = new Event();
        event.type = SWT.Selection;
        item.notifyListeners(SWT.Selection, event);
    }

    static void mouse(Control control, int type, int x, int y, int stateMask) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.count = 1;
        event.stateMask = stateMask;
        control.notifyListeners(type, event);
    }

    static void command(String id) throws Exception {
        page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    }

    static void select(IResource... resources) throws PartInitException {
        CommonNavigator explorer = (CommonNavigator) page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        StructuredSelection wanted = new StructuredSelection(resources);
        until("the selection", () -> {
            explorer.selectReveal(wanted);
            return explorer.getCommonViewer().getStructuredSelection().size() == resources.length
                    && explorer.getCommonViewer()
                            .getStructuredSelection()
                            .toList()
                            .containsAll(wanted.toList());
        });
    }

    /** Opens a wizard as its menu entry would, but without blocking. */
    static WizardDialog wizard(IWizardRegistry registry, String id, Object... selection) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
        WizardDialog dialog = new WizardDialog(shell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog;
    }

    static void finish(WizardDialog dialog) {
        until("Finish to be enabled", () -> dialog.getCurrentPage().getWizard().canFinish());
        Shell shell = dialog.getShell();
        shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        assertTrue(shell.isDisposed(), () -> "The wizard stayed open: " + dialog.getErrorMessage());
    }

    /** Presses a button of the dialog with this title as soon as it opens, since the code that opens it blocks. */
    static AtomicBoolean answer(String title, String label) {
        AtomicBoolean answered = new AtomicBoolean();
        Display display = Display.getCurrent();
        display.addFilter(SWT.Show, new Listener() {
            @Override
            public void handleEvent(Event event) {
                if (event.widget instanceof Shell dialog && dialog.getText().equals(title)) {
                    display.removeFilter(SWT.Show, this);
                    answered.set(true);
                    display.asyncExec(() -> inside(dialog)
                            .filter(each -> each instanceof Button button
                                    && button.getText().replace("&", "").equals(label))
                            .findFirst()
                            .orElseThrow()
                            .notifyListeners(SWT.Selection, new Event()));
                }
            }
        });
        return answered;
    }

    /** Every cell of a tree, row by row. */
    static List<String> rows(Tree tree) {
        return Arrays.stream(tree.getItems())
                .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())))
                .map(item -> IntStream.range(0, Math.max(1, tree.getColumnCount()))
                        .mapToObj(item::getText)
                        .collect(Collectors.joining("|")))
                .toList();
    }

    static String labels(Control root) {
        return inside(root)
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n"));
    }
}
