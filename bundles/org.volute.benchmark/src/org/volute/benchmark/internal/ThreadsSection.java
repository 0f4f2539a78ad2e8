package org.volute.benchmark.internal;

import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.planner.RefusedException;

/** Measures what a second thread gains. */
@Component(property = "service.ranking:Integer=40")
public final class ThreadsSection implements Section {
    @Override
    public String id() {
        return "threads";
    }

    @Override
    public String title() {
        return "Two threads against one, warm";
    }

    @Override
    public Table run(Bench bench) throws RefusedException {
        Comparison comparison = new Comparison(bench, "One thread s", "Two threads s", "Speed-up");
        for (Case one : bench.cases()) {
            bench.progress().stage(one.name());
            comparison.add(
                    one,
                    bench.warm(one.problem(), bench.options().withThreads(1)),
                    bench.warm(one.problem(), bench.options().withThreads(2)));
        }
        return comparison.finish();
    }
}
