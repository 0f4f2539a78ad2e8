package org.volute.ui.internal.editor;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.volute.ui.internal.Ids;

/** An icon and up to two lines of text. Its height never changes, so the fields below stay put while one is typed in. */
final class StatusLine {
    private final Composite area;
    private final Label icon;
    private final Label text;

    StatusLine(Composite parent, Runnable clicked) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(area);
        icon = new Label(area, SWT.NONE);
        GridDataFactory.swtDefaults().grab(false, true).hint(16, 16).applyTo(icon);
        text = new Label(area, SWT.WRAP);
        text.setText("Two\nlines");
        int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(area);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(text);
        text.setData(Ids.WIDGET, "status");
        text.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        text.addListener(SWT.MouseUp, event -> clicked.run());
    }

    void set(Image image, String message) {
        icon.setImage(image);
        text.setText(LegacyActionTools.escapeMnemonics(message.replaceAll("\\R", " ")));
        text.setToolTipText(text.getText());
        area.layout();
    }
}
