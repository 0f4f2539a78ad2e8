package org.volute.report.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** An error that is drawn, and may drive the spread of a figure. */
public enum ErrorSource {
    /** The bias of the thrust. */
    THRUST_BIAS("thrustBias", "Thrust bias", SampleFigure.THRUST_FACTOR),
    /** Both pointing errors. */
    POINTING("pointing", "Pointing", SampleFigure.PITCH, SampleFigure.YAW),
    /** The errors of the initial orbit. */
    INJECTION(
            "injection",
            "Injection",
            SampleFigure.INJECTION_SIZE,
            SampleFigure.INJECTION_ECCENTRICITY,
            SampleFigure.INJECTION_INCLINATION),
    /** The noise of the thrust. */
    THRUST_NOISE("thrustNoise", "Thrust noise", SampleFigure.NOISE),
    /** The unplanned outages. */
    OUTAGES("outages", "Outages", SampleFigure.OUTAGE);

    /** With fewer missions, chance explains as much as any error. */
    public static final int SAMPLES_NEEDED = 20;

    /** What is left of a column below this share of its size is rounding. */
    private static final double ROUNDING = 1e-9;

    private final String key;
    private final String label;
    private final List<SampleFigure> draws;

    ErrorSource(String key, String label, SampleFigure... draws) {
        this.key = key;
        this.label = label;
        this.draws = List.of(draws);
    }

    /** {@return the name in result files} */
    public String key() {
        return key;
    }

    /** {@return the name for people} */
    public String label() {
        return label;
    }

    /**
     * {@return the share of a figure's variance that each drawn error explains} It is a linear regression
     * by forward selection, and each share is less what so many columns would explain by chance. Empty if there are too few
     * samples or there is no spread.
     */
    public static Map<ErrorSource, Double> shares(List<Sample> samples, SampleFigure figure) {
        Map<ErrorSource, Double> shares = new LinkedHashMap<>();
        if (samples.size() < SAMPLES_NEEDED) {
            return shares;
        }
        List<RealVector> basis = new ArrayList<>(List.of(new ArrayRealVector(samples.size(), 1).unitVector()));
        Optional<RealVector> spread = direction(samples, figure, basis);
        List<ErrorSource> left = new ArrayList<>(List.of(values()));
        left.removeIf(source -> source.extend(basis, samples).size() == 1);
        while (spread.isPresent() && !left.isEmpty()) {
            ErrorSource best = Collections.max(
                    left, Comparator.comparingDouble(source -> explained(spread.get(), source.extend(basis, samples))));
            List<RealVector> wider = best.extend(basis, samples);
            double unexplained = 1 - explained(spread.get(), wider);
            double chance = unexplained * (wider.size() - basis.size()) / (samples.size() - wider.size());
            shares.put(best, Math.max(0, 1 - unexplained - explained(spread.get(), basis) - chance));
            basis.addAll(wider.subList(basis.size(), wider.size()));
            left.remove(best);
        }
        return shares;
    }

    /** An orthonormal basis with this source's draws added, by Gram and Schmidt. */
    private List<RealVector> extend(List<RealVector> basis, List<Sample> samples) {
        List<RealVector> wider = new ArrayList<>(basis);
        draws.forEach(draw -> direction(samples, draw, wider).ifPresent(wider::add));
        return wider;
    }

    private static Optional<RealVector> direction(List<Sample> samples, SampleFigure figure, List<RealVector> basis) {
        RealVector column = new ArrayRealVector(
                samples.stream().mapToDouble(sample -> sample.get(figure)).toArray());
        double size = column.getNorm();
        basis.forEach(unit -> column.combineToSelf(1, -column.dotProduct(unit), unit));
        return column.getNorm() > ROUNDING * size ? Optional.of(column.unitVector()) : Optional.empty();
    }

    private static double explained(RealVector unit, List<RealVector> basis) {
        return basis.stream()
                .mapToDouble(axis -> Math.pow(axis.dotProduct(unit), 2))
                .sum();
    }
}
