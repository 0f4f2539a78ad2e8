package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.volute.model.Restatement;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.Ids;

/**
 * The ways of giving one Keplerian element, such as the node by its right ascension or by its local time. The first row of
 * each has a list of them all in place of its label. The ways that the file gives show, or else the last one that did.
 */
final class WayRows {
    /** One way: the list, and the rows of its attributes. */
    private record Way(Combo list, List<FieldRow> rows) {
        FieldRow first() {
            return rows.get(0);
        }

        /** {@return the first attribute's label, shortened to fit the list} */
        String name() {
            String label = first().slot().label();
            String subject = label.replace(" of the node", "");
            return subject.equals(label) ? label : "Node " + subject.toLowerCase(Locale.ROOT);
        }
    }

    private final ScenarioPage page;
    private final Slot elements;
    private final List<Way> ways = new ArrayList<>();
    private Way chosen;

    /** Adds the rows. Each way is the names of its attributes, with a space between two. */
    WayRows(ScenarioPage page, Composite grid, Slot elements, String... names) {
        this.page = page;
        this.elements = elements;
        for (String way : names) {
            Combo list = page.createList(grid);
            List<FieldRow> rows = Arrays.stream(way.split(" "))
                    .map(name -> new FieldRow(page, grid, elements.child(name)))
                    .toList();
            ways.add(new Way(list, rows));
            rows.get(0).labelWith(list);
            for (FieldRow row : rows) {
                if (row.slot().field().attribute() == Literals.KEPLERIAN__SUN_SYNCHRONOUS) {
                    row.createCheck(this::inclination, ticked -> choose(ways.get(ticked ? 1 : 0)));
                } else {
                    row.create();
                }
            }
        }
        chosen = ways.get(0);
        ways.forEach(this::connect);
    }

    private void connect(Way way) {
        Combo list = way.list();
        // A target is never given by the longitude of its node, but a file that tries must be able to leave that way.
        List<Way> offered = ways.stream()
                .filter(other -> other == way
                        || other.first().applies()
                        || other.first().slot().field().attribute() != Literals.KEPLERIAN__NODE_LONGITUDE_DEG)
                .toList();
        list.setItems(offered.stream().map(Way::name).toArray(String[]::new));
        list.select(offered.indexOf(way));
        list.setToolTipText("The way in which this element is given");
        list.setData(Ids.WIDGET, way.first().slot().key() + ".way");
        list.addListener(SWT.Selection, event -> {
            int index = list.getSelectionIndex();
            list.select(offered.indexOf(way));
            if (index >= 0 && offered.get(index) != way) {
                choose(offered.get(index));
            }
        });
    }

    private void choose(Way way) {
        EAttribute attribute = way.first().slot().field().attribute();
        Optional<String> loss = elements.find(page.draft.document().scenario())
                .flatMap(given -> Restatement.loss((Keplerian) given, attribute));
        if (page.accepts(loss)) {
            page.draft.edit(
                    "Change of Elements", scenario -> Restatement.by((Keplerian) elements.make(scenario), attribute));
            chosen = way;
            // A free element changes its way without changing the file.
            update(true);
            page.reflowIfNeeded();
            way.list().setFocus();
        }
    }

    /** Shows the ways in use, or none while the orbit has another form. */
    void update(boolean keplerian) {
        List<Way> used = ways.stream()
                .filter(way -> keplerian && way.rows().stream().anyMatch(FieldRow::isInUse))
                .toList();
        if (used.size() == 1) {
            chosen = used.get(0);
        } else if (!chosen.first().applies()
                || chosen.first().slot().field().attribute() == Literals.KEPLERIAN__SUN_SYNCHRONOUS) {
            chosen = ways.get(0); // neither of these can stand empty
        }
        for (Way way : ways) {
            boolean shown =
                    used.isEmpty() ? keplerian && way == chosen && way.first().applies() : used.contains(way);
            way.rows().forEach(row -> row.show(shown));
        }
    }

    private String inclination() {
        return elements.parent()
                .find(page.draft.document().scenario())
                .flatMap(orbit -> Restatement.value((OrbitElement) orbit, Literals.KEPLERIAN__IDEG))
                .map(degrees -> Digits.fixed((Double) degrees, 3, "deg"))
                .orElse("follows the size");
    }
}
