package org.volute.report.simulation;

import static java.lang.Math.toDegrees;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.volute.core.CentralBody;
import org.volute.core.MeanElements;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.text.Words;

/** One simulated mission, however it ended. Immutable. */
public final class Sample {
    /** How a mission ended. */
    public enum Ending {
        /** Truly inside the arrival box. */
        ARRIVED,
        /** Outside it, although plans were found. */
        MISSED,
        /** Outside it, with no plan to go on. */
        NO_PLAN,
        /** At the dry mass. */
        OUT_OF_PROPELLANT,
        /** No longer in orbit. */
        LOST,
        /** A force or the software failed. */
        FAULT;

        /** {@return the name in result files} */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * The mean orbit at one time.
     *
     * @param day days since the epoch
     * @param size the semi-major axis (km)
     * @param eccentricity the eccentricity
     * @param inclination the inclination (deg)
     */
    public record Waypoint(double day, double size, double eccentricity, double inclination) {
        /** {@return that of an osculating orbit at a time (s)} */
        public static Waypoint of(double time, Orbit osculating, CentralBody body) {
            Orbit mean = MeanElements.of(osculating, body);
            return new Waypoint(
                    time / Objective.DAY,
                    mean.semiMajorAxis() / 1000,
                    mean.eccentricity(),
                    toDegrees(mean.inclination()));
        }
    }

    private final int number;
    private final Ending ending;
    private final double[] figures;
    private final String message;
    private final List<Waypoint> path;

    /**
     * Makes one.
     *
     * @param number from 1; 0 for the plan itself
     * @param figures gives each figure, or NaN if it is not known
     * @param message why it did not arrive, or what went wrong on the way; may be empty
     * @param path in the order of time; may be empty
     */
    public Sample(
            int number, Ending ending, ToDoubleFunction<SampleFigure> figures, String message, List<Waypoint> path) {
        this.number = number;
        this.ending = ending;
        this.figures = Arrays.stream(SampleFigure.values()).mapToDouble(figures).toArray();
        this.message = Words.oneLine(message);
        this.path = List.copyOf(path);
    }

    /** {@return its number, from 1; 0 for the plan itself} */
    public int number() {
        return number;
    }

    /** {@return how it ended} */
    public Ending ending() {
        return ending;
    }

    /** {@return whether it ended inside the arrival box} */
    public boolean hasArrived() {
        return ending == Ending.ARRIVED;
    }

    /** {@return one figure; NaN if it is not known} */
    public double get(SampleFigure figure) {
        return figures[figure.ordinal()];
    }

    /** {@return why it did not arrive, or what went wrong on the way, on one line; may be empty} */
    public String message() {
        return message;
    }

    /** {@return its path; empty for all but the first samples} */
    public List<Waypoint> path() {
        return path;
    }
}
