package org.volute.sweep.figure;

import java.util.Locale;
import org.volute.core.Figures;
import org.volute.sweep.Point;
import org.volute.sweep.Study;

/** The two figures that a study trades. */
public enum Measure {
    /** The time of flight. */
    DAYS("Time of flight", "days"),
    /** The propellant burnt. */
    FUEL("Propellant", "kg");

    private final String title;
    private final String unit;

    Measure(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    /** {@return a point in one line: its number, its values, and its figures or why it has none} */
    public static String caption(Study study, Point point) {
        return "Point " + point.number() + ", " + study.describe(point.index()) + ": "
                + (point.isOptimal()
                        ? DAYS.text(point) + " days, " + FUEL.text(point) + " kg"
                        : point.state().label() + ". " + point.message());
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

    /** {@return the figure of an optimal point, in {@link #unit()}} */
    public double of(Point point) {
        Figures figures = point.figures().orElseThrow();
        return this == DAYS ? figures.days() : figures.fuel();
    }

    /** {@return the figure to six digits; empty if the point has none} */
    public String text(Point point) {
        if (!point.isOptimal()) {
            return "";
        }
        int whole = (int) Math.floor(Math.log10(Math.max(1e-4, of(point)))) + 1;
        return String.format(Locale.ROOT, "%." + Math.max(0, 6 - whole) + "f", of(point));
    }
}
