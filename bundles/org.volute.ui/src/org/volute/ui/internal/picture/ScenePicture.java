package org.volute.ui.internal.picture;

import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.eclipse.core.databinding.observable.IChangeListener;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.volute.ui.internal.scene.Camera;
import org.volute.ui.internal.scene.Projection;
import org.volute.ui.internal.scene.Raster;
import org.volute.ui.internal.scene.Renderer;
import org.volute.ui.internal.scene.Renderer.Detail;
import org.volute.ui.internal.scene.Scene;

/** Shows a scene through a camera. */
public final class ScenePicture extends Picture {
    private static final double PICK_DISTANCE = 12;

    private final IObservableValue<Camera> camera;
    private final boolean withKey;
    private @Nullable Scene scene;
    private String caption = "";
    private double cursor = Double.NaN;

    /**
     * Makes an empty picture.
     *
     * @param camera the view, which several pictures may share
     * @param withKey whether to draw the legend and the scale
     */
    public ScenePicture(Composite parent, IObservableValue<Camera> camera, boolean withKey) {
        super(parent);
        this.camera = camera;
        this.withKey = withKey;
        IChangeListener follow = event -> setScene(scene, caption);
        camera.addChangeListener(follow);
        addDisposeListener(event -> camera.removeChangeListener(follow));
    }

    /** Shows a scene, or none, with a caption in the top corner. */
    public void setScene(@Nullable Scene next, String nextCaption) {
        scene = next;
        caption = nextCaption;
        Camera view = camera.getValue();
        show(next == null ? null : (sheet, complete) -> draw(next, view, sheet, complete ? Detail.FULL : Detail.QUICK));
    }

    /** Marks the spacecraft at a time since the epoch (s); NaN for no mark. */
    public void setCursor(double time) {
        cursor = time;
        redraw();
    }

    /** Lets the mouse and the keys move the camera, and tells the time (s) of a place on the path that is clicked. */
    public void makeInteractive(DoubleConsumer picked) {
        new CameraControl(this, camera, point -> timeAt(point).ifPresent(picked)).install();
    }

    private OptionalDouble timeAt(Point point) {
        Scene shown = scene;
        if (shown == null) {
            return OptionalDouble.empty();
        }
        Projection view = new Projection(camera.getValue(), shown.reach(), getSize().x, getSize().y);
        return shown.spiral().timeNear(view, point.x, point.y, PICK_DISTANCE);
    }

    private Frame draw(Scene shown, Camera view, Sheet sheet, Detail detail) {
        Raster raster = Renderer.draw(
                shown, view, sheet.palette(), sheet.pixels(sheet.width()), sheet.pixels(sheet.height()), detail);
        SceneLabels labels = new SceneLabels(shown, view, sheet);
        boolean complete =
                detail.revolutionsOf(shown.spiral()) == shown.spiral().revolutions();
        return new Frame(raster.pixels(), complete, gc -> {
            labels.drawCursor(gc, cursor);
            labels.drawAxisNames(gc);
            labels.drawCaption(gc, caption);
            if (withKey) {
                labels.drawKey(gc);
            }
        });
    }
}
