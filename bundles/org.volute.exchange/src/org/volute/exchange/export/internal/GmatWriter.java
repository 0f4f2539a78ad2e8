package org.volute.exchange.export.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Spacecraft;
import org.volute.core.text.Numbers;
import org.volute.core.text.Words;
import org.volute.flight.FlightState;

/** Writes a GMAT thrust history, with a segment for each thrust arc, and then a script that flies it. */
public final class GmatWriter {
    private static final long MILLISECOND = 1_000_000;

    /** The reader allows no comment and no blank line here. */
    private static final String SEGMENT = """
            BeginThrust {%s}
            Start_Epoch = %s
            Thrust_Vector_Coordinate_System = EarthMJ2000Eq
            Thrust_Vector_Interpolation_Method = Linear
            Mass_Flow_Rate_Interpolation_Method = Linear
            ModelThrustAndMassRate
            """;

    /** GMAT takes a thrust history's mass only from a chemical tank, even for an electric engine. */
    private static final String SPACECRAFT = """
            Create Spacecraft Sat;%s
            Sat.DateFormat = UTCGregorian;
            Sat.Epoch = '%s';
            Sat.CoordinateSystem = EarthMJ2000Eq;
            Sat.DisplayStateType = Cartesian;
            Sat.X = %.9f;
            Sat.Y = %.9f;
            Sat.Z = %.9f;
            Sat.VX = %.12f;
            Sat.VY = %.12f;
            Sat.VZ = %.12f;
            Sat.DryMass = %s;
            %s
            Create ChemicalTank Tank;
            Tank.FuelMass = %s;
            Tank.FuelDensity = 1000;
            Tank.Volume = %s;
            Sat.Tanks = {Tank};

            """;

    private static final String MISSION = """
            Create Propagator Prop;
            Prop.FM = Gravity;
            Prop.Type = RungeKutta89;
            Prop.InitialStepSize = 10;
            Prop.Accuracy = %s;
            Prop.MinStep = 0;
            Prop.MaxStep = 60;

            Create ThrustHistoryFile Plan;
            Plan.AddThrustSegment = {%s};
            Plan.FileName = '%s';

            Create ReportFile Arrival;

            BeginMissionSequence;
            BeginFileThrust Plan(Sat);
            Propagate Prop(Sat) {Sat.ElapsedSecs = %s};
            EndFileThrust Plan(Sat);
            Report Arrival Sat.UTCGregorian Sat.Earth.SMA Sat.Earth.ECC Sat.EarthMJ2000Eq.INC Sat.TotalMass;
            """;

    private final Job job;
    private final String historyName;
    /** GMAT's dates end at the millisecond, so the flight starts this much (ns) after the epoch. */
    private final long lead;

    private final ThrustHistory history;
    private final FlightState start;
    private final GmatForces forces;
    private final GmatForecast forecast;
    private int arcs;
    private long arcStart;
    private long arcEnd = -1;

    /** Makes a writer for a history that will lie beside its script. */
    public GmatWriter(Job job, Path historyFile) throws IOException {
        this.job = job;
        this.historyName = String.valueOf(historyFile.getFileName());
        if (!Words.oneLine(historyName).equals(historyName) || historyName.matches(".*['%;{}].*")) {
            throw new IOException("The name " + Words.quote(historyName) + " cannot stand in a GMAT script."
                    + " Choose one without quotes, braces, % or ;.");
        }
        this.lead = Math.floorMod(-job.utc(0).nanos(), MILLISECOND);
        this.history = new ThrustHistory(job, ThrustHistory.Hold.INERTIAL_RAMP, lead / 1e9);
        this.start = history.state();
        this.forces = new GmatForces(job.problem);
        this.forecast = new GmatForecast(job, forces, start);
    }

    /** Writes the thrust history. */
    public void writeHistory(Writer out) throws IOException {
        history.fly((from, to, first, last) -> {
            if (from != arcEnd) {
                closeArc(out);
                arcStart = from;
                out.write(String.format(Locale.ROOT, SEGMENT, arcName(++arcs), date(from)));
                row(out, from, first);
            }
            row(out, to, last);
            arcEnd = to;
            forecast.follow(new Ramp(first, last, history.time(from), history.time(to)));
        });
        if (arcs == 0) {
            throw new IOException("the plan has no thrust");
        }
        closeArc(out);
    }

    /** Writes the script, once the history is written. */
    public void writeScript(Writer out) throws IOException {
        out.write("% " + job.banner() + "\n% Scenario: \"" + Spelling.name(job.problem.name()) + "\"\n");
        out.write(job.objectName().map(name -> "% Object: \"" + name + "\"\n").orElse(""));
        List<String> remarks = new ArrayList<>(forces.gaps());
        remarks.add(forecast.at(history.time(history.millis())));
        for (String remark : remarks) {
            job.note(remark);
            out.write("% " + remark + "\n");
        }
        out.write("\n");
        Spacecraft craft = job.problem.spacecraft();
        // GMAT stops at an empty tank, so it holds a little more than is burnt.
        double dry = Math.min(
                craft.dryMass() > 0 ? craft.dryMass() : craft.mass(),
                0.99 * history.state().mass());
        double fuel = Numbers.round(craft.mass() - dry, 6);
        Vector3D r = job.inEme2000(start.position()).scalarMultiply(1e-3);
        Vector3D v = job.inEme2000(start.velocity()).scalarMultiply(1e-3);
        out.write(String.format(
                Locale.ROOT,
                SPACECRAFT,
                // Quotes, % and ; would end the string or the statement.
                job.objectId()
                        .map(id -> "\nSat.Id = '" + id.replaceAll("[^\\w-]", "_") + "';")
                        .orElse(""),
                date(0),
                r.getX(),
                r.getY(),
                r.getZ(),
                v.getX(),
                v.getY(),
                v.getZ(),
                Numbers.format(craft.mass() - fuel, 14),
                forces.spacecraft(),
                Numbers.format(fuel),
                Numbers.format(Math.ceil(fuel / 500))));
        for (int arc = 1; arc <= arcs; arc++) {
            out.write("Create ThrustSegment " + arcName(arc) + ";\n" + arcName(arc) + ".MassSource = {'Tank'};\n");
        }
        out.write("\nCreate ForceModel Gravity;\nGravity.CentralBody = Earth;\n" + forces.model() + "\n");
        String segments = IntStream.rangeClosed(1, arcs)
                .mapToObj(arc -> "'" + arcName(arc) + "'")
                .collect(Collectors.joining(", "));
        out.write(String.format(
                Locale.ROOT, MISSION, forces.accuracy(), segments, historyName, Spelling.scaled(history.millis(), 3)));
    }

    private void row(Writer out, long millis, Vector3D thrust) throws IOException {
        Spacecraft craft = job.problem.spacecraft();
        out.write(Spelling.scaled(millis - arcStart, 3)
                + Spelling.fixed(job.inEme2000(thrust), Spelling.decimalsFor(craft.thrust())) + " "
                + Spelling.fixed(thrust.getNorm() / craft.exhaustSpeed(), Spelling.decimalsFor(craft.massFlow()))
                + "\n");
    }

    private void closeArc(Writer out) throws IOException {
        if (arcs > 0) {
            out.write("EndThrust {" + arcName(arcs) + "}\n");
        }
    }

    /** A history can have no comment, so the names of its segments carry the warning. */
    private String arcName(int arc) {
        return (job.isOptimal() ? "Arc" : "NotOptimalArc") + arc;
    }

    private String date(long millis) {
        return Spelling.gregorian(job.utc(lead + MILLISECOND * millis), 3);
    }
}
