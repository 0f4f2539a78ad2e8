package org.volute.collocation.internal.limits;

import org.volute.collocation.internal.mesh.MeshContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.solver.PathTerm;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.Limits;

/** The rows of all a problem's limits, on one mesh. */
public final class LimitRows {
    private final RowContext given;
    private final List<Row> rows;

    /** Makes the rows, from the values that a mesh has. */
    public LimitRows(RowContext given) {
        this.given = given;
        this.rows = rows(given);
    }

    /** {@return a mesh whose steering keeps the slew limit, if there is one} From there a solve has little to mend. */
    public static Mesh tamed(Mesh mesh, MeshContext context) {
        return context.model().problem().limits().has(Limit.MAX_SLEW_RATE) ? SlewRow.tamed(mesh, context) : mesh;
    }

    private static List<Row> rows(RowContext given) {
        Limits limits = given.problem().limits();
        List<Row> rows = new ArrayList<>();
        if (limits.has(Limit.DUTY_CYCLE)) {
            rows.addAll(DutyRows.of(given));
        }
        if (given.mesh().layout().plan().isSwitched() && BurnRules.apply(given.problem())) {
            rows.addAll(new SwitchRows(given).rows());
        }
        if (limits.has(Limit.MAX_SLEW_RATE)) {
            rows.addAll(SlewRow.all(given));
        }
        if (limits.has(Limit.MAX_ALTITUDE)) {
            rows.addAll(PathRows.ceiling(given));
        }
        if (limits.has(Limit.MAX_PROTON_FLUENCE)) {
            rows.add(PathRows.fluence(given));
        }
        return rows;
    }

    /** {@return the terms of the program} */
    public List<PathTerm> terms() {
        return rows.stream().filter(Row::isInReach).map(PathTerm.class::cast).toList();
    }

    /** {@return the standing of the values that the solve ended with} It is measured on rows made afresh from them. */
    public Standing standing(Mesh solved, boolean converged) {
        Map<Limit, NavigableMap<Double, LimitMultipliers.Push>> pushes = new EnumMap<>(Limit.class);
        double imbalance = 0;
        for (Row row : rows) {
            double excess = row.excess(row.sum(solved.values(), solved.stretch()));
            double push = !row.isInReach() ? 0 : converged ? row.penalty.push(excess) : row.penalty.multiplier();
            if (push > 0) {
                Bounds place = row.meaning.place();
                pushes.computeIfAbsent(row.meaning.limit(), limit -> new TreeMap<>())
                        .put(
                                (place.min() + place.max()) / 2,
                                new LimitMultipliers.Push((place.max() - place.min()) / 2, push));
                imbalance += row.meaning.pace() * (push - row.penalty.multiplier()) / row.penalty.weight() * push;
            }
        }
        LimitMultipliers next = new LimitMultipliers(solved.layout().schedule(), pushes, 1);
        Map<Limit, Standing.Breach> breaches = new EnumMap<>(Limit.class);
        boolean mendable = true;
        for (Row row : converged ? rows(new RowContext(solved, given.context(), given.scale(), LimitMultipliers.NONE, Easing.FIRST)) : rows) {
            Row.Meaning meaning = row.meaning;
            double excess = row.excess(row.sum(solved.values(), solved.stretch()));
            if (excess > meaning.tolerance()) {
                mendable &= row.isInReach();
                breaches.merge(
                        meaning.limit(),
                        new Standing.Breach(meaning.limit(), excess / meaning.tolerance(), meaning.aim() + meaning.unit() * excess),
                        (one, other) -> one.excess() > other.excess() ? one : other);
            }
        }
        return new Standing(breaches, mendable, imbalance, next);
    }
}
