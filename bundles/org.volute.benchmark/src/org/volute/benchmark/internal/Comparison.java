package org.volute.benchmark.internal;

import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Table;
import org.volute.planner.Plan;

/** A table that sets two ways of solving each case side by side, with the ratio of their times and of their sums. */
final class Comparison {
    private final Bench bench;
    private final Table table;
    private double firstSum;
    private double secondSum;

    Comparison(Bench bench, String first, String second, String ratio) {
        this.bench = bench;
        table = new Table("Case", first, second, ratio);
    }

    /** Adds a case. It counts towards the sums only if both solves finished. */
    void add(Case one, Plan first, Plan second) {
        if (Bench.finished(first) && Bench.finished(second)) {
            row(one.name(), Bench.seconds(first), Bench.seconds(second));
            firstSum += Bench.seconds(first);
            secondSum += Bench.seconds(second);
        } else {
            table.row(one.name(), cell(first), cell(second));
        }
    }

    /** {@return the table, closed with the sums} */
    Table finish() {
        if (secondSum > 0) {
            row("Sum", firstSum, secondSum);
        }
        return table;
    }

    private String cell(Plan plan) {
        return Bench.finished(plan) ? Table.number(Bench.seconds(plan), 3) : bench.outcome(plan);
    }

    private void row(String name, double first, double second) {
        table.row(name, Table.number(first, 3), Table.number(second, 3), Table.number(first / second, 2));
    }
}
