package org.volute.benchmark.internal;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Progress;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.flight.ClockFlight;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.flight.Thruster;
import org.volute.planner.Plan;
import org.volute.planner.PlanInFlight;
import org.volute.planner.RefusedException;
import org.volute.planner.replan.RemainingTransfer;

/** Times a replan against a fresh solve from the same state, which a weak engine has taken off the plan. */
@Component(property = "service.ranking:Integer=12")
public final class ReplanSection implements Section {
    private static final double[] SHARES = {0.1, 0.5, 0.9};
    private static final double THRUST_FACTOR = 0.99;
    private static final double WEEK = 7 * Objective.DAY;

    @Override
    public String id() {
        return "replan";
    }

    @Override
    public String title() {
        return "Replans in flight, against fresh solves from the same states";
    }

    @Override
    public boolean byDefault() {
        return false;
    }

    @Override
    public Table run(Bench bench) throws RefusedException {
        Table table = new Table("Case", "Flown %", "Status", "Replan s", "Fresh s", "Ratio", "Excess %");
        for (Case one : bench.cases()) {
            bench.progress().stage(one.name());
            Plan plan = bench.solve(one.problem(), bench.options());
            if (!Bench.finished(plan)) {
                table.row(one.name(), "", bench.outcome(plan));
                continue;
            }
            for (double share : SHARES) {
                PlanInFlight old = new PlanInFlight(
                        one.problem(), plan, share * plan.result().trajectory().last(Column.TIME));
                table.row(Stream.concat(Stream.of(one.name(), Table.number(100 * share, 0)), compare(bench, old))
                        .toArray(String[]::new));
            }
        }
        table.note(
                "Each state follows a week, or a tenth of the plan, at 99 % of the thrust. Times are of the processors, verification included.");
        return table;
    }

    private static Stream<String> compare(Bench bench, PlanInFlight old) throws RefusedException {
        TransferProblem rest = disturbed(old);
        Plan fresh = bench.solve(rest, bench.options());
        if (!Bench.finished(fresh)) {
            return Stream.of("fresh: " + bench.outcome(fresh));
        }
        Supplier<Timing> clock = Timing.start();
        Plan next = bench.planner().replan(rest, old, bench.options(), new Progress() {
            @Override
            public boolean isCancelled() {
                return bench.progress().isCancelled();
            }
        });
        double replan = clock.get().cpu();
        bench.solve(rest, bench.options());
        double afresh = clock.get().cpu() - replan;
        return !Bench.finished(next)
                ? Stream.of(bench.outcome(next))
                : Stream.of(
                        bench.outcome(next),
                        Table.number(replan, 3),
                        Table.number(afresh, 3),
                        Table.number(replan / afresh, 2),
                        Table.number(100 * (cost(rest, next) / cost(rest, fresh) - 1), 3));
    }

    private static TransferProblem disturbed(PlanInFlight old) {
        TransferProblem whole = old.problem();
        ForceModels forces = new ForceModels(whole);
        double thrust = whole.spacecraft().thrust();
        double from = Math.max(0, old.flown() - Math.min(WEEK, old.table().last(Column.TIME) / 10));
        ClockFlight flight = new ClockFlight(forces, ClockFlight.stateOf(forces, old.table(), from));
        flight.follow(old.table(), 0, Thruster.aligned(THRUST_FACTOR * thrust), old.flown());
        FlightState state = flight.state();
        return RemainingTransfer.of(
                        whole,
                        old.table(),
                        old.flown(),
                        Orbit.of(state.coordinates(), whole.body()),
                        state.mass(),
                        thrust)
                .problem();
    }

    private static double cost(TransferProblem problem, Plan plan) {
        Figures figures = plan.result().figures().orElseThrow();
        return problem.objective().cost(figures.duration(), figures.fuel());
    }
}
