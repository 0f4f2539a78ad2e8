package org.volute.model.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Eclipse;
import org.volute.core.Environment;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Provenance;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;
import org.volute.model.Field;
import org.volute.model.scenario.EclipseElement;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.ObjectiveElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.SolverElement;
import org.volute.model.scenario.SpacecraftElement;

/** Turns a scenario, in the user's units, into the core's values, in SI units. */
public final class Converter {
    private Converter() {}

    /** {@return the problem of a scenario that has no errors, and the given warnings} */
    public static TransferProblem toProblem(Scenario scenario, Environment environment, List<String> warnings) {
        OrbitReader orbits = new OrbitReader(scenario, environment);
        InitialElement initial = scenario.getInitial();
        SpacecraftElement craft = scenario.getSpacecraft();
        EclipseElement eclipse = (EclipseElement) orDefault(scenario, Literals.SCENARIO__ECLIPSE);
        return new TransferProblem(
                text(scenario, Literals.SCENARIO__NAME),
                orbits.departure(orbits.osculating(initial)),
                orbits.target(scenario.getTarget()),
                new Spacecraft(craft.getMassKg(), craft.getThrustN(), craft.getIspS(), craft.getDryMassKg()),
                body(scenario),
                new Eclipse(eclipse.isEnabled(), eclipse.getGain()),
                objective((ObjectiveElement) orDefault(scenario, Literals.SCENARIO__OBJECTIVE)),
                1000 * minAltitudeKm(scenario),
                guidance(orDefault(scenario, Literals.SCENARIO__GUIDANCE)),
                solver((SolverElement) orDefault(scenario, Literals.SCENARIO__SOLVER)),
                new Provenance(
                        new Field(Literals.ORBIT_ELEMENT__OBJECT_NAME).format(initial),
                        new Field(Literals.ORBIT_ELEMENT__OBJECT_ID).format(initial),
                        warnings,
                        FlightReader.errors(scenario),
                        FlightReader.box(scenario)),
                ForceReader.forces(scenario),
                LimitReader.limits(scenario, environment.utc()));
    }

    /** {@return the scenario's element, or else a new one that holds the defaults} */
    public static EObject orDefault(Scenario scenario, EReference element) {
        return scenario.eIsSet(element)
                ? (EObject) scenario.eGet(element)
                : EcoreUtil.create(element.getEReferenceType());
    }

    /** {@return the central body, with the default for each value that is out of range, and the zonals of its field} */
    public static CentralBody body(Scenario scenario) {
        int degree = ForceReader.gravityDegree(scenario);
        CentralBody body = writtenBody(scenario);
        return degree == 0 ? body : body.withEgm96Zonals(degree);
    }

    private static CentralBody writtenBody(Scenario scenario) {
        EObject body = orDefault(scenario, Literals.SCENARIO__CENTRAL_BODY);
        return new CentralBody(
                1e9 * inRange(body, Literals.CENTRAL_BODY_ELEMENT__MU_KM3_S2),
                1e3 * inRange(body, Literals.CENTRAL_BODY_ELEMENT__RADIUS_KM),
                inRange(body, Literals.CENTRAL_BODY_ELEMENT__J2),
                inRange(body, Literals.CENTRAL_BODY_ELEMENT__J3),
                inRange(body, Literals.CENTRAL_BODY_ELEMENT__J4));
    }

    static double minAltitudeKm(Scenario scenario) {
        return inRange(orDefault(scenario, Literals.SCENARIO__LIMITS), Literals.LIMITS_ELEMENT__MIN_ALTITUDE_KM);
    }

    private static Objective objective(ObjectiveElement objective) {
        return new Objective(
                objective.getAlpha(),
                bounds(
                        objective,
                        Literals.OBJECTIVE_ELEMENT__MIN_DAYS,
                        Literals.OBJECTIVE_ELEMENT__MAX_DAYS,
                        days -> days * Objective.DAY),
                bounds(
                        objective,
                        Literals.OBJECTIVE_ELEMENT__MIN_LONGITUDE_DEG,
                        Literals.OBJECTIVE_ELEMENT__MAX_LONGITUDE_DEG,
                        Math::toRadians));
    }

    private static GuidanceSettings guidance(EObject guidance) {
        return new GuidanceSettings(
                given(guidance, Literals.GUIDANCE_ELEMENT__AZIMUTH_DEG, Math::toRadians),
                given(guidance, Literals.GUIDANCE_ELEMENT__ELEVATION_DEG, Math::toRadians),
                given(guidance, Literals.GUIDANCE_ELEMENT__CUTOFF, share -> share));
    }

    private static SolverSettings solver(SolverElement solver) {
        return new SolverSettings(
                text(solver, Literals.SOLVER_ELEMENT__ID),
                solver.getMeshTolerance(),
                solver.getTolerance(),
                solver.isSetMaxSeconds() ? solver.getMaxSeconds() : Double.POSITIVE_INFINITY);
    }

    private static Bounds bounds(EObject owner, EAttribute min, EAttribute max, DoubleUnaryOperator toSi) {
        return new Bounds(
                given(owner, min, toSi).orElse(Double.NEGATIVE_INFINITY),
                given(owner, max, toSi).orElse(Double.POSITIVE_INFINITY));
    }

    private static OptionalDouble given(EObject owner, EAttribute attribute, DoubleUnaryOperator toSi) {
        return owner.eIsSet(attribute)
                ? OptionalDouble.of(toSi.applyAsDouble((Double) owner.eGet(attribute)))
                : OptionalDouble.empty();
    }

    private static double inRange(EObject owner, EAttribute attribute) {
        double value = (Double) owner.eGet(attribute);
        return new Field(attribute).allows(value) ? value : (Double) attribute.getDefaultValue();
    }

    private static String text(EObject owner, EAttribute attribute) {
        String text = new Field(attribute).format(owner);
        return text.isBlank() ? attribute.getDefaultValueLiteral() : text;
    }
}
