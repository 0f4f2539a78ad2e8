package org.volute.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.volute.core.CentralBody;
import org.volute.core.Orbit;
import org.volute.model.Orbits;
import org.volute.model.Scenarios;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.TargetElement;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.Ids;

/** The initial or the target orbit, in either set of elements, with its altitudes and period. */
final class OrbitSection {
    private final ScenarioPage page;
    private final Slot slot;

    OrbitSection(ScenarioPage page, String key) {
        this.page = page;
        slot = Slot.of(key);
    }

    void create(Composite body) {
        Composite grid = page.section(body, slot.label());
        Composite choice = page.toolkit().createComposite(grid);
        choice.setLayout(RowLayoutFactory.fillDefaults().spacing(12).create());
        GridDataFactory.fillDefaults().span(FieldRow.COLUMNS, 1).applyTo(choice);
        Composite sets = page.toolkit().createComposite(grid);
        StackLayout stack = new StackLayout();
        sets.setLayout(stack);
        GridDataFactory.fillDefaults()
                .span(FieldRow.COLUMNS, 1)
                .grab(true, false)
                .applyTo(sets);
        for (boolean equinoctial : List.of(false, true)) {
            Slot set = slot.child(equinoctial ? "equinoctial" : "keplerian");
            Composite rows = page.rows(sets);
            ((GridLayout) rows.getLayout()).marginWidth = 0;
            set.attributes().forEach(attribute -> page.add(rows, attribute.key()));
            Button radio = page.toolkit().createButton(choice, equinoctial ? "Equinoctial" : "Keplerian", SWT.RADIO);
            radio.setData(Ids.WIDGET, set.key());
            radio.addListener(SWT.Selection, event -> {
                if (radio.getSelection() && isEquinoctial() != equinoctial) {
                    convert(equinoctial);
                    select(choice);
                }
            });
        }
        Runnable turn = () -> {
            select(choice);
            stack.topControl = sets.getChildren()[isEquinoctial() ? 1 : 0];
            sets.layout();
        };
        page.follow(turn);
        page.note(grid, this::derived);
    }

    private void select(Composite choice) {
        ((Button) choice.getChildren()[0]).setSelection(!isEquinoctial());
        ((Button) choice.getChildren()[1]).setSelection(isEquinoctial());
    }

    private Optional<OrbitElement> element() {
        return slot.find(page.draft.document().scenario()).map(OrbitElement.class::cast);
    }

    private boolean isEquinoctial() {
        return element()
                .filter(orbit -> orbit.getEquinoctial() != null && orbit.getKeplerian() == null)
                .isPresent();
    }

    private void convert(boolean equinoctial) {
        if (element().filter(Orbits::hasFreeElements).isPresent()
                && !MessageDialog.openConfirm(
                        page.getSite().getShell(),
                        "Equinoctial Target",
                        "Equinoctial elements fix the whole orbit, so the elements that are now free will be fixed at 0.")) {
            return;
        }
        page.draft.edit("Change of Elements", scenario -> {
            OrbitElement orbit = (OrbitElement) slot.make(scenario);
            if (equinoctial) {
                orbit.setEquinoctial(
                        Orbits.toEquinoctial(orbit).orElseGet(ScenarioFactory.eINSTANCE::createEquinoctial));
                orbit.setKeplerian(null);
            } else {
                orbit.setKeplerian(Orbits.toKeplerian(orbit).orElseGet(ScenarioFactory.eINSTANCE::createKeplerian));
                orbit.setEquinoctial(null);
            }
        });
    }

    private String derived() {
        CentralBody body = Scenarios.body(page.draft.document().scenario());
        boolean shapeIsFree = element()
                .filter(orbit -> orbit instanceof TargetElement && orbit.getKeplerian() != null)
                .filter(orbit -> !orbit.getKeplerian().isSetE())
                .isPresent();
        return element()
                .flatMap(Orbits::orbit)
                .map(orbit -> describe(orbit, body, shapeIsFree))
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
