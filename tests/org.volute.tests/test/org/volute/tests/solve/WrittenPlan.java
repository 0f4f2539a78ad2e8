package org.volute.tests.solve;

import java.util.ArrayList;
import java.util.Arrays;
import org.volute.core.Bounds;
import java.util.stream.DoubleStream;
import java.util.DoubleSummaryStatistics;
import java.nio.file.Files;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.function.IntToDoubleFunction;
import org.volute.core.Limit;
import java.util.List;
import org.volute.core.Outage;
import java.nio.file.Path;
import org.volute.core.ProtonFlux;
import org.volute.core.RotatingEarth;
import org.volute.core.TransferProblem;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A run's trajectory.csv, and what it asks of the spacecraft. It reads the rows alone, and shares no measurement with Volute. */
final class WrittenPlan {
    private final List<String> headings;
    private final List<double[]> rows;

    WrittenPlan(Path csv) throws IOException {
        List<String> lines = Files.readAllLines(csv);
        headings = List.of(lines.get(0).split(","));
        rows = lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
                .toList();
    }

    private double get(int row, String heading) {
        return rows.get(row)[headings.indexOf(heading)];
    }

    private double time(int row) {
        return get(row, "t_s");
    }

    private double thrust(int row) {
        return get(row, "eta") * get(row, "shadow");
    }

    private Vector3D vector(int row, String pattern) {
        return new Vector3D(get(row, pattern.replace('?', 'x')), get(row, pattern.replace('?', 'y')), get(row, pattern.replace('?', 'z')));
    }

    /** {@return the times (s) in which a value of the rows is above a half} */
    private List<Bounds> spans(IntToDoubleFunction value) {
        List<Bounds> spans = new ArrayList<>();
        double start = 0;
        for (int row = 1; row < rows.size(); row++) {
            double before = value.applyAsDouble(row - 1) - 0.5;
            double after = value.applyAsDouble(row) - 0.5;
            double crossing = time(row - 1) + (time(row) - time(row - 1)) * before / (before - after);
            if (before > 0 && after <= 0) {
                spans.add(new Bounds(start, crossing));
            }
            start = before <= 0 && after > 0 ? crossing : start;
        }
        if (value.applyAsDouble(rows.size() - 1) > 0.5) {
            spans.add(new Bounds(start, time(rows.size() - 1)));
        }
        return spans;
    }

    /** {@return the value (SI) that the plan reaches} */
    double reached(Limit limit, TransferProblem problem) {
        List<Bounds> burns = spans(this::thrust);
        DoubleSummaryStatistics lengths = burns.stream().mapToDouble(burn -> burn.max() - burn.min()).summaryStatistics();
        return switch (limit) {
            case MIN_BURN -> lengths.getMin();
            case MAX_BURN -> lengths.getMax();
            case MIN_COAST -> IntStream.range(1, burns.size()).mapToDouble(i -> burns.get(i).min() - burns.get(i - 1).max()).min().orElseThrow();
            case DUTY_CYCLE -> duty();
            case ECLIPSE_MARGIN -> nearest(burns, spans(row -> 1 - get(row, "shadow")));
            case OUTAGES -> Math.max(0, -nearest(spans(row -> get(row, "eta")), outages(problem)));
            case MAX_SLEW_RATE -> slew();
            case MAX_ALTITUDE -> IntStream.range(0, rows.size()).mapToDouble(row -> 1000 * vector(row, "?_km").getNorm()).max().orElseThrow() - problem.body().radius();
            case MAX_PROTON_FLUENCE -> fluence(problem);
        };
    }

    private List<Bounds> outages(TransferProblem problem) {
        Outage outage = problem.limits().outages().get(0);
        double first = outage.start().durationFrom(problem.departure().epoch());
        return DoubleStream.iterate(first, start -> start < time(rows.size() - 1), start -> start + outage.period())
                .mapToObj(start -> new Bounds(start, start + outage.duration()))
                .toList();
    }

    /** {@return the least time (s) between one of these and one of those; negative if they overlap} */
    private static double nearest(List<Bounds> these, List<Bounds> those) {
        return these.stream()
                .flatMapToDouble(one -> those.stream().mapToDouble(other -> Math.max(other.min() - one.max(), one.min() - other.max())))
                .min()
                .orElseThrow();
    }

    /** {@return the largest duty cycle of a whole turn} */
    private double duty() {
        double[] fired = new double[rows.size()];
        double[] times = new double[rows.size()];
        double[] angles = new double[rows.size()];
        for (int row = 1; row < rows.size(); row++) {
            times[row] = time(row);
            fired[row] = fired[row - 1] + (times[row] - times[row - 1]) * (thrust(row) + thrust(row - 1)) / 2;
            angles[row] = angles[row - 1] + Math.max(1e-12, Vector3D.angle(vector(row - 1, "?_km"), vector(row, "?_km")));
        }
        UnivariateFunction firedBy = new LinearInterpolator().interpolate(angles, fired);
        UnivariateFunction timeBy = new LinearInterpolator().interpolate(angles, times);
        double turn = 2 * Math.PI;
        return DoubleStream.iterate(turn, end -> end < angles[angles.length - 1], end -> end + turn)
                .map(end -> (firedBy.value(end) - firedBy.value(end - turn)) / (timeBy.value(end) - timeBy.value(end - turn)))
                .max()
                .orElseThrow();
    }

    /** {@return the fastest turn between rows that thrust, a second or more apart, and so across gaps too} */
    private double slew() {
        double fastest = 0;
        int last = -1;
        for (int row = 0; row < rows.size(); row++) {
            if (thrust(row) > 0.5 && (last < 0 || time(row) > time(last) + 1)) {
                fastest = last < 0 ? 0 : Math.max(fastest, Vector3D.angle(axis(last), axis(row)) / (time(row) - time(last)));
                last = row;
            }
        }
        return fastest;
    }

    private Vector3D axis(int row) {
        Vector3D up = vector(row, "?_km").normalize();
        Vector3D pole = up.crossProduct(vector(row, "v?_km_s")).normalize();
        return new Vector3D(get(row, "q_r"), up, get(row, "q_t"), pole.crossProduct(up), get(row, "q_n"), pole);
    }

    /** The flux itself is checked against NASA's table in ProtonFluxTest. */
    private double fluence(TransferProblem problem) {
        RotatingEarth earth = new RotatingEarth(problem.departure());
        return IntStream.range(1, rows.size() - 1)
                .mapToDouble(row -> ProtonFlux.at(earth.fixed(time(row), vector(row, "?_km").scalarMultiply(1000))) * (time(row + 1) - time(row - 1)) / 2)
                .sum();
    }
}
