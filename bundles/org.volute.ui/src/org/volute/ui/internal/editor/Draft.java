package org.volute.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.volute.core.Environment;
import org.volute.model.Finding;
import org.volute.model.ScenarioDocument;
import org.volute.model.scenario.Scenario;

/**
 * The scenario in an editor. The source page's text is what gets saved, and the EMF objects are read from it after every
 * change. A change from either side is a command on one EMF command stack. The getters are tracked by data binding. For
 * the display's thread only.
 */
final class Draft {
    /** A text, with the stamp by which the file buffer knows the saved one. */
    private record Version(String text, long stamp) {}

    /** One step of the undo history. The text has already changed when it is put on the stack. */
    private final class Change extends AbstractCommand {
        private final Version before;
        private Version after;

        Change(String label, Version before, Version after) {
            super(label);
            this.before = before;
            this.after = after;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {}

        @Override
        public void undo() {
            restore(before);
        }

        @Override
        public void redo() {
            restore(after);
        }
    }

    private final CommandStack commands = new BasicCommandStack();
    private final IObservableValue<ScenarioDocument> document = new WritableValue<>();
    private final IObservableValue<List<Finding>> findings = new WritableValue<>();
    private final IObservableValue<Optional<Environment>> environment = new WritableValue<>(Optional.empty(), null);
    private final BooleanSupplier mayEdit;
    private final IDocumentListener typing = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            if (!writing) {
                record("Typing", source);
            }
        }
    };

    private IDocument source = new Document();
    private Version version = new Version("", 0);
    private @Nullable Object gesture;
    private boolean writing;

    /** Starts empty. The supplier is asked before each change from a form, and says no for a read-only file. */
    Draft(BooleanSupplier mayEdit) {
        this.mayEdit = mayEdit;
        read();
    }

    /** Follows another text, and forgets the undo history. */
    void connect(IDocument next) {
        source.removeDocumentListener(typing);
        source = next;
        source.addDocumentListener(typing);
        commands.flush();
        endGesture();
        read();
    }

    void dispose() {
        source.removeDocumentListener(typing);
    }

    CommandStack commands() {
        return commands;
    }

    /** {@return the scenario as it now is, to read only: {@link #edit} changes it} */
    ScenarioDocument document() {
        return document.getValue();
    }

    List<Finding> findings() {
        return findings.getValue();
    }

    /** {@return the data and the installed forces that the scenario is checked against; empty until they are known} */
    Optional<Environment> environment() {
        return environment.getValue();
    }

    /** Checks the scenario against other data or forces from now on. */
    void checkAgainst(Optional<Environment> next) {
        if (!next.equals(environment())) {
            environment.setValue(next);
            check(document());
        }
    }

    private void check(ScenarioDocument scenario) {
        findings.setValue(environment().map(scenario::findings).orElseGet(scenario::findings));
    }

    /** Calls back at once after every change. */
    void onChange(Runnable listener) {
        document.addChangeListener(event -> listener.run());
    }

    /** Changes the scenario as one undoable step. Comments, layout and all else in the text stay. */
    void edit(String label, Consumer<Scenario> change) {
        endGesture();
        type(label, label, change);
        endGesture();
    }

    /** Sets an attribute from a field's text. Keystrokes in one field are one undoable step until {@link #endGesture}. */
    void type(Slot slot, String text) {
        rewrite("Set " + slot.label(), slot, copy -> SlotText.write(copy, slot, text));
    }

    /** Likewise for a field that has no slot, and is told apart from others by its identity. */
    void type(String label, Object field, Consumer<Scenario> change) {
        rewrite(label, field, copy -> {
            change.accept(copy.scenario());
            return copy.text();
        });
    }

    /** Sets an attribute from a text, as one undoable step. */
    void set(Slot slot, String text) {
        endGesture();
        type(slot, text);
        endGesture();
    }

    /** Makes the next change a step of its own. */
    void endGesture() {
        gesture = null;
    }

    /** {@return an attribute's text, to bind a field to} */
    IObservableValue<String> observe(Slot slot) {
        return new WritableValue<>(SlotText.read(document(), slot), String.class) {
            private boolean following;

            {
                onChange(() -> {
                    following = true;
                    setValue(SlotText.read(document(), slot));
                    following = false;
                });
            }

            @Override
            public void doSetValue(String text) {
                if (following) {
                    super.doSetValue(text);
                } else {
                    type(slot, text);
                }
            }
        };
    }

    private void rewrite(String label, Object by, Function<ScenarioDocument, String> change) {
        if (mayEdit.getAsBoolean() && document().isReadable()) {
            // Each keystroke starts from the text before the first, so that emptying a field on the way leaves no
            // trace.
            String start =
                    continued(by).map(last -> last.before).orElse(version).text();
            String text = change.apply(ScenarioDocument.parse(start, ""));
            if (!text.equals(version.text())) {
                write(text, OptionalLong.empty());
                record(label, by);
            }
        }
    }

    private void record(String label, Object by) {
        Version before = version;
        read();
        continued(by)
                .ifPresentOrElse(
                        last -> last.after = version, () -> commands.execute(new Change(label, before, version)));
        gesture = by;
    }

    /** The last step, if a change by this author only adds to it. */
    private Optional<Change> continued(Object by) {
        return by.equals(gesture) && commands.getUndoCommand() instanceof Change last
                ? Optional.of(last)
                : Optional.empty();
    }

    private void restore(Version earlier) {
        endGesture();
        write(earlier.text(), OptionalLong.of(earlier.stamp()));
        read();
    }

    private void read() {
        version = new Version(source.get(), ((IDocumentExtension4) source).getModificationStamp());
        ScenarioDocument next = ScenarioDocument.parse(version.text(), "");
        check(next);
        document.setValue(next);
    }

    /** Replaces only the stretch that differs, so that the caret and the markers stay where they are. */
    private void write(String text, OptionalLong stamp) {
        String old = source.get();
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        // The text widget cannot split a CRLF.
        head -= head > 0 && old.charAt(head - 1) == '\r' ? 1 : 0;
        tail -= tail > 0 && old.charAt(old.length() - tail) == '\n' ? 1 : 0;
        String middle = text.substring(head, text.length() - tail);
        writing = true;
        try {
            if (stamp.isPresent()) {
                ((IDocumentExtension4) source).replace(head, old.length() - head - tail, middle, stamp.getAsLong());
            } else {
                source.replace(head, old.length() - head - tail, middle);
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            writing = false;
        }
    }
}
