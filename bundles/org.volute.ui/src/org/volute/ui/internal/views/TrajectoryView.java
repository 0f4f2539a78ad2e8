package org.volute.ui.internal.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.volute.core.Objective;
import org.volute.ui.internal.Actions;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.picture.ScenePicture;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.scene.Camera;

/** The path in space, to turn and zoom, with its three planar projections or beside the result it is compared with. */
public final class TrajectoryView extends ResultView {
    private final IObservableValue<Camera> camera = new WritableValue<>(Camera.OBLIQUE, Camera.class);
    private final IObservableValue<Boolean> showsPlanes = new WritableValue<>(true, Boolean.class);

    /** Called by the workbench. */
    public TrajectoryView() {
        super(Help.TRAJECTORY);
    }

    @Override
    protected void fill(Composite parent, IToolBarManager toolbar) {
        Composite all = new Composite(parent, SWT.NONE);
        ScenePicture main = space(all, true);
        ScenePicture other = space(all, false);
        List<ScenePicture> planes = List.of(plane(all, Camera.XY), plane(all, Camera.XZ), plane(all, Camera.YZ));
        all.addListener(SWT.Resize, event -> arrange(all, main, other, planes));

        follow(() -> {
            List<Run> runs = session.runs();
            boolean two = runs.size() > 1;
            other.setVisible(two);
            planes.forEach(plane -> plane.setVisible(!two && showsPlanes.getValue()));
            arrange(all, main, other, planes);
            if (two) {
                main.setScene(
                        runs.get(0).scene().beside(runs.get(1).scene()),
                        runs.get(0).caption());
                other.setScene(
                        runs.get(1).scene().beside(runs.get(0).scene()),
                        "Kept: " + runs.get(1).caption());
            } else if (!runs.isEmpty()) {
                main.setScene(runs.get(0).scene(), runs.get(0).caption() + (session.isStale() ? "\nOut of date" : ""));
                planes.forEach(plane -> plane.setScene(runs.get(0).scene(), ""));
            }
        });
        follow(() -> {
            double time = session.cursor() * Objective.DAY;
            Stream.concat(Stream.of(main, other), planes.stream()).forEach(picture -> picture.setCursor(time));
        });

        IAction projections = Actions.toggle("Show the Planar Projections", Icon.PROJECTIONS, showsPlanes::setValue);
        projections.setChecked(true);
        toolbar.add(Actions.button("Reset the View", Icon.FIT, () -> camera.setValue(Camera.OBLIQUE)));
        toolbar.add(projections);
        toolbar.add(compareAction());
        toolbar.add(saveAction(all));
    }

    private ScenePicture space(Composite parent, boolean withKey) {
        ScenePicture picture = new ScenePicture(parent, camera, withKey);
        picture.makeInteractive(time -> session.moveCursor(time / Objective.DAY));
        return picture;
    }

    private ScenePicture plane(Composite parent, Camera fixed) {
        ScenePicture picture = new ScenePicture(parent, new WritableValue<>(fixed, Camera.class), false);
        picture.setToolTipText("Click to look at this plane");
        picture.addListener(SWT.MouseDown, event -> camera.setValue(fixed));
        return picture;
    }

    /** Lays the pictures out along the longer side, with the projections as squares. Gaps show as thin rules. */
    private static void arrange(Composite all, Control main, Control other, List<ScenePicture> planes) {
        boolean wide = all.getSize().x >= all.getSize().y;
        int length = Math.max(all.getSize().x, all.getSize().y);
        int breadth = Math.min(all.getSize().x, all.getSize().y);
        int rest = other.getVisible() ? length / 2 : planes.get(0).getVisible() ? breadth / 3 : 0;
        int split = length - rest;
        place(main, wide, 0, 0, split, breadth);
        place(other, wide, split + 1, 0, rest - 1, breadth);
        for (int i = 0; i < planes.size(); i++) {
            int start = (breadth + 1) * i / 3;
            place(planes.get(i), wide, split + 1, start, rest - 1, (breadth + 1) * (i + 1) / 3 - start - 1);
        }
    }

    private static void place(Control control, boolean wide, int along, int across, int length, int breadth) {
        control.setBounds(
                wide ? new Rectangle(along, across, length, breadth) : new Rectangle(across, along, breadth, length));
    }
}
