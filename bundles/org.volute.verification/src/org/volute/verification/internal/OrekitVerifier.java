package org.volute.verification.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.osgi.service.component.annotations.Component;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.Verification;
import org.volute.core.Verification.Miss;
import org.volute.flight.ForceModels;
import org.volute.verification.Verifier;

/** Verifies by a flight under Orekit's force models. */
@Component
public final class OrekitVerifier implements Verifier {
    @Override
    public Verification verify(TransferProblem problem, Trajectory trajectory, BooleanSupplier cancelled) {
        int faults = TableMisses.faultyRows(trajectory);
        if (faults > 0) {
            return new Verification(List.of(new Miss("faultyRows", "Missing or faulty rows", faults, 0, "")));
        }
        ForceModels forces = new ForceModels(problem);
        boolean limited = !problem.limits().isNone();
        FlownPath path = new FlownPath();
        FlightEnd arrival =
                new PlanFlight(problem, trajectory, forces).fly(1, cancelled, limited ? path::add : state -> {});

        List<Miss> misses = new ArrayList<>();
        double unflown = trajectory.last(Column.ANGLE) - arrival.angle();
        if (unflown > 0) {
            // The place where a flight broke off says nothing about the target.
            misses.add(
                    new Miss("unflownDeg", "Left to fly at impact or divergence", Math.toDegrees(unflown), 0, "deg"));
            misses.add(PathMisses.belowFloor(problem, arrival));
        } else {
            misses.addAll(ConditionMisses.of(problem, trajectory, arrival));
            misses.addAll(PathMisses.of(problem, trajectory, arrival));
            misses.addAll(TableMisses.of(problem, trajectory, forces));
            if (limited) {
                misses.addAll(new LimitMisses(problem, trajectory, path, forces).all(arrival));
            }
        }
        return new Verification(misses);
    }
}
