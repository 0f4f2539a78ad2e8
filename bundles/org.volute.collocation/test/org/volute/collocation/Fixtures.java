package org.volute.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.orekit.time.AbsoluteDate;
import org.volute.collocation.internal.mesh.FlightReader;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Mesher;
import org.volute.collocation.internal.mesh.Precision;
import org.volute.collocation.internal.mesh.Seeding;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.solver.SegmentValues;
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
import org.volute.core.Workers;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.guidance.Flight;

/** A tonne on an ellipse, and meshes of a few revolutions of it. */
public final class Fixtures {
    private static final Environment ENVIRONMENT = Environment.builtIn();

    private Fixtures() {}

    public static Model model(double thrust, boolean eclipse) {
        Orbit orbit = Orbit.keplerian(1.3e7, 0.45, 0.3, 0.5, 1, 0.4);
        return new IdealDynamics()
                .model(new TransferProblem(
                        "test",
                        new Departure(
                                new AbsoluteDate(2030, 3, 20, ENVIRONMENT.utc()), Axes.EME2000, orbit, ENVIRONMENT),
                        Target.of(orbit),
                        new Spacecraft(1000, thrust, 2000, 0),
                        CentralBody.EARTH,
                        new Eclipse(eclipse, 298.78),
                        Objective.MINIMUM_TIME,
                        800e3,
                        GuidanceSettings.AUTOMATIC,
                        SolverSettings.DEFAULT));
    }

    public static MeshContext context(Model model) {
        return new MeshContext(model, 298.78, 1e-3, new Workers(1, () -> false));
    }

    /** Each segment starts on the initial orbit, and thrusts along the track. */
    public static Mesh mesh(MeshContext context, double angle, ThrottlePlan plan, Precision precision) {
        Flight.Builder samples = new Flight.Builder();
        double[] y = context.model().initialState();
        samples.add(0, y, new double[] {0, 1, 0}, 1);
        y[State.TIME] = 0.03 * angle;
        samples.add(angle, y, new double[] {0, 1, 0}, 1);
        Source source = FlightReader.source(samples.build(2, 0, ""), 1);
        return Mesher.build(source, Seeding.CONTROLS, Layout.real(angle, plan), precision, context);
    }

    /** {@return the mesh with the throttle at each point set by its angle} */
    public static Mesh throttled(Mesh mesh, DoubleUnaryOperator throttle) {
        List<SegmentValues> values = new ArrayList<>();
        for (int k = 0; k < mesh.segments().size(); k++) {
            var segment = mesh.segments().get(k);
            SegmentValues copy = mesh.values().get(k).copy();
            Arrays.setAll(
                    copy.throttles(),
                    j -> throttle.applyAsDouble(segment.span().start()
                            + segment.span().length() * segment.rule().node(j)));
            values.add(copy);
        }
        return mesh.with(values, 0);
    }
}
