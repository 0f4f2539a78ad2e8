package org.volute.exchange.export.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Forces;
import org.volute.core.Spacecraft;

/** Writes CCSDS orbit data messages (502.0-B). */
public final class CcsdsWriter extends KvnMessage {
    private final Ephemeris states;
    private boolean thrusting;

    /** Makes a writer for one message. */
    public CcsdsWriter(Job job, Writer text) throws IOException {
        super(job, text);
        this.states = new Ephemeris(job);
    }

    /** Writes an orbit ephemeris message of version 2 or 3. */
    public void writeOem(int version) throws IOException {
        header("OEM", version);
        section("META");
        objectAndCentre();
        entry("REF_FRAME", "EME2000");
        entry("TIME_SYSTEM", "UTC");
        entry("START_TIME", date(0));
        entry("STOP_TIME", date(states.size() - 1));
        interpolation();
        out.exitSection();
        out.newLine();
        stateRows();
    }

    /** Writes an orbit comprehensive message with the states, the mass, the thrust and the forces. */
    public void writeOcm() throws IOException {

        header("OCM", 3);
        section("META");
        objectName();
        if (job.objectId().isPresent()) {
            String id = job.objectId().orElseThrow();
            entry(id.matches("\\d{4}-\\d{3}[A-Z]{1,3}") ? "INTERNATIONAL_DESIGNATOR" : "OBJECT_DESIGNATOR", id);
        }
        entry("TIME_SYSTEM", "UTC");
        entry("EPOCH_TZERO", date(0));
        out.exitSection();

        section("TRAJ");
        entry("TRAJ_BASIS", "PREDICTED");
        interpolation();
        entry("CENTER_NAME", "EARTH");
        entry("TRAJ_REF_FRAME", "EME2000");
        entry("TRAJ_TYPE", "CARTPV");
        entry("TRAJ_UNITS", "[km,km,km,km/s,km/s,km/s]");
        stateRows();
        out.exitSection();

        section("PHYS");
        entries(OcmForces.physical(job.problem));
        out.exitSection();

        new ThrustHistory(job, ThrustHistory.Hold.LOCAL_STEP, 0).fly(this::thrustRow);
        if (thrusting) {
            out.exitSection();
        }

        section("PERT");
        out.writeComments(OcmForces.comments(job.problem));
        entries(OcmForces.perturbations(job.problem));
        out.exitSection();
        for (Forces.Contributed force : job.problem.forces().contributed()) {
            job.note("WARNING: An OCM has no keyword for the force \"" + Spelling.name(force.id())
                    + "\", so only a comment names it. The thrust counts on it.");
        }
    }

    private void interpolation() throws IOException {
        entry("INTERPOLATION", "LAGRANGE");
        entry("INTERPOLATION_DEGREE", Integer.toString(Ephemeris.DEGREE));
    }

    private void stateRows() throws IOException {
        for (int i = 0; i < states.size(); i++) {
            PVCoordinates state = states.state(i);
            out.writeRawData(date(i)
                    + Spelling.fixed(state.getPosition().scalarMultiply(1e-3), 7)
                    + Spelling.fixed(state.getVelocity().scalarMultiply(1e-3), 11));
            out.newLine();
        }
    }

    private void thrustRow(long from, long to, Vector3D thrust, Vector3D same) throws IOException {
        if (!thrusting) {
            thrusting = true;
            section("MAN");
            comment("Each line holds a constant radial, transverse and normal (RTN) thrust. Gaps are coasts.");
            comment("The times come from flying these lines, so they drift a little from the planned states.");
            entry("MAN_ID", "TRANSFER");
            entry("MAN_BASIS", job.isOptimal() ? "PLANNED" : "CANDIDATE");
            entry("MAN_DEVICE_ID", "ENGINE");
            entry("MAN_PURPOSE", "ORBIT");
            entry("MAN_REF_FRAME", "RSW_ROTATING");
            entry("DC_TYPE", "CONTINUOUS");
            entry("MAN_COMPOSITION", "TIME_RELATIVE,MAN_DURA,DELTA_MASS,THR_X,THR_Y,THR_Z,THR_INTERP,THR_ISP");
            entry("MAN_UNITS", "[s,kg,N,N,N,n/a,s]");
        }
        Spacecraft craft = job.problem.spacecraft();
        double fuel = thrust.getNorm() / craft.exhaustSpeed() * (to - from) / 1e3;
        out.writeRawData(Spelling.scaled(from, 3) + " " + Spelling.scaled(to - from, 3) + " "
                + Spelling.fixed(-fuel, Spelling.decimalsFor(100 * craft.massFlow()))
                + Spelling.fixed(thrust, Spelling.decimalsFor(craft.thrust()))
                + " OFF " + craft.specificImpulse());
        out.newLine();
    }

    private String date(int sample) {
        return dateAt(states.micros(sample));
    }

    private void entries(Map<String, String> lines) throws IOException {
        for (Map.Entry<String, String> line : lines.entrySet()) {
            entry(line.getKey(), line.getValue());
        }
    }
}
