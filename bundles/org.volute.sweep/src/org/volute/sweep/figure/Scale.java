package org.volute.sweep.figure;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A linear axis.
 *
 * @param label the title, with the unit
 * @param min the value at its start
 * @param max the value at its end, above min
 * @param origin for an axis of dates, the date (UTC) from which its values count days
 */
public record Scale(String label, double min, double max, Optional<LocalDateTime> origin) {
    private static final double DAY = 86_400;
    private static final int LARGE_POWER = 7;

    /**
     * A labelled mark.
     *
     * @param value where it stands
     * @param label what it reads
     */
    public record Tick(double value, String label) {}

    /** {@return an axis that holds the values, with a share of their span as a margin on each side} */
    static Scale around(String label, DoubleStream values, double margin) {
        var seen = values.summaryStatistics();
        if (seen.getCount() == 0) {
            return new Scale(label, 0, 1, Optional.empty());
        }
        // Differences at the solver's tolerance are not blown up to fill the picture.
        double least = seen.getMax() == 0 && seen.getMin() == 0 ? 1 : 1e-4 * Math.abs(seen.getAverage());
        double span = seen.getMax() - seen.getMin();
        double room = Math.max(margin * span, (least - span) / 2);
        return new Scale(label, seen.getMin() - room, seen.getMax() + room, Optional.empty());
    }

    /** {@return how far along the axis a value lies, from 0 to 1} */
    public double share(double value) {
        return (value - min) / (max - min);
    }

    /** {@return round values or dates, at most about this many} */
    public List<Tick> ticks(int count) {
        double least = (max - min) / Math.max(2, count);
        List<Tick> ticks = origin.map(date -> dates(date, 1.4 * least)).orElseGet(() -> numbers(least));
        return ticks.stream()
                .filter(tick -> Math.abs(share(tick.value()) - 0.5) <= 0.5 + 1e-9)
                .toList();
    }

    private List<Tick> numbers(double least) {
        BigDecimal step = round(least);
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.floor(min / step.doubleValue()); i <= Math.ceil(max / step.doubleValue()); i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Tick(value.doubleValue(), i == 0 ? "0" : spelt(value)));
        }
        return ticks;
    }

    /** Large numbers, such as fluences, share the power of ten of the axis's larger end. */
    private String spelt(BigDecimal value) {
        int power = (int) Math.log10(Math.max(Math.abs(min), Math.abs(max)));
        return power < LARGE_POWER
                ? value.toPlainString()
                : value.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
    }

    /** The first of 1, 2 or 5 times a power of ten that is at least this. */
    private static BigDecimal round(double least) {
        int power = (int) Math.floor(Math.log10(least));
        double digit = least / Math.pow(10, power);
        return BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power)
                .stripTrailingZeros();
    }

    private List<Tick> dates(LocalDateTime zero, double leastDays) {
        LocalDate first = zero.plusSeconds((long) (min * DAY)).toLocalDate();
        long months = 0;
        long minutes = 0;
        if (leastDays > 20) {
            months =
                    leastDays > 366 ? 12 * round(leastDays / 366).longValue() : firstOf(leastDays / 31, 1, 2, 3, 6, 12);
        } else {
            minutes = leastDays > 0.5
                    ? 1440 * round(Math.max(1, leastDays)).longValue()
                    : firstOf(1440 * leastDays, 1, 5, 15, 30, 60, 180, 360, 720);
        }
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                months > 0 ? "uuuu-MM" : minutes >= 1440 ? "uuuu-MM-dd" : "MM-dd HH:mm", Locale.ROOT);
        List<Tick> ticks = new ArrayList<>();
        LocalDateTime date = (months > 0 ? first.withDayOfYear(1) : first).atStartOfDay();
        for (double days = min; days <= max; date = date.plusMonths(months).plusMinutes(minutes)) {
            days = Duration.between(zero, date).toSeconds() / DAY;
            ticks.add(new Tick(days, format.format(date)));
        }
        return ticks;
    }

    private static long firstOf(double least, long... steps) {
        int i = 0;
        while (i < steps.length - 1 && steps[i] < least) {
            i++;
        }
        return steps[i];
    }
}
