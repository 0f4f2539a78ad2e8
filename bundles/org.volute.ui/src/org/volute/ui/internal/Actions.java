package org.volute.ui.internal;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** Makes toolbar and menu actions from lambdas. */
public final class Actions {
    private Actions() {}

    /** {@return a push button} */
    public static IAction button(String text, Icon icon, Runnable body) {
        return of(text, IAction.AS_PUSH_BUTTON, icon, ignored -> body.run());
    }

    /** {@return a button that stays down, and tells its new state} */
    public static IAction toggle(String text, Icon icon, Consumer<Boolean> body) {
        return of(text, IAction.AS_CHECK_BOX, icon, body);
    }

    private static IAction of(String text, int style, Icon icon, Consumer<Boolean> body) {
        Action action = new Action(text, style) {
            @Override
            public void run() {
                body.accept(isChecked());
            }
        };
        action.setId(icon.name());
        action.setImageDescriptor(icon.descriptor());
        action.setToolTipText(text);
        return action;
    }
}
