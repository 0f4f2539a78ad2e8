package org.volute.exchange.export.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.text.Numbers;
import org.volute.exchange.export.internal.Motion.Engine;
import org.volute.exchange.export.internal.Motion.State;

/**
 * The gravity in a GMAT script, and a forecast of what it does to the flight. GMAT's zonal terms turn with the true pole
 * and come from its own file, so they are never quite the scenario's. A long spiral from low orbit, flown by the clock,
 * can magnify the tenth of a degree between the EME2000 pole and the true one into a total miss.
 */
final class GmatGravity {
    /** The normalised coefficients of GMAT's JGM2.cof, as unnormalised zonals. */
    private static final CentralBody JGM2 = new CentralBody(
            3.986004415e14, 6_378_136.3, 4.8416539e-4 * Math.sqrt(5), -9.5712239e-7 * Math.sqrt(7), -5.4014333e-7 * 3);

    /** The share of the plan's delta-v from which a miss is worth a warning. */
    private static final double SERIOUS = 2e-3;

    /** How long the pole is held still (ms). It moves by less than 0.1" a day. */
    private static final long HOLD = 86_400_000;

    private final Job job;
    private final int degree;
    private Motion motion;
    private State state;
    private long millis;
    private long poleUntil;

    GmatGravity(Job job, State start) {
        this.job = job;
        CentralBody body = job.problem.body();
        this.degree = body.j4() != 0 ? 4 : body.j3() != 0 ? 3 : body.j2() != 0 ? 2 : 0;
        this.motion = new Motion(body, Vector3D.PLUS_K, job.problem.spacecraft());
        this.state = start;
    }

    /** {@return the lines of the force model} */
    String script() {
        if (degree == 0) {
            return "Gravity.PrimaryBodies = {};\nGravity.PointMasses = {Earth};\nEarth.Mu = "
                    + Numbers.format(job.problem.body().mu() / 1e9, 15) + ";\n";
        }
        return "Gravity.PrimaryBodies = {Earth};\nGravity.GravityField.Earth.PotentialFile = 'JGM2.cof';\n"
                + "Gravity.GravityField.Earth.Degree = " + degree + ";\nGravity.GravityField.Earth.Order = 0;\n";
    }

    /** Flies the next stretch of the history, and the coast before it. Times are in ms. */
    void follow(long from, long to, Vector3D first, Vector3D last) {
        coastTo(from);
        fly(to, new Ramp(first, last, (to - from) / 1e3));
    }

    /** {@return a sentence on where the flight ends at that time (ms)} */
    String forecast(long end) {
        if (degree == 0) {
            return "The script's gravity is the scenario's own.";
        }
        coastTo(end);
        String opening = "GMAT's gravity is JGM-2 about the true pole. Under Volute's copy of it, the history ";
        if (isAloft() && Miss.of(job, state).share() < SERIOUS) {
            return opening + "misses the plan by " + Miss.of(job, state) + ".";
        }
        return "WARNING: " + opening + "DOES NOT ARRIVE"
                + (isAloft() ? ": it misses by " + Miss.of(job, state) : "") + ". Solve with "
                + (job.problem.departure().axes() == Axes.TOD ? "" : "frame=\"TOD\" and ")
                + "the Earth's own constants, or fly it in parts and plan again between them.";
    }

    private void coastTo(long end) {
        while (millis < end) {
            fly(Math.min(end, millis + HOLD), at -> Vector3D.ZERO);
        }
    }

    private void fly(long end, Engine engine) {
        if (degree > 0 && isAloft()) {
            if (millis >= poleUntil) {
                CentralBody field = new CentralBody(
                        JGM2.mu(), JGM2.radius(), JGM2.j2(), degree > 2 ? JGM2.j3() : 0, degree > 3 ? JGM2.j4() : 0);
                motion = new Motion(field, truePole(millis + HOLD / 2), job.problem.spacecraft());
                poleUntil = millis + HOLD;
            }
            state = motion.during(state, (end - millis) / 1e3, engine);
        }
        millis = end;
    }

    private Vector3D truePole(long at) {
        Departure start = job.problem.departure();
        AbsoluteDate date = start.epoch().shiftedBy(at / 1e3);
        Frame ofDate = start.environment().context().getFrames().getTOD(false);
        return ofDate.getStaticTransformTo(start.frame(), date).transformVector(Vector3D.PLUS_K);
    }

    private boolean isAloft() {
        return state.position().getNorm() > job.problem.body().radius();
    }
}
