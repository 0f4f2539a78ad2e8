package org.volute.sweep.figure;

import java.util.List;
import java.util.Locale;
import org.volute.core.Figures;
import org.volute.core.Limit;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.internal.Variation;

/** The figures that a study trades. */
public enum Measure {
    /** The time of flight. */
    DAYS("Time of flight", "days"),
    /** The propellant burnt. */
    FUEL("Propellant", "kg"),
    /** The protons above 4 MeV that the transfer collects. */
    FLUENCE("Proton fluence", "per cm²");

    private final String title;
    private final String unit;

    Measure(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    /** {@return a point in one line: its number, its values, and its figures or why it has none} */
    public static String caption(Study study, Point point) {
        boolean traded = study.ranges().stream().anyMatch(range -> range.name().equals(Variation.MAX_FLUENCE));
        String dose = traded && FLUENCE.isKnown(point) ? ", " + FLUENCE.text(point) + " protons " + FLUENCE.unit : "";
        return "Point " + point.number() + ", " + study.describe(point.index()) + ": "
                + (point.isOptimal()
                        ? DAYS.text(point) + " days, " + FUEL.text(point) + " kg" + dose
                        : point.state().label() + ". " + point.message());
    }

    /** {@return those worth showing for these points: the fluence only if one of them meets any protons} */
    public static List<Measure> shownFor(List<Point> points) {
        boolean dosed = points.stream().anyMatch(point -> point.protonFluence().orElse(0) > 0);
        return dosed ? List.of(values()) : List.of(DAYS, FUEL);
    }

    /** {@return whether a point has this figure} */
    public boolean isKnown(Point point) {
        return this == FLUENCE ? point.protonFluence().isPresent() : point.isOptimal();
    }

    /** {@return the name for people} */
    public String title() {
        return title;
    }

    /** {@return the unit} */
    public String unit() {
        return unit;
    }

    /** {@return the name with the unit} */
    public String label() {
        return title + " (" + unit + ")";
    }

    /** {@return the figure of a point that has it, in {@link #unit()}} */
    public double of(Point point) {
        Figures figures = point.figures().orElseThrow();
        return switch (this) {
            case DAYS -> figures.days();
            case FUEL -> figures.fuel();
            case FLUENCE -> point.protonFluence().orElseThrow() / Limit.MAX_PROTON_FLUENCE.unitSize();
        };
    }

    /** {@return the figure to six digits, or a fluence to four; empty if the point has none} */
    public String text(Point point) {
        if (!isKnown(point)) {
            return "";
        } else if (this == FLUENCE) {
            return of(point) < 1
                    ? "0"
                    : String.format(Locale.ROOT, "%.3e", of(point)).replaceFirst("\\+0?", "");
        }
        int whole = (int) Math.floor(Math.log10(Math.max(1e-4, of(point)))) + 1;
        return String.format(Locale.ROOT, "%." + Math.max(0, 6 - whole) + "f", of(point));
    }
}
