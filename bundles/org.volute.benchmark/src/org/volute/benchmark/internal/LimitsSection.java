package org.volute.benchmark.internal;

import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.osgi.service.component.annotations.Component;
import org.volute.core.Limits;
import org.volute.planner.Plan;
import org.volute.planner.RefusedException;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;

/** Times each case that has limits against its transfer with none. */
@Component(property = "service.ranking:Integer=1")
public final class LimitsSection implements Section {
    @Override
    public String id() {
        return "limits";
    }

    @Override
    public String title() {
        return "Cases with limits, against the same with none";
    }

    @Override
    public boolean byDefault() {
        return false;
    }

    @Override
    public Table run(Bench bench) throws RefusedException {
        Table table = new Table("Case", "With limits, s", "Without, s", "Ratio");
        for (Case each : bench.cases()) {
            if (!each.problem().limits().isNone()) {
                bench.progress().stage(each.name());
                Plan limited = bench.warm(each.problem(), bench.options());
                Plan free = bench.warm(each.problem().with(Limits.NONE), bench.options());
                boolean both = Bench.finished(limited) && Bench.finished(free);
                table.row(each.name(), seconds(bench, limited), seconds(bench, free), both ? Table.number(Bench.seconds(limited) / Bench.seconds(free), 1) : "");
            }
        }
        table.note("Warm solves. One with limits solves the free transfer too, to tell what they cost.");
        return table;
    }

    private static String seconds(Bench bench, Plan plan) {
        return Bench.finished(plan) ? Table.number(Bench.seconds(plan), 2) : bench.outcome(plan);
    }
}
