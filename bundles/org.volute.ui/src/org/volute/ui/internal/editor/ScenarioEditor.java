package org.volute.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.SharedHeaderFormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.volute.core.Environment;
import org.volute.model.Finding;
import org.volute.model.Location;
import org.volute.model.Scenarios;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.VoluteJob;
import org.volute.ui.internal.run.Places;
import org.volute.ui.internal.run.ProblemMarkers;
import org.volute.ui.internal.run.Services;
import org.volute.ui.internal.run.Session;

/** The editor of {@code *.volute} files. */
public final class ScenarioEditor extends SharedHeaderFormEditor implements IGotoMarker {
    private final Session session = Session.get();
    private final SourcePage source = new SourcePage(this);
    private final Draft draft = new Draft(source::validateEditorInputState);
    private final UndoActions undoActions = new UndoActions(draft.commands());
    private final List<ScenarioPage> forms = new ArrayList<>();
    private final IPartListener2 activation = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == ScenarioEditor.this) {
                activated();
            }
        }
    };
    private Optional<Path> file = Optional.empty();

    /** Called by the workbench. */
    public ScenarioEditor() {
        draft.onChange(this::publish);
    }

    /** The form pages, in the order of their tabs. */
    private List<ScenarioPage> createForms() {
        return List.of(
                new TransferPage(this),
                new ForcesPage(this),
                new LimitsPage(this),
                new SettingsPage(this),
                new StudyPage(this),
                new FlightPage(this),
                new SimulationPage(this));
    }

    Draft draft() {
        return draft;
    }

    /** {@return where the file lies on disk; empty for a text from elsewhere, such as a version in a history} */
    Optional<Path> file() {
        return file;
    }

    UndoActions undoActions() {
        return undoActions;
    }

    IAction revertAction() {
        return source.getAction(ITextEditorActionConstants.REVERT);
    }

    @Override
    protected void createHeaderContents(IManagedForm header) {
        new Header(this, header.getForm().getForm()).create();
        Help.EDITOR.attach(header.getForm());
    }

    @Override
    protected void addPages() {
        try {
            forms.addAll(createForms());
            for (ScenarioPage form : forms) {
                addPage(form);
            }
            setPageText(addPage(source, getEditorInput()), "Source");
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e, Ids.PLUGIN);
        }
        if (!draft.document().isReadable()) {
            setActiveEditor(source);
        }
        getSite().getService(IContextService.class).activateContext(Ids.PLUGIN + ".editing");
        getSite().getPage().addPartListener(activation);
        fetchEnvironment();
        getSite().getSelectionProvider().setSelection(new StructuredSelection(new SlotNode(draft, Slot.ROOT)));
        Listener returning = event -> VoluteJob.onDisplay(() -> {
            if (getSite().getPage() != null && getSite().getPage().getActivePart() == this) {
                source.checkFile();
            }
        });
        Shell shell = getSite().getShell();
        shell.addListener(SWT.Activate, returning);
        ISideEffect refresh = ISideEffect.create(draft::document, document -> refreshProperties());
        getContainer().addDisposeListener(event -> {
            shell.removeListener(SWT.Activate, returning);
            refresh.dispose();
        });
    }

    /** Takes on the source page's input: at the start, after Save As, and when the file moves. */
    void connect(IEditorInput input, @Nullable IDocument text) {
        forget();
        file = Places.locate(input);
        setInputWithNotify(input);
        setPartName(input.getName());
        draft.connect(text == null ? new Document() : text);
    }

    private void publish() {
        file.ifPresent(path -> {
            session.scenarios().edited(path, draft.document().text());
            session.scenarioChanged(path);
        });
    }

    private void forget() {
        file.ifPresent(path -> {
            session.scenarios().closed(path);
            session.scenarioChanged(path);
        });
    }

    private void activated() {
        publish();
        fetchEnvironment();
        file.ifPresent(session::follow);
        source.checkFile();
    }

    /** A data folder takes a while to read, and the preferences may name another by now. */
    private void fetchEnvironment() {
        Services services = session.services();
        VoluteJob.system("Listing forces", monitor -> {
                    Optional<Environment> environment = services.usableEnvironment();
                    VoluteJob.onDisplay(() -> draft.checkAgainst(environment));
                })
                .schedule();
    }

    private void refreshProperties() {
        if (getSite().getPage().findView(IPageLayout.ID_PROP_SHEET) instanceof PropertySheet sheet
                && sheet.getCurrentPage() instanceof PropertySheetPage page) {
            page.refresh();
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        if (!revealField(marker.getAttribute(ProblemMarkers.FIELD, ""), true)) {
            setActiveEditor(source);
            IDE.gotoMarker(source, marker);
        }
    }

    /** Leads to a fault: to its field if a form is in front and has one, or else to its text. */
    void reveal(Finding finding) {
        if (!revealField(ProblemMarkers.fieldOf(finding), true)) {
            revealText(finding.location());
        }
    }

    /** Leads to a place in the scenario, likewise. */
    void reveal(Slot slot, boolean focus) {
        if (!revealField(slot.key(), focus)) {
            revealText(slot.locate(draft.document()));
        }
    }

    private boolean revealField(String key, boolean focus) {
        // A field can mend what the rules find in the values, but not what the reader found in the text.
        List<String> inValues = Scenarios.validate(draft.document().scenario()).stream()
                .map(Finding::message)
                .toList();
        boolean onlyInText = draft.findings().stream()
                .anyMatch(finding -> finding.feature().isEmpty()
                        && !inValues.contains(finding.message())
                        && ProblemMarkers.fieldOf(finding).equals(key));
        Optional<ScenarioPage> form =
                forms.stream().filter(page -> page.edits(key)).findFirst();
        if (key.isEmpty() || getActiveEditor() == source || form.isEmpty() || (focus && onlyInText)) {
            return false;
        }
        setActivePage(form.get().getId());
        form.get().reveal(key, focus);
        return true;
    }

    private void revealText(Location place) {
        setActiveEditor(source);
        source.selectAndReveal(place.offset(), place.length());
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        draft.endGesture();
        source.doSave(Objects.requireNonNullElseGet(monitor, NullProgressMonitor::new));
    }

    @Override
    public void doSaveAs() {
        source.doSaveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    @SuppressWarnings("null") // null is the contract for an unknown type
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            return type.cast(new ScenarioOutline(this));
        }
        return type == IGotoMarker.class ? type.cast(this) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(activation);
        draft.dispose();
        super.dispose();
        forget();
    }
}
