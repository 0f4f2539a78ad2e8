package org.volute.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.volute.report.History;
import org.volute.ui.internal.Actions;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.run.Run;

/** Elements, mass, thrust direction and throttle against time, a few to a tab. */
public final class HistoriesView extends ResultView {
    private static final List<Map.Entry<String, List<History>>> TABS = List.of(
            Map.entry("Elements", List.of(History.SEMI_MAJOR_AXIS, History.ECCENTRICITY, History.INCLINATION)),
            Map.entry("Apsides and Node", List.of(History.ALTITUDES, History.ARGUMENT_OF_PERIGEE, History.NODE)),
            Map.entry("Thrust Direction", List.of(History.IN_PLANE_ANGLE, History.OUT_OF_PLANE_ANGLE)),
            Map.entry("Throttle and Mass", List.of(History.THROTTLE, History.MASS)));

    /** Charts stand side by side once the view is this many times wider than it is high. */
    private static final double WIDE = 2;

    private final IObservableValue<TimeWindow> window = new WritableValue<>(TimeWindow.WHOLE, TimeWindow.class);

    /** Called by the workbench. */
    public HistoriesView() {
        super(Help.HISTORIES);
    }

    @Override
    protected void fill(Composite parent, IToolBarManager toolbar) {
        CTabFolder folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        Composite pages = new Composite(folder, SWT.NONE);
        StackLayout stack = new StackLayout();
        pages.setLayout(stack);
        List<HistoryChart> charts = new ArrayList<>();
        for (Map.Entry<String, List<History>> tab : TABS) {
            Composite page = new Composite(pages, SWT.NONE);
            FillLayout layout = new FillLayout();
            page.addListener(SWT.Resize, event -> {
                layout.type = page.getSize().x > WIDE * page.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL;
            });
            page.setLayout(layout);
            tab.getValue().forEach(history -> charts.add(new HistoryChart(page, history, session, window)));
            CTabItem item = new CTabItem(folder, SWT.NONE);
            item.setText(tab.getKey());
            item.setControl(pages);
        }
        Listener turn = event -> {
            stack.topControl = pages.getChildren()[folder.getSelectionIndex()];
            pages.layout();
        };
        folder.setSelection(0);
        folder.addListener(SWT.Selection, turn);
        turn.handleEvent(new Event());

        Label time = new Label(folder, SWT.RIGHT);
        folder.setTopRight(time, SWT.FILL);
        follow(() -> charts.forEach(chart -> chart.setRuns(session.runs())));
        follow(() -> {
            double day = session.cursor();
            time.setText(session.current()
                    .filter(run -> day >= 0)
                    .map(run -> describe(run, day))
                    .orElse(""));
            charts.forEach(Control::redraw);
        });

        toolbar.add(Actions.button("Show the Whole Transfer", Icon.FIT, () -> window.setValue(TimeWindow.WHOLE)));
        toolbar.add(compareAction());
        toolbar.add(saveAction(pages));
    }

    private static String describe(Run run, double day) {
        return "Day " + Digits.fixed(day, 2, "") + ", " + run.date(day) + " UTC ";
    }
}
