package org.volute.benchmark.internal;

import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;
import org.volute.planner.Plan;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;

/** Measures what a warm start saves, as in live solving and sweeps. */
@Component(property = "service.ranking:Integer=30")
public final class RestartSection implements Section {
    @Override
    public String id() {
        return "restart";
    }

    @Override
    public String title() {
        return "Solving again with 1 % more thrust, from the last optimum and from scratch";
    }

    @Override
    public Table run(Bench bench) throws RefusedException {
        Comparison comparison = new Comparison(bench, "From the last optimum s", "From scratch s", "Ratio");
        for (Case one : bench.cases()) {
            bench.progress().stage(one.name());
            Plan before = bench.solve(one.problem(), bench.options());
            if (!Bench.finished(before)) {
                comparison.add(one, before, before);
                continue;
            }
            Spacecraft craft = one.problem().spacecraft();
            TransferProblem changed = one.problem().with(craft.withThrust(1.01 * craft.thrust()));
            RunOptions again = bench.options().from(before.warmStart().orElseThrow());
            comparison.add(one, bench.warm(changed, again), bench.warm(changed, bench.options()));
        }
        return comparison.finish();
    }
}
