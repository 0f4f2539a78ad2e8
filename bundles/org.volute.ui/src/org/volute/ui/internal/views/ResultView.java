package org.volute.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.volute.ui.internal.Actions;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.picture.PngFile;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.run.Session;

/** A view that follows the session, and says what to do while there is nothing to show. */
abstract class ResultView extends ViewPart {
    private static final String NOTHING =
            "Solve a scenario, open a result from the Project Explorer, or start a <a>new transfer scenario</a>.";

    private final Help help;
    private final StackLayout stack = new StackLayout();
    private final List<ISideEffect> effects = new ArrayList<>();

    /** The results on show. */
    protected final Session session = Session.get();

    ResultView(Help help) {
        this.help = help;
    }

    /** Fills the view and its toolbar. The parent has a {@code FillLayout}. */
    protected abstract void fill(Composite parent, IToolBarManager toolbar);

    /** {@return whether there is something to show} */
    protected boolean hasContent() {
        return session.current().isPresent();
    }

    /** Runs the body now, and again whenever an observable that it read changes. */
    protected final void follow(Runnable body) {
        effects.add(ISideEffect.create(body));
    }

    /** {@return the action that saves the pictures inside a control} */
    protected final IAction saveAction(Composite pictures) {
        IAction save = Actions.button("Save as PNG...", Icon.PICTURE, () -> {
            String run = session.current().map(Run::label).orElse("transfer");
            PngFile.ask(pictures, run + "-" + getPartName().toLowerCase(Locale.ROOT));
        });
        follow(() -> save.setEnabled(hasContent()));
        return save;
    }

    /** {@return the action that holds the result on show, to compare the next ones with} */
    protected final IAction compareAction() {
        IAction compare = Actions.toggle(
                "Keep This Result for Comparison",
                Icon.COMPARE,
                on -> session.compareWith(on ? session.current() : Optional.empty()));
        follow(() -> {
            compare.setEnabled(session.current().isPresent());
            compare.setChecked(session.baseline().isPresent());
        });
        return compare;
    }

    @Override
    public final void createPartControl(Composite parent) {
        Composite pages = new Composite(parent, SWT.NONE);
        pages.setLayout(stack);
        Composite empty = new Composite(pages, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(12, 10).applyTo(empty);
        Link hint = new Link(empty, SWT.NONE);
        hint.addListener(SWT.Selection, event -> newScenario());
        hint.setText(NOTHING);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(hint);
        Composite content = new Composite(pages, SWT.NONE);
        content.setLayout(new FillLayout());
        content.setData(Ids.WIDGET, getSite().getId());
        follow(() -> {
            stack.topControl = hasContent() ? content : empty;
            pages.layout();
        });
        fill(content, getViewSite().getActionBars().getToolBarManager());
        help.attach(pages);
        pages.addDisposeListener(event -> effects.forEach(ISideEffect::dispose));
    }

    private void newScenario() {
        IWizardDescriptor wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(Ids.NEW_WIZARD);
        try {
            IWorkbenchWizard pages = wizard.createWizard();
            pages.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
            new WizardDialog(getSite().getShell(), pages).open();
        } catch (CoreException e) {
            StatusManager.getManager().handle(e, Ids.PLUGIN);
        }
    }

    @Override
    public void setFocus() {
        stack.topControl.setFocus();
    }
}
