package org.volute.model.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.core.CentralBody;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.Finding;
import org.volute.model.Location;
import org.volute.model.Orbits;
import org.volute.model.ScenarioException;
import org.volute.model.Variables;
import org.volute.model.scenario.CentralBodyElement;
import org.volute.model.scenario.ErrorsElement;
import org.volute.model.scenario.ForceElement;
import org.volute.model.scenario.ForcesElement;
import org.volute.model.scenario.LimitsElement;
import org.volute.model.scenario.ObjectiveElement;
import org.volute.model.scenario.OperationsElement;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.OutageElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.SolverElement;
import org.volute.model.scenario.SpacecraftElement;
import org.volute.model.scenario.TargetElement;
import org.volute.model.scenario.VaryElement;

/**
 * Finds what is wrong with a scenario. Presence and ranges come from the model. The rules that tie several values
 * together are here, and run only on an object whose own values passed, so that one mistake gives one message.
 */
public final class Validator {
    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2150;

    private final Scenario scenario;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> varied = new HashSet<>();

    private Validator(Scenario scenario) {
        this.scenario = scenario;
    }

    /** {@return the findings, without locations} */
    public static List<Finding> validate(Scenario scenario) {
        return validate(scenario, true, Optional.empty());
    }

    /**
     * {@return the same, and what the environment lacks if there is one}
     *
     * @param whole whether all that the user wrote could be read; if not, the mission as a whole is not judged
     */
    public static List<Finding> validate(Scenario scenario, boolean whole, Optional<Environment> environment) {
        Validator validator = new Validator(scenario);
        validator.check(scenario);
        if (whole && validator.isSound()) {
            new MissionRules(validator, scenario).check();
        }
        if (whole && environment.isPresent() && validator.isSound()) {
            new ForceRules(validator, scenario).checkAvailable(environment.get());
        }
        return List.copyOf(validator.findings);
    }

    private boolean isSound() {
        return findings.stream().noneMatch(Finding::isError);
    }

    /** The start of a message about the object's values. */
    static String place(EObject object) {
        EObject named = object.eContainer() instanceof OrbitElement orbit ? orbit : object;
        return named instanceof Scenario ? "" : Annotations.label(named.eClass()) + ": ";
    }

    /** {@return whether the epoch, which is checked first, is sound} */
    boolean hasEpoch() {
        return findings.stream().noneMatch(finding -> finding.feature().equals(Optional.of(Literals.SCENARIO__EPOCH)));
    }

    void error(EObject object, EStructuralFeature feature, String message) {
        add(Finding.Severity.ERROR, object, Optional.of(feature), message);
    }

    void add(Finding.Severity severity, EObject object, Optional<EStructuralFeature> feature, String message) {
        findings.add(new Finding(severity, place(object) + message, object, feature, Location.NONE));
    }

    /** {@return whether its attributes and those of its children are all present and in range} */
    private boolean check(EObject object) {
        int before = findings.size();
        object.eClass().getEAllAttributes().forEach(attribute -> check(object, attribute));
        boolean sound = findings.size() == before;
        for (EReference child : object.eClass().getEAllContainments()) {
            if (child.isRequired() && !object.eIsSet(child)) {
                error(object, child, "<" + child.getName() + "> is missing, but every scenario needs one.");
            }
        }
        if (object == scenario && sound) {
            checkDate(scenario, Literals.SCENARIO__EPOCH);
            if (scenario.isSetFrameEpoch()) {
                checkDate(scenario, Literals.SCENARIO__FRAME_EPOCH);
            }
        } else if (object instanceof ErrorsElement errors && sound) {
            checkOutages(errors);
        }
        for (EObject child : object.eContents()) {
            sound &= check(child);
        }
        if (sound) {
            checkTogether(object);
        }
        return sound;
    }

    private void check(EObject object, EAttribute attribute) {
        Field field = new Field(attribute);
        String name = attribute.getName();
        String range = (field.range() + " " + field.unit()).strip();
        if (!object.eIsSet(attribute) || object.eGet(attribute) == null) {
            if (field.isRequired(object)) {
                String allowed = field.range().isEmpty() ? "" : " It must be " + range + ".";
                error(object, attribute, name + " is missing. " + field.documentation() + allowed);
            }
        } else if (!field.appliesTo(object)) {
            error(
                    object,
                    attribute,
                    name + " is " + field.format(object) + ", but only the initial orbit may have it"
                            + (attribute == Literals.KEPLERIAN__NODE_LONGITUDE_DEG
                                    ? ". Give the node by raanDeg or ltan."
                                    : ", or a target that moves. To choose where the transfer ends, set moving=\"slot\" in"
                                            + " <target>, or minLongitudeDeg and maxLongitudeDeg in <objective>."));
        } else if (object.eGet(attribute) instanceof Double value && !field.allows(value)) {
            error(
                    object,
                    attribute,
                    name + " is " + field.format(object) + ", but must be "
                            + (field.range().isEmpty() ? "finite" : range) + "." + advice(field, value));
        }
    }

    private static String advice(Field field, double value) {
        EAttribute attribute = field.attribute();
        if (field.unit().equals("km") && value > 0 && field.allows(value / 1000)) {
            return " It looks like metres typed for km: did you mean " + Numbers.format(value / 1000, 12) + "?";
        } else if (attribute == Literals.CENTRAL_BODY_ELEMENT__MU_KM3_S2 && field.allows(value / 1e9)) {
            return " It looks like metres typed for km: did you mean " + Numbers.format(value / 1e9, 12) + "?";
        } else if (attribute == Literals.CENTRAL_BODY_ELEMENT__J2 && field.allows(-value)) {
            return " J2 is -C20, and is positive for the Earth.";
        } else if ((attribute == Literals.KEPLERIAN__AKM && value < 0)
                || (attribute == Literals.KEPLERIAN__E && value >= 1)
                || attribute == Literals.EQUINOCTIAL__F
                || attribute == Literals.EQUINOCTIAL__G) {
            return " The orbit would be " + (Math.abs(value) == 1 ? "parabolic" : "hyperbolic")
                    + ", and Volute flies between ellipses.";
        } else if (attribute == Literals.KEPLERIAN__IDEG && value > 0 && value <= 180) {
            return " The elements that Volute works in are singular at 180 deg.";
        } else if (attribute == Literals.OPERATIONS_ELEMENT__DUTY_CYCLE && field.allows(value / 100)) {
            return " It looks like a percentage: did you mean " + Numbers.format(value / 100, 12) + "?";
        }
        return "";
    }

    private void checkTogether(EObject object) {
        if (object instanceof OrbitElement orbit) {
            int before = findings.size();
            new OrbitRules(this, scenario).check(orbit);
            if (orbit instanceof TargetElement && findings.size() == before) {
                new TargetRules(this, scenario).check();
            }
        } else if (object instanceof SpacecraftElement craft && craft.getDryMassKg() >= craft.getMassKg()) {
            error(
                    craft,
                    Literals.SPACECRAFT_ELEMENT__DRY_MASS_KG,
                    "dryMassKg is " + Numbers.format(craft.getDryMassKg()) + ", but must be below massKg, "
                            + Numbers.format(craft.getMassKg()) + ", to leave some propellant.");
        } else if (object instanceof ObjectiveElement objective) {
            checkObjective(objective);
        } else if (object instanceof CentralBodyElement body) {
            checkEarth(body, Literals.CENTRAL_BODY_ELEMENT__MU_KM3_S2, CentralBody.EARTH.mu() / 1e9);
            checkEarth(body, Literals.CENTRAL_BODY_ELEMENT__RADIUS_KM, CentralBody.EARTH.radius() / 1e3);
        } else if (object instanceof SolverElement solver && "".equals(solver.getId())) {
            error(solver, Literals.SOLVER_ELEMENT__ID, "id is empty, but must name a solver, such as riccati.");
        } else if (object instanceof VaryElement vary) {
            checkVariable(vary);
        } else if (object instanceof ForcesElement forces) {
            new ForceRules(this, scenario).checkField(forces);
        } else if (object instanceof ForceElement force) {
            new ForceRules(this, scenario).checkNames(force);
        } else if (object instanceof OperationsElement) {
            checkOrder(object, Literals.OPERATIONS_ELEMENT__MIN_BURN_S, Literals.OPERATIONS_ELEMENT__MAX_BURN_S);
        } else if (object instanceof OutageElement outage) {
            checkOutage(outage);
        } else if (object instanceof LimitsElement limits) {
            checkAltitudes(limits);
        }
    }

    private void checkOutage(OutageElement outage) {
        checkDate(outage, Literals.OUTAGE_ELEMENT__START);
        double period = LimitReader.period(outage);
        if (outage.getHours() * LimitReader.HOUR >= period * (1 - 1e-12)) {
            error(
                    outage,
                    Literals.OUTAGE_ELEMENT__HOURS,
                    "hours is " + Numbers.format(outage.getHours()) + ", but must be below "
                            + Numbers.format(period / LimitReader.HOUR, 12) + ", its period of everyDays="
                            + Numbers.format(outage.getEveryDays()) + ", or the outage never ends.");
        }
    }

    private void checkAltitudes(LimitsElement limits) {
        if (limits.isSetMaxAltitudeKm() && limits.getMaxAltitudeKm() <= limits.getMinAltitudeKm()) {
            error(
                    limits,
                    Literals.LIMITS_ELEMENT__MAX_ALTITUDE_KM,
                    "maxAltitudeKm is " + Numbers.format(limits.getMaxAltitudeKm())
                            + ", but must be above minAltitudeKm, " + Numbers.format(limits.getMinAltitudeKm()) + ".");
        }
    }

    private void checkDate(EObject object, EAttribute attribute) {
        String text = new Field(attribute).format(object);
        try {
            Epoch epoch = Epoch.parse(text);
            if (epoch.minute().getYear() < FIRST_YEAR || epoch.minute().getYear() > LAST_YEAR) {
                throw new TextException("must be in the years " + FIRST_YEAR + " to " + LAST_YEAR);
            }
            if (epoch.isLeapSecond()) {
                var utc = OrbitReader.BUILT_IN.utc();
                if (!Epoch.of(epoch.in(utc), utc).isLeapSecond()) {
                    throw new TextException("has a 60th second, but that day has no leap second");
                }
            }
        } catch (TextException e) {
            error(object, attribute, attribute.getName() + "=" + Words.quote(text) + " " + e.getMessage() + ".");
        }
    }

    private void checkOutages(ErrorsElement errors) {
        if (errors.getOutagesPerYear() > 0 && !errors.isSetOutageHours()) {
            error(
                    errors,
                    Literals.ERRORS_ELEMENT__OUTAGE_HOURS,
                    "outagesPerYear=" + Numbers.format(errors.getOutagesPerYear())
                            + " needs outageHours, the length of each.");
        } else if (errors.getOutageHours() > 0 && !errors.isSetOutagesPerYear()) {
            error(
                    errors,
                    Literals.ERRORS_ELEMENT__OUTAGES_PER_YEAR,
                    "outageHours=" + Numbers.format(errors.getOutageHours())
                            + " needs outagesPerYear, how often they come.");
        }
    }

    private void checkEarth(CentralBodyElement body, EAttribute attribute, double earth) {
        if (Math.abs((Double) body.eGet(attribute) / earth - 1) > 0.01) {
            add(
                    Finding.Severity.WARNING,
                    body,
                    Optional.of(attribute),
                    attribute.getName() + " is " + new Field(attribute).format(body) + ", far from the Earth's "
                            + Numbers.format(earth, 12) + ". The Sun and the frames are the Earth's all the same.");
        }
    }

    private void checkObjective(ObjectiveElement objective) {
        if (objective.getAlpha() == 1 && !objective.isSetMaxDays()) {
            error(
                    objective,
                    Literals.OBJECTIVE_ELEMENT__MAX_DAYS,
                    "alpha is 1 (minimum fuel), but maxDays is missing. A slower transfer always needs less fuel, so"
                            + " set maxDays, or an alpha below 1.");
        }
        checkOrder(objective, Literals.OBJECTIVE_ELEMENT__MIN_DAYS, Literals.OBJECTIVE_ELEMENT__MAX_DAYS);
        checkOrder(
                objective,
                Literals.OBJECTIVE_ELEMENT__MIN_LONGITUDE_DEG,
                Literals.OBJECTIVE_ELEMENT__MAX_LONGITUDE_DEG);
        Optional.ofNullable(scenario.getInitial())
                .flatMap(Orbits::orbit)
                .ifPresent(orbit -> checkLongitudes(objective, Math.toDegrees(orbit.trueLongitude())));
    }

    private void checkLongitudes(ObjectiveElement objective, double start) {
        if (objective.isSetMaxLongitudeDeg() && objective.getMaxLongitudeDeg() <= start) {
            error(
                    objective,
                    Literals.OBJECTIVE_ELEMENT__MAX_LONGITUDE_DEG,
                    "maxLongitudeDeg is " + Numbers.format(objective.getMaxLongitudeDeg())
                            + ", but must be above the initial true longitude, " + Numbers.format(start, 9)
                            + " deg. It counts on through every revolution: add 360 for each.");
        }
        double last = start + 360.0 * TransferProblem.MAX_REVOLUTIONS;
        if (objective.isSetMinLongitudeDeg() && objective.getMinLongitudeDeg() > last) {
            error(
                    objective,
                    Literals.OBJECTIVE_ELEMENT__MIN_LONGITUDE_DEG,
                    "minLongitudeDeg is " + Numbers.format(objective.getMinLongitudeDeg()) + ", but must be at most "
                            + Numbers.format(last, 9) + " deg, the limit of " + TransferProblem.MAX_REVOLUTIONS
                            + " revolutions.");
        }
    }

    private void checkOrder(EObject object, EAttribute min, EAttribute max) {
        if (object.eIsSet(min) && object.eIsSet(max) && (Double) object.eGet(min) > (Double) object.eGet(max)) {
            error(
                    object,
                    min,
                    min.getName() + " is " + new Field(min).format(object) + ", but must be at most " + max.getName()
                            + ", " + new Field(max).format(object) + ".");
        }
    }

    private void checkVariable(VaryElement vary) {
        try {
            Variables.named(vary.getName());
            if (ForceVariables.isOne(vary.getName())) {
                ForceVariables.forceOf(scenario, vary.getName());
            } else if (OutageVariables.isOne(vary.getName())) {
                OutageVariables.outagesOf(scenario, vary.getName());
            }
            if (!varied.add(vary.getName())) {
                error(vary, Literals.VARY_ELEMENT__NAME, vary.getName() + " is varied twice. Keep one.");
            }
        } catch (ScenarioException e) {
            error(vary, Literals.VARY_ELEMENT__NAME, String.valueOf(e.getMessage()));
        }
        double span = vary.getTo() - vary.getFrom();
        if (vary.getStep() == 0 || Math.signum(span) == -Math.signum(vary.getStep())) {
            error(
                    vary,
                    Literals.VARY_ELEMENT__STEP,
                    "step is " + Numbers.format(vary.getStep()) + ", but must be " + (span < 0 ? "below" : "above")
                            + " 0 to lead from " + Numbers.format(vary.getFrom()) + " to "
                            + Numbers.format(vary.getTo()) + ".");
        }
    }
}
