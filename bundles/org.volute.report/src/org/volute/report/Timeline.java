package org.volute.report;

import java.util.List;
import java.util.Optional;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;

/**
 * A transfer as operators see it: when the engine runs, and when the Sun is hidden. Burns and eclipses are the stretches
 * of {@link Phase#THRUST} and {@link Phase#ECLIPSE}, with their ends located between the rows.
 *
 * @param burns the burns, in order
 * @param eclipses the eclipses, in order; if the engine runs in the shadow, they come from the geometry and cut no burn
 * @param steering the steering over all burns, if there are any
 */
public record Timeline(List<Burn> burns, List<Span> eclipses, Optional<Steering> steering) {
    /**
     * A stretch of time.
     *
     * @param start time since the epoch (s)
     * @param end time since the epoch (s)
     */
    public record Span(double start, double end) {
        /** {@return the length (s)} */
        public double duration() {
            return end - start;
        }
    }

    /**
     * One run of the engine.
     *
     * @param span when
     * @param fuel propellant (kg), counted between the middles of the gaps on either side, so that the burns add up to
     *     the whole
     * @param deltaV the rocket equation's delta-v for that propellant (m/s)
     * @param throttle the throttle input's mean over time, from 0 to 1
     * @param steering where the thrust points
     */
    public record Burn(Span span, double fuel, double deltaV, double throttle, Steering steering) {}

    /**
     * The range of the thrust angles, as {@link Quantity} defines them, and how fast the thrust turns.
     *
     * @param minInPlane least angle in the plane (rad), from -π
     * @param maxInPlane greatest angle in the plane (rad); up to 2π if the range is narrower when it spans π
     * @param minOutOfPlane least angle out of the plane (rad)
     * @param maxOutOfPlane greatest angle out of the plane (rad)
     * @param peakSlewRate the fastest turn of the thrust in inertial axes (rad/s), taken over ten seconds or more
     */
    public record Steering(
            double minInPlane, double maxInPlane, double minOutOfPlane, double maxOutOfPlane, double peakSlewRate) {}

    /** Copies the lists. */
    public Timeline {
        burns = List.copyOf(burns);
        eclipses = List.copyOf(eclipses);
    }

    /** {@return the timeline of a trajectory} */
    public static Timeline of(TransferProblem problem, Trajectory trajectory) {
        return new TimelineScan(problem, trajectory).run();
    }

    /** {@return the shortest burn, if there is one} */
    public Optional<Span> shortestBurn() {
        Span shortest = null;
        for (Burn burn : burns) {
            if (shortest == null || burn.span().duration() < shortest.duration()) {
                shortest = burn.span();
            }
        }
        return shortest == null ? Optional.empty() : Optional.of(shortest);
    }

    /** {@return the longest eclipse, if there is one} */
    public Optional<Span> longestEclipse() {
        Span longest = null;
        for (Span eclipse : eclipses) {
            if (longest == null || eclipse.duration() > longest.duration()) {
                longest = eclipse;
            }
        }
        return longest == null ? Optional.empty() : Optional.of(longest);
    }
}
