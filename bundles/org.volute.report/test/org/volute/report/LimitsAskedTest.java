package org.volute.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Outage;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;

/** The scenario's section says which limits were asked for, in the scenario's units. */
class LimitsAskedTest {
    @Test
    void eachLimitAndEachOutageHasALine() {
        TransferProblem free = Circle.problem("");
        Limits limits = Limits.NONE
                .with(Limit.MIN_BURN, 600)
                .with(Limit.MAX_SLEW_RATE, Math.toRadians(100) / 3600)
                .with(new Outage(free.departure().epoch(), 7200, 7 * 86_400));
        Trajectory table = Circle.table(1);
        String html = Report.prepare(free.with(limits), table).html(Circle.result(Status.OPTIMAL, table, ""));
        for (String line : List.of(
                "At least 600\u00a0s", "At most 100\u00a0deg/h", "2 h from 2016-12-31T23:00:00Z, every 7 days")) {
            assertTrue(html.contains(line), line);
        }
    }
}
