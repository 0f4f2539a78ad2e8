package org.volute.sweep.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.text.Numbers;
import org.volute.model.ScenarioException;
import org.volute.model.Variables;
import org.volute.model.scenario.ObjectiveElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.sweep.Range;

/** Sets the variables of a study in its scenario. Thread-safe. */
public final class Variation {
    /** The weight of fuel against time. */
    public static final String ALPHA = "objective.alpha";

    /** The shortest time of flight allowed. */
    public static final String MIN_DAYS = "objective.minDays";

    /** The longest time of flight allowed. */
    public static final String MAX_DAYS = "objective.maxDays";

    /** The most protons allowed. */
    public static final String MAX_FLUENCE = "limits.maxProtonFluence";

    private final Scenario base;
    private final List<Range> ranges;
    private final List<String> names;
    private final List<String> notes = new ArrayList<>();
    private final boolean fixedTime;

    /**
     * Takes a copy of the scenario, without its own study.
     *
     * @throws ScenarioException if two of the variables would overwrite each other
     */
    public Variation(Scenario scenario, List<Range> ranges) throws ScenarioException {
        this.base = EcoreUtil.copy(scenario);
        this.ranges = ranges;
        base.setStudy(null);
        names = new ArrayList<>(ranges.stream().map(Range::name).toList());
        refuseClashes();
        ObjectiveElement objective = base.getObjective();
        boolean fixed = objective != null
                && objective.isSetMinDays()
                && objective.isSetMaxDays()
                && objective.getMinDays() == objective.getMaxDays();
        if (fixed && names.contains(MIN_DAYS) != names.contains(MAX_DAYS)) {
            // Moving one bound alone would cross the other on one side, and leave the time unchanged on the other.
            int axis = Math.max(names.indexOf(MIN_DAYS), names.indexOf(MAX_DAYS));
            notes.add("The scenario fixes the time of flight, as minDays equals maxDays. It stays fixed: both take each"
                    + " value of " + names.set(axis, Variables.FIXED_DAYS) + ".");
        }
        fixedTime = names.contains(Variables.FIXED_DAYS) || fixed && !names.contains(MAX_DAYS);
        for (Range range : ranges) {
            if (Math.abs(range.end() - range.last()) > 1e-6 * Math.abs(range.step())) {
                notes.add(range.name() + " ends at " + Numbers.format(range.last()) + ", as the next step would pass "
                        + Numbers.format(range.end()) + ".");
            }
        }
    }

    private void refuseClashes() throws ScenarioException {
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                String one = names.get(i);
                String other = names.get(j);
                if (i != j && one.equals(other)) {
                    throw new ScenarioException(one + " is varied twice. Keep one.");
                }
                if (sets(one, other)) {
                    throw new ScenarioException(one + " sets " + other + ", so the two cannot be varied together.");
                }
                Optional<String> orbit = orbitOf(one, Literals.KEPLERIAN);
                if (orbit.isPresent() && orbit.equals(orbitOf(other, Literals.EQUINOCTIAL))) {
                    throw new ScenarioException(
                            one + " and " + other + " cannot be varied together, as one is Keplerian"
                                    + " and the other equinoctial. Vary an orbit by one set of elements.");
                }
            }
        }
    }

    /** Delays of outages add up, so they do not overwrite each other. */
    private static boolean sets(String one, String other) {
        return one.equals(Variables.FIXED_DAYS) && (other.equals(MIN_DAYS) || other.equals(MAX_DAYS))
                || other.matches("outage\\.\\d+\\.(hours|everyDays)") && one.equals(ofEveryOutage(other));
    }

    /** {@return the name that sets in every outage what a name sets in one; any other name as it is} */
    public static String ofEveryOutage(String name) {
        return name.replaceFirst("^outage\\.\\d+", "outage");
    }

    private static Optional<String> orbitOf(String name, EClass elements) {
        String[] parts = name.split("\\.");
        return parts.length == 2 && elements.getEStructuralFeature(parts[1]) != null
                ? Optional.of(parts[0])
                : Optional.empty();
    }

    /** {@return the scenario with no variable set, which must not be changed} */
    public Scenario base() {
        return base;
    }

    /** {@return a new scenario with the value that the function gives for each axis} */
    public Scenario at(IntToDoubleFunction values) throws ScenarioException {
        Scenario scenario = base;
        for (int axis = 0; axis < ranges.size(); axis++) {
            scenario = Variables.with(scenario, names.get(axis), values.applyAsDouble(axis));
        }
        return scenario;
    }

    /** {@return the variable that an axis really sets} */
    public String name(int axis) {
        return names.get(axis);
    }

    /** {@return whether every point has a fixed time of flight} */
    public boolean isTimeFixed() {
        return fixedTime;
    }

    /** {@return the weight of fuel in the cost; 1 if the time is fixed, as only the fuel can then differ} */
    public double fuelWeight(IntToDoubleFunction values) {
        if (fixedTime) {
            return 1;
        } else if (names.contains(ALPHA)) {
            return values.applyAsDouble(names.indexOf(ALPHA));
        }
        return base.getObjective() == null ? 0 : base.getObjective().getAlpha();
    }

    /** {@return what the user may not expect of these ranges, a sentence or two each} */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
