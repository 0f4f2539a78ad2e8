package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.volute.model.ScenarioDocument;
import org.volute.model.Variables;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.VaryElement;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.study.Suggestions;

/** The forms of an orbit in the editor. Altitudes are a (1 ± e), less the radius of 6378.137 km. */
class OrbitFormTest extends WorkbenchCase {
    private static final String TARGET = "<keplerian kind=\"mean\" aKm=\"7100\" e=\"0\" iDeg=\"53\" raanDeg=\"40\"/>";
    private static final String LOW = """
            <?xml version="1.0" encoding="UTF-8"?>
            <scenario xmlns="urn:volute:scenario:1" epoch="2030-03-01T00:00:00Z">
              <spacecraft massKg="300" thrustN="0.2" ispS="1500"/>
              <initial>
                <keplerian kind="mean" aKm="7000" e="0.01" iDeg="53" raanDeg="40"/>
              </initial>
              <target>
                %s
              </target>
            </scenario>
            """.formatted(TARGET);

    private static final String RANGES = LOW.replace(
            TARGET,
            "<keplerian kind=\"mean\"/><bound name=\"e\" max=\"0.03\"/><bound name=\"perigeeAltitudeKm\" max=\"300\"/>");

    /** The keys of the visible controls of a type that start with a prefix, without it. */
    private static List<String> shown(Class<? extends Control> type, String prefix) {
        User.settle();
        return User.inside(User.shell())
                .filter(control -> type.isInstance(control) && control.isVisible())
                .map(control -> String.valueOf(control.getData(Ids.WIDGET)))
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    @Test
    void onlyTheRowsInUseShowAndAnotherWayKeepsTheOrbit() throws Exception {
        FormEditor editor = open(file("a.volute", LOW));
        assertEquals(
                List.of("aKm", "e", "iDeg", "raanDeg", "argPeriapsisDeg", "trueAnomalyDeg"),
                shown(Text.class, "initial.keplerian."));
        User.choose("initial.keplerian.aKm.way", "Perigee altitude");
        User.choose("initial.keplerian.raanDeg.way", "Node local time");
        User.choose("initial.keplerian.trueAnomalyDeg.way", "Mean anomaly");
        assertEquals(
                List.of("perigeeAltitudeKm", "apogeeAltitudeKm", "iDeg", "ltan", "argPeriapsisDeg", "meanAnomalyDeg"),
                shown(Text.class, "initial.keplerian."));
        assertHas(editor, "perigeeAltitudeKm=\"551.863\" apogeeAltitudeKm=\"691.863\"");

        User.type("initial.keplerian.ltan", "");
        assertTrue(shown(Text.class, "initial.keplerian.").contains("ltan"), "an emptied field stays");
        for (int step = 0; step < 4; step++) {
            User.command(IWorkbenchCommandConstants.EDIT_UNDO);
        }
        assertEquals(LOW, source(editor).get());
        assertEquals("7000", User.field("initial.keplerian.aKm").getText());
    }

    @Test
    void aWayThatWouldChangeTheOrbitAsksFirst() throws Exception {
        FormEditor editor = open(file("a.volute", LOW));
        AtomicBoolean asked = User.answer("Change the Orbit", "Cancel");
        User.choose("target.keplerian.iDeg.way", "Sun-synchronous");
        assertTrue(asked.get());
        assertEquals(LOW, source(editor).get());

        User.answer("Change the Orbit", "OK");
        User.choose("target.keplerian.iDeg.way", "Sun-synchronous");
        assertHas(editor, "sunSynchronous=\"true\"");
        User.settle();
        User.click("target.keplerian.sunSynchronous");
        // cos i = -(a / 12352 km)^3.5.
        assertEquals(
                98.28, Double.parseDouble(User.field("target.keplerian.iDeg").getText()), 0.01);
    }

    @Test
    void aFreeElementTakesAnotherWayAndStartsFromTheInitialOrbit() throws Exception {
        FormEditor editor = open(file("a.volute", RANGES));
        User.choose("target.keplerian.aKm.way", "Perigee altitude");
        assertEquals(RANGES, source(editor).get());
        User.click("target.keplerian.apogeeAltitudeKm.free");
        assertHas(editor, "apogeeAltitudeKm=\"691.863\"");
    }

    @Test
    void twoWaysAtOnceBothShowAndTheMarkerLeadsToOne() throws Exception {
        IFile file = file("a.volute", LOW.replace("e=\"0.01\"", "e=\"0.01\" ltan=\"10:30\""));
        FormEditor editor = open(file);
        assertTrue(shown(Text.class, "initial.keplerian.").containsAll(List.of("raanDeg", "ltan")));
        IDE.gotoMarker(editor, markers(file)[0]);
        User.until("the focus", () -> User.field("initial.keplerian.ltan").isFocusControl());
        User.choose("initial.keplerian.raanDeg.way", "Node local time");
        assertEquals("10:30", User.field("initial.keplerian.ltan").getText());
        assertEquals(0, markers(file).length);
    }

    @Test
    void everyFormIsReached() throws Exception {
        FormEditor editor = open(file("a.volute", LOW));
        User.click("initial.cartesian");
        assertEquals(7, shown(Text.class, "initial.cartesian.").size());
        assertEquals(List.of(), shown(Text.class, "initial.keplerian."));
        User.answer("Change the Orbit", "OK");
        User.click("target.geostationary");
        User.type("target.geostationary.longitudeDeg", "19.2");
        User.type("initial.objectName", "Étoile <1>");
        assertHas(editor, "<geostationary longitudeDeg=\"19.2\"/>");
        assertHas(editor, "objectName=\"Étoile &lt;1>\"");
        assertEquals(
                List.of("objectName", "objectId", "source"),
                shown(Text.class, "target.").subList(1, 4));
        assertEquals(List.of(), shown(Combo.class, "target."));
    }

    @Test
    void aMovingTargetHasAnAnomalyAndNothingFree() throws Exception {
        IFile file = file("a.volute", LOW);
        FormEditor editor = open(file);
        assertTrue(shown(Control.class, "target.keplerian.").contains("e.free"));
        User.choose("target.moving", "slot");
        assertFalse(shown(Control.class, "target.").stream().anyMatch(key -> key.matches(".*(free|add)")));
        IDE.gotoMarker(editor, markers(file)[0]);
        User.until(
                "the focus", () -> User.field("target.keplerian.trueAnomalyDeg").isFocusControl());
        User.type("target.keplerian.trueAnomalyDeg", "30");
        assertEquals(0, markers(file).length);
        User.choose("target.moving", "none");
        assertEquals(LOW, source(editor).get());
    }

    @Test
    void rangesAreAddedEditedAndRemoved() throws Exception {
        IFile file = file("a.volute", RANGES);
        FormEditor editor = open(file);
        User.click("target.bound.add");
        User.choose("target.bound.2.name", "Inclination (deg)");
        User.type("target.bound.2.min", "54");
        User.type("target.bound.2.max", "50");
        assertHas(editor, "<bound name=\"iDeg\" min=\"54\" max=\"50\"/>");
        IDE.gotoMarker(editor, markers(file)[0]);
        User.until(
                "the focus", () -> User.find(Combo.class, "target.bound.2.name").isFocusControl());

        User.click("target.bound.2.remove");
        User.click("target.bound.0.remove");
        assertEquals(List.of("0.min", "0.max"), shown(Text.class, "target.bound."));
        assertEquals("300", User.field("target.bound.0.max").getText());
        assertEquals(0, markers(file).length);
    }

    @Test
    void theOutlineLeadsToARangeAndPropertiesEditIt() throws Exception {
        open(file("a.volute", RANGES));
        Tree outline = User.find(Tree.class, "outline");
        Event event = new Event();
        event.item = item(outline.getItems(), "Target orbit");
        outline.notifyListeners(SWT.Expand, event);
        event.item = item(((TreeItem) event.item).getItems(), "Perigee altitude (km)");
        outline.notifyListeners(SWT.DefaultSelection, event);
        User.until(
                "the focus", () -> User.find(Combo.class, "target.bound.1.name").isFocusControl());

        IPropertySource range = Adapters.adapt(event.item.getData(), IPropertySource.class);
        range.setPropertyValue(range.getPropertyDescriptors()[1].getId(), "200");
        assertEquals("200", User.field("target.bound.1.min").getText());
    }

    private static TreeItem item(TreeItem[] items, String end) {
        return Arrays.stream(items)
                .filter(item -> item.getText().endsWith(end))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aStudySuggestsARangeForEveryVariableOfEveryForm() {
        VaryElement vary = ScenarioFactory.eINSTANCE.createVaryElement();
        for (String text :
                List.of(SCENARIO, LOW.replace(TARGET, "<geostationary/>"), LOW.replace(TARGET, ""), RANGES)) {
            Scenario scenario = ScenarioDocument.parse(text, "").scenario();
            for (Variables.Variable variable : Variables.all()) {
                Suggestions.fill(vary, variable.name(), scenario);
                assertTrue(vary.getTo() > vary.getFrom(), variable.name());
            }
        }
        Scenario ranges = ScenarioDocument.parse(RANGES, "").scenario();
        Suggestions.fill(vary, "target.perigeeAltitudeKm.max", ranges);
        assertEquals(300, vary.getFrom());
        Suggestions.fill(vary, "initial.apogeeAltitudeKm", ranges);
        assertEquals(691.9, vary.getFrom());
    }
}
