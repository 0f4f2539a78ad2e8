package org.volute.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.model.ScenarioException;
import org.volute.model.Variables;
import org.volute.model.Variables.Variable;

/** The values that one variable takes. They are counted in decimals, so 0.1 three times is 0.3. Immutable. */
public final class Range {
    /** A last step that overshoots the end by less than this share of a step still counts. */
    private static final double SLACK = 1e-9;

    private final Variable variable;
    private final BigDecimal from;
    private final BigDecimal step;
    private final double to;
    private final int size;

    private Range(Variable variable, double from, double to, double step, int size) {
        this.variable = variable;
        this.from = BigDecimal.valueOf(from);
        this.step = BigDecimal.valueOf(step);
        this.to = to;
        this.size = size;
    }

    /**
     * {@return the values from one to another, both included if the step meets the second}
     *
     * @param name one that {@link Variables#named} knows
     * @throws ScenarioException if the name is unknown, or the step leads nowhere or to too many values
     */
    public static Range of(String name, double from, double to, double step) throws ScenarioException {
        Variable variable = Variables.named(name);
        if (!Double.isFinite(from) || !Double.isFinite(to) || !Double.isFinite(step)) {
            throw new ScenarioException(name + ": the first value, the last and the step must be finite numbers.");
        }
        if (step == 0 || Math.signum(to - from) == -Math.signum(step)) {
            throw new ScenarioException(name + ": the step is " + Numbers.format(step) + ", but must be "
                    + (to < from ? "below" : "above") + " 0 to lead from " + Numbers.format(from) + " to "
                    + Numbers.format(to) + ".");
        }
        BigDecimal steps = BigDecimal.valueOf(to)
                .subtract(BigDecimal.valueOf(from))
                .divide(BigDecimal.valueOf(step), MathContext.DECIMAL64);
        double size = Math.floor(steps.doubleValue() + SLACK) + 1;
        requireWithinLimit(name, size);
        if (size > 1 && Math.abs(step) < Math.ulp(Math.max(Math.abs(from), Math.abs(to)))) {
            throw new ScenarioException(name + ": the step " + Numbers.format(step) + " is too small to change "
                    + Numbers.format(to) + ".");
        }
        return new Range(variable, from, to, step, (int) size);
    }

    /**
     * {@return the range written as {@code NAME=FROM:TO:STEP}}
     *
     * @throws ScenarioException if it is not of that form, or as {@link #of} does
     */
    public static Range parse(String text) throws ScenarioException {
        String[] sides = text.split("=", -1);
        String[] parts = sides[sides.length - 1].split(":", -1);
        if (sides.length != 2 || parts.length != 3) {
            throw new ScenarioException(Words.quote(text)
                    + " must have the form NAME=FROM:TO:STEP, as in spacecraft.thrustN=0.3:0.6:0.05.");
        }
        double[] numbers = new double[3];
        for (int i = 0; i < 3; i++) {
            try {
                numbers[i] = Numbers.parse(parts[i]);
            } catch (TextException e) {
                throw new ScenarioException("In " + Words.quote(text) + ", "
                        + List.of("FROM", "TO", "STEP").get(i) + " " + e.getMessage() + ".");
            }
        }
        return of(Words.trim(sides[0]), numbers[0], numbers[1], numbers[2]);
    }

    /**
     * {@return the number of points in the grid of these ranges}
     *
     * @throws ScenarioException if there are more than {@link Study#MAX_POINTS}
     */
    public static int points(List<Range> ranges) throws ScenarioException {
        double points = ranges.stream().mapToDouble(Range::size).reduce(1, (a, b) -> a * b);
        requireWithinLimit("The grid", points);
        return (int) points;
    }

    private static void requireWithinLimit(String what, double points) throws ScenarioException {
        if (points > Study.MAX_POINTS) {
            throw new ScenarioException(String.format(
                    Locale.ROOT,
                    "%s has %s points, but the limit is %,d. Take larger steps, or split the study.",
                    what,
                    points < 1e15 ? String.format(Locale.ROOT, "%,.0f", points) : "over 1e15",
                    Study.MAX_POINTS));
        }
    }

    /** {@return what is varied} */
    public Variable variable() {
        return variable;
    }

    /** {@return the variable's name} */
    public String name() {
        return variable.name();
    }

    /** {@return the number of values, at least 1} */
    public int size() {
        return size;
    }

    /** {@return the value after so many steps, in the variable's unit} */
    public double value(int steps) {
        double value = from.add(step.multiply(BigDecimal.valueOf(steps))).doubleValue();
        return step() > 0 ? Math.min(value, to) : Math.max(value, to);
    }

    /** {@return the last value, which is short of {@link #end()} if the step does not meet that} */
    public double last() {
        return value(size - 1);
    }

    /** {@return the end that was asked for} */
    public double end() {
        return to;
    }

    /** {@return the step, negative if the values fall} */
    public double step() {
        return step.doubleValue();
    }

    /** {@return the range as {@code NAME=FROM:TO:STEP}, with its last value as TO} */
    @Override
    public String toString() {
        return name() + "=" + Numbers.format(value(0)) + ":" + Numbers.format(last()) + ":" + Numbers.format(step());
    }
}
