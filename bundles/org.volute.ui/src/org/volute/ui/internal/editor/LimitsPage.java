package org.volute.ui.internal.editor;

import java.util.List;
import java.util.Set;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.volute.core.text.Epoch;
import org.volute.core.text.TextException;
import org.volute.model.scenario.OperationsElement;
import org.volute.model.scenario.OutageElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;

/** What the plan must keep to: limits on its burns and its path, and the outages. */
final class LimitsPage extends ScenarioPage {
    private static final Set<String> EDITED = Set.of("operations", "limits");
    private static final Slot OPERATIONS = Slot.of("operations");
    private static final int DATE_CHARACTERS = 22;
    private static final int NUMBER_CHARACTERS = 6;

    /** A new outage lasts this long (h). */
    private static final double USUAL_HOURS = 12;

    LimitsPage(ScenarioEditor editor) {
        super(editor, "Limits");
    }

    @Override
    boolean edits(String key) {
        return EDITED.contains(head(key));
    }

    @Override
    protected void fill(Composite body) {
        addAll(body, OPERATIONS.key());
        Composite path = section(body, "Along the path");
        add(path, "limits.minAltitudeKm", "limits.maxAltitudeKm", "limits.maxProtonFluence");
        note(path, () -> "The fluence is of protons above 4 MeV. Four months from GTO collect about 4e11 per cm².");

        Composite calendar = section(body, "Outages");
        ((GridData) calendar.getParent().getLayoutData()).horizontalSpan = 2;
        note(calendar, () -> "There is no thrust in these times. Dates are in UTC.");
        RepeatedRows outages = new RepeatedRows(this, calendar, OPERATIONS.child("outage"), "Outage", this::addFields);
        outages.onAdd("Stop the engine at a date, once or again and again", LimitsPage::addOutage);
        follow(() -> {
            outages.update(true);
            reflowIfNeeded();
        });
    }

    private void addFields(Composite row, Slot outage) {
        addField(row, "From", outage.child("start"), DATE_CHARACTERS);
        addField(row, "for", outage.child("hours"), NUMBER_CHARACTERS);
        addField(row, "h, every", outage.child("everyDays"), NUMBER_CHARACTERS);
        toolkit().createLabel(row, "days");
    }

    /** The space after the label is the room for the field's sign of a fault. */
    private void addField(Composite row, String label, Slot slot, int characters) {
        toolkit().createLabel(row, label + " ");
        new FieldRow(this, row, slot).addBare(slot.field().whenAbsent(slot.sample()), characters);
    }

    /** A new outage begins a day after the last one, or after the epoch. */
    private static void addOutage(Scenario scenario) {
        List<OutageElement> outages = ((OperationsElement) OPERATIONS.make(scenario)).getOutage();
        String before = outages.isEmpty()
                ? scenario.getEpoch()
                : outages.get(outages.size() - 1).getStart();
        OutageElement outage = ScenarioFactory.eINSTANCE.createOutageElement();
        try {
            outage.setStart(Epoch.parse(String.valueOf(before)).plusDays(1) + "Z");
        } catch (TextException noDateToGoBy) {
            outage.unsetStart();
        }
        outage.setHours(USUAL_HOURS);
        outages.add(outage);
    }
}
