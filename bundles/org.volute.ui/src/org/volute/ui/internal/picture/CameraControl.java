package org.volute.ui.internal.picture;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.volute.ui.internal.scene.Camera;

/** Turns drags, the wheel and keys into moves of a camera. */
final class CameraControl {
    private static final double RADIANS_PER_POINT = 0.008;
    private static final double KEY_TURN = Math.toRadians(5);
    private static final double ZOOM_STEP = 1.2;

    /** A press that moves less than this (points) is a click. */
    private static final int SLACK = 3;

    private final Control control;
    private final IObservableValue<Camera> camera;
    private final Consumer<Point> clicked;
    private Point last = new Point(0, 0);
    private int travel;

    CameraControl(Control control, IObservableValue<Camera> camera, Consumer<Point> clicked) {
        this.control = control;
        this.camera = camera;
        this.clicked = clicked;
    }

    void install() {
        control.addListener(SWT.MouseDown, event -> {
            control.forceFocus();
            last = new Point(event.x, event.y);
            travel = 0;
        });
        control.addListener(SWT.MouseMove, this::drag);
        control.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && travel < SLACK) {
                clicked.accept(new Point(event.x, event.y));
            }
        });
        control.addListener(SWT.MouseDoubleClick, event -> camera.setValue(Camera.OBLIQUE));
        control.addListener(SWT.MouseWheel, this::zoom);
        control.addListener(SWT.KeyDown, this::press);
        control.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    }

    private void drag(Event event) {
        if ((event.stateMask & SWT.BUTTON_MASK) == 0) {
            return;
        }
        int dx = event.x - last.x;
        int dy = event.y - last.y;
        last = new Point(event.x, event.y);
        travel += Math.abs(dx) + Math.abs(dy);
        boolean turns = (event.stateMask & (SWT.BUTTON_MASK | SWT.SHIFT)) == SWT.BUTTON1;
        Camera now = camera.getValue();
        camera.setValue(
                turns
                        ? now.turned(-dx * RADIANS_PER_POINT, dy * RADIANS_PER_POINT)
                        : now.panned(dx / side(), dy / side()));
    }

    private void zoom(Event event) {
        if (!control.isFocusControl() && isInScrolledForm()) {
            return;
        }
        Point size = control.getSize();
        double factor = Math.pow(ZOOM_STEP, Integer.signum(event.count));
        camera.setValue(
                camera.getValue().zoomed(factor, (event.x - size.x / 2.0) / side(), (event.y - size.y / 2.0) / side()));
        event.doit = false;
    }

    private void press(Event event) {
        Camera now = camera.getValue();
        camera.setValue(
                switch (event.character == 0 ? event.keyCode : event.character) {
                    case SWT.ARROW_LEFT -> now.turned(KEY_TURN, 0);
                    case SWT.ARROW_RIGHT -> now.turned(-KEY_TURN, 0);
                    case SWT.ARROW_UP -> now.turned(0, -KEY_TURN);
                    case SWT.ARROW_DOWN -> now.turned(0, KEY_TURN);
                    case '+', '=' -> now.zoomed(ZOOM_STEP, 0, 0);
                    case '-' -> now.zoomed(1 / ZOOM_STEP, 0, 0);
                    case SWT.HOME -> Camera.OBLIQUE;
                    default -> now;
                });
    }

    /** There the wheel scrolls the form, until the picture is clicked. */
    private boolean isInScrolledForm() {
        return Stream.iterate(control, Objects::nonNull, Control::getParent)
                .anyMatch(ScrolledComposite.class::isInstance);
    }

    private double side() {
        return Math.max(1, Math.min(control.getSize().x, control.getSize().y));
    }
}
