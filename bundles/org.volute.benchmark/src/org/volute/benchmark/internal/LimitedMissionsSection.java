package org.volute.benchmark.internal;

import org.volute.benchmark.Bench;
import org.osgi.service.component.annotations.Component;
import org.volute.core.Environment;
import org.volute.planner.Plan;
import org.volute.core.ProtonFlux;
import org.volute.benchmark.RandomLimits;
import org.volute.planner.RefusedException;
import org.volute.benchmark.Section;
import org.volute.core.TransferProblem;

/** Solves the generated missions with random limits. */
@Component(service = Section.class, property = "service.ranking:Integer=1")
public final class LimitedMissionsSection extends MissionsSection {
    @Override
    public String id() {
        return "limited";
    }

    @Override
    public String title() {
        return "Generated missions with limits, one a thread";
    }

    @Override
    TransferProblem mission(Bench bench, int number, Environment environment) {
        return RandomLimits.mission(number, environment, problem -> fluence(bench, problem));
    }

    private static double fluence(Bench bench, TransferProblem problem) {
        try {
            Plan plan = bench.solve(problem, bench.options().withThreads(1));
            return Bench.finished(plan) ? ProtonFlux.fluence(problem, plan.result().trajectory()) : Double.NaN;
        } catch (RefusedException refused) {
            return Double.NaN;
        }
    }
}
