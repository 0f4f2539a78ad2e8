package org.volute.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.volute.collocation.solver.NlpSolver;
import org.volute.solver.ipopt.internal.IpoptSolver;

/** The real Ipopt. A developer may lack it, and its tests are then skipped; continuous integration may not. */
public final class Ipopt {
    private Ipopt() {}

    public static NlpSolver required() {
        NlpSolver solver = new IpoptSolver();
        assumeTrue(System.getenv("CI") != null || solver.obstacle().isEmpty(), "Ipopt is not installed");
        assertEquals(Optional.empty(), solver.prepare());
        return solver;
    }
}
