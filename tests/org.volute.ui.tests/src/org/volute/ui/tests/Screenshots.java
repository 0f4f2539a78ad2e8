package org.volute.ui.tests;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.volute.report.Palette;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.picture.Picture;
import org.volute.ui.internal.run.Session;

/** Follows the tutorial in the real workbench and photographs it. Run by docs/images/make.sh, not by the tests. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class Screenshots {
    private static final String DISPOSAL = """
            <scenario xmlns="urn:volute:scenario:1" name="Disposal from 700 km" epoch="2030-03-01T00:00:00Z">
              <spacecraft massKg="300" thrustN="0.2" ispS="1500"/>
              <initial>
                <keplerian kind="mean" perigeeAltitudeKm="692" apogeeAltitudeKm="708" sunSynchronous="true"
                    ltan="10:30" argPeriapsisDeg="90" meanAnomalyDeg="0"/>
              </initial>
              <target><keplerian kind="mean"/><bound name="perigeeAltitudeKm" max="300"/></target>
            </scenario>
            """;

    private final Path folder = Path.of(System.getProperty("volute.images"));
    private final boolean dark = Picture.paletteOf(User.shell()) == Palette.DARK;

    @AfterEach
    void clear() throws CoreException {
        User.page().closeAllEditors(false);
        Session.get().compareWith(Optional.empty());
        User.page().showView(Ids.HISTORIES);
    }

    @Test
    @Order(1)
    void tutorial() throws Exception {
        User.shell().setBounds(0, 0, 1600, 1000);
        User.shell().getDisplay().setCursorLocation(1599, 999);
        WizardDialog dialog = User.wizard(PlatformUI.getWorkbench().getNewWizardRegistry(), Ids.NEW_WIZARD);
        Table missions = User.find(Table.class, "Mission");
        missions.select(5);
        missions.notifyListeners(SWT.Selection, new Event());
        User.type("File name", "comsat.volute");
        shoot("new", dialog.getShell());
        User.finish(dialog);

        User.type("initial.keplerian.e", "0.75");
        shoot("editor", stackOf(User.field("initial.keplerian.e")));
        User.command(IWorkbenchCommandConstants.EDIT_UNDO);

        User.type("objective.alpha", "0.5");
        User.page().saveEditor(User.page().getActiveEditor(), false);
        User.command(Ids.SOLVE);
        User.settle();
        Session.get().moveCursor(Session.get().current().orElseThrow().days() * 0.45);
        shoot("workbench", User.shell());

        User.press("Keep This Result");
        User.press("Live Solving");
        User.type("spacecraft.thrustN", "0.62");
        User.settle();
        User.page().showView(Ids.CONVERGENCE);
        shoot("compare", User.shell());
    }

    @Test
    void trade() throws Exception {
        User.shell().setBounds(0, 0, 1600, 1000);
        WizardDialog dialog = User.wizard(PlatformUI.getWorkbench().getNewWizardRegistry(), Ids.NEW_WIZARD);
        Table missions = User.find(Table.class, "Mission");
        missions.select(5);
        missions.notifyListeners(SWT.Selection, new Event());
        User.type("File name", "launch.volute");
        User.finish(dialog);
        ((FormEditor) User.page().getActiveEditor()).setActivePage("Study");
        User.click("study.add");
        User.type("study.0.step", "30");
        User.page().saveEditor(User.page().getActiveEditor(), false);
        User.settle();
        User.press("Run Study");
        User.settle();
        StudyTest.click(StudyTest.marks().get(4));
        shoot("study", User.shell());
    }

    @Test
    void orbits() throws Exception {
        withDisposal("Orbits", "", editor -> shoot("orbits", stackOf(User.field("initial.keplerian.ltan"))));
    }

    @Test
    void forces() throws Exception {
        var bulge = Bulge.install();
        String forces =
                "<forces sun='true' moon='true' gravityDegree='8'/><drag areaM2='3'/><radiationPressure areaM2='4'/>"
                        + "<force id='org.example.bulge'><parameter name='j2' value='9e-9'/></force>";
        withDisposal("Forces", forces, editor -> {
            editor.setActivePage("Forces");
            User.page().saveAllEditors(false);
            User.command(Ids.SOLVE);
            User.settle();
            shoot("forces", User.shell());
            User.type("force.0.j2", "0.1");
            shoot("forces-fault", User.shell());
        });
        bulge.unregister();
    }

    @Test
    void limits() throws Exception {
        String limits = "<operations minBurnS='300' maxBurnS='1500' minCoastS='900' dutyCycle='0.3'>"
                + "<outage start='2030-03-04T08:00:00Z' hours='12' everyDays='7'/>"
                + "<outage start='2020-04-01T00:00:00Z' hours='48'/></operations>";
        withDisposal("Limits", limits, editor -> {
            editor.setActivePage("Limits");
            shoot("limits", User.shell());
        });
    }

    /** What is done in an open editor. */
    private interface Scene {
        void play(FormEditor editor) throws Exception;
    }

    /** Opens the disposal, with more elements, in a project that lasts for one scene. */
    private static void withDisposal(String name, String elements, Scene scene) throws Exception {
        User.shell().setBounds(0, 0, 1600, 1000);
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        project.create(null);
        project.open(null);
        IFile file = project.getFile("disposal.volute");
        String text = DISPOSAL.replace("</scenario>", elements + "</scenario>");
        file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null);
        scene.play(WorkbenchCase.open(file));
        User.page().closeAllEditors(false);
        User.settle();
        project.delete(true, null);
    }

    /** The outermost stack of tabs around a control. */
    private static Control stackOf(Control control) {
        return Stream.iterate(control, Objects::nonNull, Control::getParent)
                .filter(CTabFolder.class::isInstance)
                .reduce((inner, outer) -> outer)
                .orElseThrow();
    }

    private void shoot(String name, Control control) {
        long start = System.nanoTime();
        User.until("GTK's animations", () -> System.nanoTime() - start > TimeUnit.SECONDS.toNanos(2));
        User.settle();
        Display display = control.getDisplay();
        Rectangle area = display.map(control, null, ((Composite) control).getClientArea());
        if (control == User.shell()) {
            area.add(new Rectangle(area.x, 0, 1, 1)); // the menu bar
        }
        Image image = new Image(display, area.width, area.height);
        GC screen = new GC(display);
        screen.copyArea(image, area.x, area.y);
        screen.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        loader.save(folder.resolve(name + (dark ? "-dark" : "") + ".png").toString(), SWT.IMAGE_PNG);
        image.dispose();
    }
}
