package org.volute.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.files.ccsds.ndm.odm.ocm.Ocm;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitManeuver;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.TransferProblem;
import org.volute.tests.flight.PlainForces;

/**
 * Flies exported thrust blind, by the clock, as another tool would: in EME2000, with an adaptive integrator, taking from
 * the problem nothing but its forces.
 */
final class Pilot {
    private final TransferProblem problem;
    private final PlainForces forces;
    private final Vector3D pole;
    private final DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-6, 1e5, 1e-9, 1e-14);
    /** Position, velocity and mass. */
    private double[] y;

    private double time;

    private Pilot(TransferProblem problem, double... start) {
        this.problem = problem;
        this.y = start;
        this.forces = new PlainForces(problem);
        Departure departure = problem.departure();
        this.pole = departure
                .frame()
                .getStaticTransformTo(departure.environment().frame(Axes.EME2000, departure.epoch()), departure.epoch())
                .transformVector(Vector3D.PLUS_K);
    }

    /** Flies a GMAT script and the history that it names, and holds both to the rules of GMAT's reader. */
    static Pilot gmat(TransferProblem problem, Path scriptFile) throws IOException {
        String script = Files.readString(scriptFile);
        double[] start = Stream.of("X", "Y", "Z", "VX", "VY", "VZ", "DryMass")
                .mapToDouble(name -> (name.length() < 3 ? 1e3 : 1) * Double.parseDouble(setting(script, "Sat." + name)))
                .toArray();
        start[6] += Double.parseDouble(setting(script, "Tank.FuelMass"));
        Pilot pilot = new Pilot(problem, start);
        AbsoluteDate epoch = date(setting(script, "Sat.Epoch"));
        Iterator<String> lines = Files.readAllLines(scriptFile.resolveSibling(setting(script, "Plan.FileName")))
                .iterator();
        while (lines.hasNext()) {
            String name = lines.next().replaceFirst("^BeginThrust \\{(\\w+)}$", "$1");
            assertTrue(script.contains("Create ThrustSegment " + name + ";"), name);
            assertTrue(setting(script, "Plan.AddThrustSegment").contains("'" + name + "'"), name);
            double offset =
                    date(lines.next().replaceFirst("^Start_Epoch = ", "")).durationFrom(epoch);
            assertEquals("Thrust_Vector_Coordinate_System = EarthMJ2000Eq", lines.next());
            assertEquals("Thrust_Vector_Interpolation_Method = Linear", lines.next());
            assertEquals("Mass_Flow_Rate_Interpolation_Method = Linear", lines.next());
            assertEquals("ModelThrustAndMassRate", lines.next());
            assertTrue(offset == 0 || offset > pilot.time, "segments overlap");
            pilot.coastTo(offset);
            double[] before = numbers(lines.next());
            for (String line = lines.next(); !line.equals("EndThrust {" + name + "}"); line = lines.next()) {
                double[] after = numbers(line);
                pilot.ramp(offset, before, after);
                before = after;
            }
        }
        pilot.coastTo(Double.parseDouble(script.replaceFirst("(?s).*ElapsedSecs = ([\\d.]+).*", "$1")));
        assertTrue(pilot.mass() > Double.parseDouble(setting(script, "Sat.DryMass")), "the tank runs dry");
        return pilot;
    }

    /** Flies an OCM's manoeuvre from its first state and wet mass. */
    static Pilot ocm(TransferProblem problem, Ocm ocm) {
        var first = ocm.getData().getTrajectoryBlocks().get(0).getCoordinates().get(0);
        Vector3D r = first.getPosition();
        Vector3D v = first.getVelocity();
        double mass = ocm.getData().getPhysicBlock().getWetMass();
        Pilot pilot = new Pilot(problem, r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ(), mass);
        var block = ocm.getData().getManeuverBlocks().get(0);
        LOFType axes = block.getMetadata()
                .getManReferenceFrame()
                .asOrbitRelativeFrame()
                .getLofType();
        for (OrbitManeuver burn : block.getManeuvers()) {
            pilot.coastTo(burn.getDate().durationFrom(first.getDate()));
            double flow = burn.getThrust().getNorm() / (9.80665 * burn.getThrustIsp());
            assertEquals(-flow * burn.getDuration(), burn.getDeltaMass(), 1e-8);
            pilot.flyTo(pilot.time + burn.getDuration(), (t, state) -> {
                Vector3D force = axes.rotationFromInertial(state).applyInverseTo(burn.getThrust());
                return new double[] {force.getX(), force.getY(), force.getZ(), flow};
            });
        }
        pilot.coastTo(ocm.getData().getTrajectoryBlocks().get(0).getStop().durationFrom(first.getDate()));
        return pilot;
    }

    double mass() {
        return y[6];
    }

    /** The orbit reached, in the problem's axes. */
    Orbit orbit() {
        Departure start = problem.departure();
        PVCoordinates state = start.environment()
                .frame(Axes.EME2000, start.epoch())
                .getTransformTo(start.frame(), start.epoch())
                .transformPVCoordinates(coordinates(y));
        return new CartesianOrbit(
                state, start.frame(), start.epoch(), problem.body().mu());
    }

    /** The zonal acceleration in its textbook closed forms, about a pole, unless a field takes their place. */
    static Vector3D gravity(TransferProblem problem, Vector3D pole, Vector3D position) {
        CentralBody body = problem.forces().gravityDegree() > 0
                ? new CentralBody(problem.body().mu(), problem.body().radius(), 0, 0, 0)
                : problem.body();
        double r = position.getNorm();
        double s = position.dotProduct(pole) / r;
        double q = body.radius() / r;
        double j2 = 1.5 * body.j2() * q * q;
        double j3 = 0.5 * body.j3() * q * q * q;
        double j4 = 0.625 * body.j4() * q * q * q * q;
        double radial = -1 + j2 * (5 * s * s - 1) + j3 * s * (35 * s * s - 15) + j4 * (3 + s * s * (63 * s * s - 42));
        double polar = -2 * j2 * s + j3 * (3 - 15 * s * s) + j4 * s * (12 - 28 * s * s);
        return new Vector3D(radial / r, position, polar, pole).scalarMultiply(body.mu() / (r * r));
    }

    static PVCoordinates coordinates(double[] y) {
        return new PVCoordinates(new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]));
    }

    private void ramp(double offset, double[] before, double[] after) {
        assertEquals(5, after.length);
        assertTrue(after[0] > before[0], "times increase");
        flyTo(offset + after[0], (t, state) -> {
            double[] now = new double[4];
            double share = (t - offset - before[0]) / (after[0] - before[0]);
            Arrays.setAll(now, i -> before[i + 1] + share * (after[i + 1] - before[i + 1]));
            return now;
        });
    }

    private void coastTo(double end) {
        flyTo(end, (t, state) -> new double[4]);
    }

    /** The engine gives the three parts of the force, and the mass flow. */
    private void flyTo(double end, BiFunction<Double, PVCoordinates, double[]> engine) {
        double start = time;
        if (end - start < 1e-6) {
            return;
        }
        Frame eme2000 = problem.departure().environment().context().getFrames().getEME2000();
        OrdinaryDifferentialEquation motion = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 7;
            }

            @Override
            public double[] computeDerivatives(double t, double[] x) {
                PVCoordinates state = coordinates(x);
                double[] push = engine.apply(start + t, state);
                Vector3D a = gravity(problem, pole, state.getPosition())
                        .add(forces.acceleration(eme2000, start + t, state, x[6]))
                        .add(1 / x[6], new Vector3D(push[0], push[1], push[2]));
                return new double[] {x[3], x[4], x[5], a.getX(), a.getY(), a.getZ(), -push[3]};
            }
        };
        integrator.setInitialStepSize(Math.min(end - start, 1e3));
        y = integrator.integrate(motion, new ODEState(0, y), end - start).getPrimaryState();
        time = end;
    }

    private static String setting(String script, String name) {
        Matcher line = Pattern.compile("(?m)^" + Pattern.quote(name) + " = '?(.*?)'?;$")
                .matcher(script);
        assertTrue(line.find(), name);
        return line.group(1);
    }

    private static AbsoluteDate date(String text) {
        LocalDateTime time =
                LocalDateTime.parse(text, DateTimeFormatter.ofPattern("dd MMM uuuu HH:mm:ss.SSS", Locale.US));
        return new AbsoluteDate(time.format(DateTimeFormatter.ISO_DATE_TIME), ReadBack.ENVIRONMENT.utc());
    }

    private static double[] numbers(String row) {
        return Stream.of(row.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
