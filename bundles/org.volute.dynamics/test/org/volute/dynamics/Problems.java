package org.volute.dynamics;

import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Environment;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.dynamics.internal.IdealDynamics;

final class Problems {
    static final Environment ENVIRONMENT = Environment.builtIn();
    /** J3 and J4 are a hundred times the Earth's, so that a slip in either shows. */
    static final CentralBody LUMPY = new CentralBody(3.986004418e14, 6378137, 1.08263e-3, -2.5e-4, -1.6e-4);

    static final Spacecraft SPACECRAFT = new Spacecraft(1000, 3, 1800, 0);

    private Problems() {}

    static Model model(Orbit orbit, CentralBody body, boolean eclipse) {
        OptionalDouble free = OptionalDouble.empty();
        return new IdealDynamics()
                .model(new TransferProblem(
                        "test",
                        new Departure(
                                new AbsoluteDate(2030, 5, 1, ENVIRONMENT.utc()), Axes.EME2000, orbit, ENVIRONMENT),
                        new Target(OptionalDouble.of(3e7), free, free, free, free),
                        SPACECRAFT,
                        body,
                        new Eclipse(eclipse, 30),
                        Objective.MINIMUM_TIME,
                        0,
                        GuidanceSettings.AUTOMATIC,
                        SolverSettings.DEFAULT));
    }
}
