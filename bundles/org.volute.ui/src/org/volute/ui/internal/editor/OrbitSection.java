package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.volute.core.CentralBody;
import org.volute.core.Orbit;
import org.volute.model.Field;
import org.volute.model.Orbits;
import org.volute.model.Restatement;
import org.volute.model.Scenarios;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.Ids;

/** The initial or the target orbit in any of its forms, with its altitudes and period. Only the rows in use show. */
final class OrbitSection {
    private final ScenarioPage page;
    private final Slot slot;
    private final Map<EReference, Button> radios = new LinkedHashMap<>();

    /** Each brings some rows in step with the scenario. */
    private final List<Runnable> updates = new ArrayList<>();

    OrbitSection(ScenarioPage page, String key) {
        this.page = page;
        slot = Slot.of(key);
    }

    void create(Composite body) {
        Composite grid = page.section(body, slot.label());
        Composite choice = page.toolkit().createComposite(grid);
        choice.setLayout(RowLayoutFactory.fillDefaults().spacing(4).wrap(false).create());
        GridDataFactory.fillDefaults().span(FieldRow.COLUMNS, 1).applyTo(choice);
        OrbitElement sample = (OrbitElement) slot.sample();
        for (EReference form : Restatement.forms(sample)) {
            addRadio(choice, form);
            if (form == Literals.ORBIT_ELEMENT__KEPLERIAN) {
                addKeplerian(grid);
            } else {
                slot.child(form.getName()).attributes().forEach(attribute -> addRow(grid, form, attribute));
            }
        }
        if (sample instanceof TargetElement) {
            addTargetRows(grid);
        }
        page.follow(() -> {
            select();
            updates.forEach(Runnable::run);
            page.reflowIfNeeded();
        });
        page.note(grid, this::derived);
    }

    private void addRadio(Composite choice, EReference form) {
        Slot set = slot.child(form.getName());
        String name = form.getEReferenceType().getName();
        Button radio = page.toolkit()
                .createButton(choice, form == Literals.ORBIT_ELEMENT__GEOSTATIONARY ? "GEO" : name, SWT.RADIO);
        radio.setToolTipText(set.label());
        radio.setData(Ids.WIDGET, set.key());
        radios.put(form, radio);
        radio.addListener(SWT.Selection, event -> {
            if (radio.getSelection() && !shownForms().equals(List.of(form))) {
                if (page.accepts(element().flatMap(orbit -> Restatement.loss(orbit, form)))) {
                    page.draft.edit(
                            "Change of Elements",
                            scenario -> Restatement.asForm((OrbitElement) slot.make(scenario), form));
                }
                select();
            }
        });
    }

    private void addKeplerian(Composite grid) {
        EReference form = Literals.ORBIT_ELEMENT__KEPLERIAN;
        Slot elements = slot.child(form.getName());
        addRow(grid, form, elements.child("kind"));
        addWays(grid, elements, "aKm e", "perigeeAltitudeKm apogeeAltitudeKm");
        addWays(grid, elements, "iDeg", "sunSynchronous");
        addWays(grid, elements, "raanDeg", "nodeLongitudeDeg", "ltan");
        addRow(grid, form, elements.child("argPeriapsisDeg"));
        addWays(grid, elements, "trueAnomalyDeg", "meanAnomalyDeg");
    }

    private void addWays(Composite grid, Slot elements, String... ways) {
        WayRows rows = new WayRows(page, grid, elements, ways);
        updates.add(() -> rows.update(shownForms().contains(Literals.ORBIT_ELEMENT__KEPLERIAN)));
    }

    private void addRow(Composite grid, EReference form, Slot attribute) {
        FieldRow row = new FieldRow(page, grid, attribute);
        row.create();
        updates.add(() -> row.show(shownForms().contains(form) && (row.applies() || row.isInUse())));
    }

    /** A geostationary target does not move, and only one in Keplerian elements that does not move has ranges. */
    private void addTargetRows(Composite grid) {
        FieldRow moving = new FieldRow(page, grid, slot.child("moving"));
        moving.createChoice(this::move);
        updates.add(() -> moving.show(moves() || !shownForms().contains(Literals.ORBIT_ELEMENT__GEOSTATIONARY)));
        RepeatedRows ranges = RangeRows.create(page, grid);
        updates.add(() -> ranges.update(!moves() && shownForms().contains(Literals.ORBIT_ELEMENT__KEPLERIAN)));
    }

    /** A target that stops moving loses its place on the orbit, which then means nothing. */
    private void move(String choice) {
        Moving moving = Moving.get(choice);
        if (moving == null) {
            return;
        }
        page.draft.edit("Set Motion", scenario -> {
            TargetElement target = (TargetElement) slot.make(scenario);
            if (moving == Moving.NONE) {
                target.unsetMoving();
                target.eContents().forEach(form -> form.eClass().getEAttributes().stream()
                        .filter(attribute -> !new Field(attribute).appliesTo(form)
                                && attribute != Literals.KEPLERIAN__NODE_LONGITUDE_DEG)
                        .forEach(form::eUnset));
            } else {
                target.setMoving(moving);
            }
        });
    }

    private boolean moves() {
        return element()
                .filter(orbit -> orbit instanceof TargetElement target && target.getMoving() != Moving.NONE)
                .isPresent();
    }

    private void select() {
        radios.forEach((form, radio) -> radio.setSelection(form == shownForms().get(0)));
    }

    private Optional<OrbitElement> element() {
        return slot.find(page.draft.document().scenario()).map(OrbitElement.class::cast);
    }

    /** {@return the form that the file gives; all of them if it wrongly gives several, and Keplerian if none} */
    private List<EReference> shownForms() {
        return element()
                .map(orbit ->
                        Restatement.forms(orbit).stream().filter(orbit::eIsSet).toList())
                .filter(given -> !given.isEmpty())
                .orElse(List.of(Literals.ORBIT_ELEMENT__KEPLERIAN));
    }

    private String derived() {
        Scenario scenario = page.draft.document().scenario();
        Optional<Keplerian> open =
                element().map(OrbitElement::getKeplerian).filter(k -> new Field(Literals.KEPLERIAN__E).canBeFree(k));
        if (open.filter(k -> k.isSetPerigeeAltitudeKm() != k.isSetApogeeAltitudeKm())
                .isPresent()) {
            return "";
        }
        boolean shapeIsFree = open.filter(k -> k.isSetAKm() && !k.isSetE()).isPresent();
        return element()
                .flatMap(Orbits::asGiven)
                .map(orbit -> describe(orbit, Scenarios.body(scenario), shapeIsFree))
                .orElse("");
    }

    private static String describe(Orbit orbit, CentralBody body, boolean shapeIsFree) {
        String perigee = Digits.fixed((orbit.periapsisRadius() - body.radius()) / 1000, 0, "");
        String apogee = Digits.fixed((orbit.apoapsisRadius() - body.radius()) / 1000, 0, "km");
        double minutes = orbit.period(body) / 60;
        return (shapeIsFree ? "Mean altitude " + apogee : "Altitude " + perigee + " × " + apogee) + ", period "
                + (minutes < 180 ? Digits.fixed(minutes, 1, "min") : Digits.fixed(minutes / 60, 2, "h"));
    }
}
