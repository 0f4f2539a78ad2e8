package org.volute.collocation.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.volute.collocation.internal.limits.Instants.Instant;
import org.volute.collocation.internal.limits.Instants.Interval;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.Objective;
import org.volute.dynamics.State;

/** The {@link BurnRules} on a switched mesh. Each is a bound on the time between two {@link Instants}. */
final class SwitchRows {
    /** The give and the soft edge of a row, as shares of its wider window, or of so many of its tolerances. */
    private static final double GIVE = 0.03;

    private static final double SOFT = 0.005;
    private static final double TOLERANCES = 20;

    /** The share of the wider window by which a row may be broken and still be mended. */
    private static final double REACH = 0.45;

    /** A row that lies this many windows inside its bound cannot come to matter. */
    private static final double SLACK = 3;

    /** The end of the flight counts as a window of this angle (rad). */
    private static final double END_PLAY = 0.05;

    private final RowContext given;
    private final BurnRules rules;
    private final List<Interval> firings;
    private final List<Interval> eclipses;
    private final List<Row> rows = new ArrayList<>();

    SwitchRows(RowContext given) {
        this.given = given;
        this.rules = BurnRules.of(given.problem());
        Instants instants = new Instants(given.mesh(), given.context());
        this.firings = instants.firings();
        this.eclipses = instants.eclipses();
    }

    List<Row> rows() {
        List<Interval> burns = burns();
        for (int i = 0; i < burns.size(); i++) {
            Interval burn = burns.get(i);
            atLeast(Limit.MIN_BURN, burn.from(), burn.to(), rules.shortest(), 0);
            if (Double.isFinite(rules.longest())) {
                add(Limit.MAX_BURN, burn.to(), burn.from(), rules.longest(), BurnRules.TOLERANCE * rules.longest());
            }
            if (i > 0) {
                atLeast(Limit.MIN_COAST, burns.get(i - 1).to(), burn.from(), rules.gap(), 0);
            }
        }
        if (rules.margin() > 0) {
            avoidEclipses();
        }
        avoidOutages();
        return rows;
    }

    /** {@return the firings less the eclipses} */
    private List<Interval> burns() {
        List<Interval> burns = new ArrayList<>();
        int next = 0;
        for (Interval firing : firings) {
            Instant from = firing.from();
            for (;
                    next < eclipses.size()
                            && eclipses.get(next).from().angle() < firing.to().angle();
                    next++) {
                Interval eclipse = eclipses.get(next);
                if (eclipse.from().angle() > from.angle()) {
                    burns.add(new Interval(from, eclipse.from()));
                }
                from = eclipse.to().angle() > from.angle() ? eclipse.to() : from;
            }
            if (from.angle() < firing.to().angle()) {
                burns.add(new Interval(from, firing.to()));
            }
            next = Math.max(0, next - 1);
        }
        return burns;
    }

    private void avoidEclipses() {
        double[] starts =
                firings.stream().mapToDouble(firing -> firing.from().days()).toArray();
        for (Interval eclipse : eclipses) {
            for (Interval firing :
                    near(starts, eclipse.from().days(), eclipse.to().days())) {
                avoid(Limit.ECLIPSE_MARGIN, firing, eclipse, rules.margin());
            }
        }
    }

    private void avoidOutages() {
        double[] starts =
                firings.stream().mapToDouble(firing -> firing.from().days()).toArray();
        for (Bounds outage :
                BurnRules.outages(given.problem(), 1.1 * given.mesh().finalState()[State.TIME])) {
            for (Interval firing : near(starts, outage.min(), outage.max())) {
                Interval dates = new Interval(
                        Instants.date(outage.min(), firing.to()), Instants.date(outage.max(), firing.from()));
                avoid(Limit.OUTAGES, firing, dates, BurnRules.CLEARANCE);
            }
        }
    }

    /** {@return the firings that start between two times (days), and the nearest on both sides} */
    private List<Interval> near(double[] starts, double from, double to) {
        return firings.subList(Math.max(0, passed(starts, from) - 1), Math.min(starts.length, passed(starts, to) + 1));
    }

    private static int passed(double[] starts, double days) {
        int found = Arrays.binarySearch(starts, days);
        return found >= 0 ? found : -found - 1;
    }

    /** Keeps a firing on the side of a forbidden time where it mostly is, and so many days away. */
    private void avoid(Limit limit, Interval firing, Interval forbidden, double days) {
        boolean before = forbidden.from().days() - firing.to().days()
                > firing.from().days() - forbidden.to().days();
        Instant from = before ? firing.to() : forbidden.to();
        Instant to = before ? forbidden.from() : firing.from();
        atLeast(limit, from, to, days, BurnRules.EDGE * (before ? to : from).rate());
    }

    /** Adds a row on the days from one instant to another, with some more for the doubt in them. */
    private void atLeast(Limit limit, Instant from, Instant to, double days, double doubt) {
        if (days > 0) {
            add(limit, from, to, -days - doubt, (limit == Limit.OUTAGES ? 0.9 : BurnRules.TOLERANCE) * days + doubt / 2);
        }
    }

    private void add(Limit limit, Instant plus, Instant minus, double bound, double tolerance) {
        double excess = plus.days() - minus.days() - bound;
        double play = Math.max(plus.play(), minus.play());
        double angle = (plus.angle() + minus.angle()) / 2;
        double reach = Math.abs(plus.angle() - minus.angle()) / 2 + play / plus.rate();
        // The end of the flight, and the time of any place, can move by more than a window.
        boolean atEnd = Math.max(plus.angle(), minus.angle()) > given.mesh().stretchStart();
        if (excess < -SLACK * play && limit != Limit.OUTAGES && !atEnd) {
            return;
        }
        double sign = limit == Limit.MAX_BURN || limit == Limit.OUTAGES ? Objective.DAY : -Objective.DAY;
        Row.Meaning meaning =
                new Row.Meaning(limit, new Bounds(angle - reach, angle + reach), 1, tolerance, sign * bound, sign);
        boolean arrival =
                Math.abs(Math.max(plus.angle(), minus.angle()) - given.mesh().angle()) < 1e-9;
        double room = play > 0 ? play : arrival ? END_PLAY * plus.rate() : 0;
        double scale = Math.max(room, TOLERANCES * tolerance);
        rows.add(new DifferenceRow(
                meaning,
 given.penalty(meaning, 1, GIVE * scale, SOFT * scale),
                plus.reading(),
                minus.reading(),
                bound,
                room > 0 && excess < REACH * (room + Math.min(plus.play(), minus.play()))));
    }
}
