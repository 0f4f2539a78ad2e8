package org.volute.benchmark;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Environment;
import org.volute.core.Estimate;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Objective;
import org.volute.core.Outage;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;

/**
 * Gives a generated mission from one to four limits such as its spacecraft might have. It stays feasible by construction:
 * the engine gets as much more thrust as they take away. The fluence is the exception, and is set a few per cent under the
 * free plan's.
 */
public final class RandomLimits {
    private static final int MOST = 4;

    /** At least this share of a revolution is in sunlight. */
    private static final double SUNLIT = 0.6;

    private final TransferProblem free;
    private final SplittableRandom random;
    private final Estimate estimate;

    /** The shorter period (s) of the two end orbits, and the seconds of thrust that the transfer needs at least. */
    private final double period;

    private final double burning;

    private Limits limits = Limits.NONE;

    /** The share of its thrust that the engine keeps, at least. */
    private double kept = 1;

    private RandomLimits(TransferProblem free, int seed) {
        this.free = free;
        this.random = new SplittableRandom(31L * seed + 17);
        this.estimate = Estimate.of(free);
        this.period =
                Math.min(estimate.from().period(free.body()), estimate.to().period(free.body()));
        double allowed = free.objective().duration().max();
        this.burning = Math.max(
                estimate.deltaV() * free.spacecraft().mass() / free.spacecraft().thrust(),
                0.02 * Math.min(allowed, (Double.isFinite(allowed) ? 1000 : 10) * period));
    }

    /**
     * {@return the mission with this number, with limits}
     *
     * @param fluence gives that (1/m²) of a problem's optimum; NaN if there is none
     */
    public static TransferProblem mission(
            int number, Environment environment, ToDoubleFunction<TransferProblem> fluence) {
        RandomLimits draw = new RandomLimits(Missions.mission(number, environment), number);
        List<Limit> kinds = new ArrayList<>(List.of(Limit.values()));
        kinds.removeIf(kind -> !draw.suits(kind));
        Set<Limit> chosen = EnumSet.noneOf(Limit.class);
        for (int count = 1 + draw.random.nextInt(MOST); count > 0; count--) {
            chosen.add(kinds.remove(draw.random.nextInt(kinds.size())));
        }
        chosen.forEach(draw::add);
        Spacecraft spacecraft = draw.free.spacecraft();
        TransferProblem limited = draw.free
                .with(spacecraft.withThrust(spacecraft.thrust() / draw.kept))
                .with(draw.limits);
        double dose = chosen.contains(Limit.MAX_PROTON_FLUENCE) ? fluence.applyAsDouble(limited) : Double.NaN;
        return dose > 0
                ? limited.with(draw.limits.with(Limit.MAX_PROTON_FLUENCE, draw.random.nextDouble(0.93, 0.99) * dose))
                : limited;
    }

    /** A ceiling is for high orbits, and a fluence for those that cross the belt from an ellipse, with time to spare. */
    private boolean suits(Limit kind) {
        return switch (kind) {
            case MAX_ALTITUDE ->
                highest() > 3 * free.body().radius()
                        && free.objective().finalLongitude().isFree()
                        && estimate.deltaV() > 500;
            case MAX_PROTON_FLUENCE -> estimate.from().eccentricity() > 0.5 && burning > 20 * period;
            default -> true;
        };
    }

    private double highest() {
        return Math.max(estimate.from().apoapsisRadius(), estimate.to().apoapsisRadius());
    }

    /** The kinds come in their own order, so that the shortest burn is known to the rest. */
    private void add(Limit kind) {
        switch (kind) {
            case MIN_BURN -> set(kind, Math.min(burning / 20, logUniform(0.01, 0.15) * period), 1);
            case MAX_BURN -> {
                double longest = logUniform(0.2, 3) * period;
                double gap = random.nextDouble(0.03, 0.25) * longest;
                set(kind, longest, longest / (longest + gap));
                set(Limit.MIN_COAST, gap, 1);
            }
            case MIN_COAST -> set(kind, limits.has(kind) ? limits.get(kind) : logUniform(0.01, 0.15) * period, 1);
            case DUTY_CYCLE -> {
                double duty = random.nextDouble(0.25, 0.9);
                set(kind, duty, duty);
            }
            case ECLIPSE_MARGIN -> {
                double margin = random.nextDouble(30, 300);
                set(kind, margin, 1 - 2 * margin / (SUNLIT * period));
            }
            case OUTAGES -> addOutage();
            case MAX_SLEW_RATE -> set(kind, logUniform(1.5, 20) * 2 * Math.PI / period, 0.95);
            case MAX_ALTITUDE ->
                set(kind, highest() * (1 + logUniform(0.005, 0.1)) - free.body().radius(), 1);
            case MAX_PROTON_FLUENCE -> kept *= 0.9;
        }
    }

    private void addOutage() {
        double share = random.nextDouble(0.02, 0.12);
        double every = logUniform(1, 7) * Objective.DAY;
        boolean repeats = every < burning && random.nextDouble() < 0.7;
        double span = repeats ? every : burning;
        AbsoluteDate start = free.departure().epoch().shiftedBy(random.nextDouble(span));
        limits = limits.with(new Outage(start, share * span, repeats ? every : Double.POSITIVE_INFINITY));
        kept *= 1 - 2 * share;
    }

    private void set(Limit kind, double value, double share) {
        limits = limits.with(kind, value);
        kept *= share;
    }

    private double logUniform(double from, double to) {
        return Math.exp(random.nextDouble(Math.log(from), Math.log(to)));
    }
}
