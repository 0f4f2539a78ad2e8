package org.volute.model.internal;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.volute.core.Axes;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Condition;
import org.volute.core.Departure;
import org.volute.core.Element;
import org.volute.core.Environment;
import org.volute.core.Forces;
import org.volute.core.GuidanceSettings;
import org.volute.core.MeanElements;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Outage;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;
import org.volute.model.scenario.VaryElement;

/** A scenario in words. It is written from the converted problem, so it shows what the solver will be given. */
public final class Description {
    private static final int DIGITS = 10;

    private final StringBuilder text = new StringBuilder();
    private final CentralBody body;

    private Description(CentralBody body) {
        this.body = body;
    }

    /** {@return one line for each part of the problem, and for each variable of the scenario's study} */
    public static String of(Scenario scenario, TransferProblem problem) {
        Description description = new Description(problem.body());
        description.line("Name", Words.oneLine(problem.name()));
        description.departure(problem.departure(), scenario.getInitial());
        description.target(problem, scenario.getTarget());
        description.spacecraft(problem.spacecraft());
        description.objective(problem.objective());
        description.limits(problem);
        description.physics(problem);
        description.forces(problem.forces(), problem.departure().environment());
        description.method(problem.guidance(), problem.solver());
        if (scenario.getErrors() != null || scenario.getArrivalBox() != null) {
            description.line("Flight errors", problem.provenance().errors().describe());
            description.line("Arrival box", problem.provenance().box().describe(problem.target()));
        }
        if (scenario.getStudy() != null) {
            for (VaryElement vary : scenario.getStudy().getVary()) {
                description.line(
                        "Study",
                        vary.getName() + " from " + number(vary.getFrom()) + " to " + number(vary.getTo())
                                + " in steps of " + number(vary.getStep()));
            }
        }
        return description.text.toString();
    }

    private void departure(Departure departure, InitialElement initial) {
        line("Epoch", Epoch.of(departure.epoch(), departure.environment().utc()) + "Z");
        String frozen = departure.hasAxesOfAnotherDate()
                ? Epoch.of(departure.axesEpoch(), departure.environment().utc()) + "Z"
                : "the epoch";
        line("Frame", departure.axes() == Axes.TOD ? "TOD, frozen at " + frozen : "EME2000");
        orbit("Initial orbit", "", departure.orbit());
        if (OrbitReader.isMean(initial)) {
            orbit("", "mean ", MeanElements.of(departure.orbit(), body));
        }
        source(initial);
    }

    private void source(OrbitElement orbit) {
        List<String> parts = Literals.ORBIT_ELEMENT.getEAttributes().stream()
                .filter(orbit::eIsSet)
                .map(Field::new)
                .map(field -> field.label().toLowerCase(Locale.ROOT) + " " + Words.oneLine(field.format(orbit)))
                .toList();
        if (!parts.isEmpty()) {
            line("", String.join(", ", parts));
        }
    }

    private void orbit(String heading, String kind, Orbit orbit) {
        line(
                heading,
                kind + "a " + number(orbit.semiMajorAxis() / 1000) + " km",
                "e " + number(orbit.eccentricity()),
                "i " + angle(orbit.inclination()),
                "node " + angle(orbit.node()),
                "argument of periapsis " + angle(orbit.argumentOfPeriapsis()));
        line("", "true anomaly " + angle(orbit.trueAnomaly()), "true longitude " + degrees(orbit.trueLongitude()));
        size(orbit);
    }

    private void target(TransferProblem problem, TargetElement element) {
        Target target = problem.target();
        Target nearest = problem.nearestTarget();
        List<Condition.Moving> moving = target.conditions(Condition.Moving.class);
        if (!moving.isEmpty()) {
            orbit("Target orbit", "mean ", MeanElements.of(moving.get(0).orbit(), body));
        } else if (element.getGeostationary() != null) {
            elements("mean ", nearest);
        } else {
            // What a local time or the Sun decides is shown as it is at the epoch.
            Target shown = element.getKeplerian() != null
                            && element.getKeplerian().isSunSynchronous()
                    ? target.with(Element.INCLINATION, nearest.inclination().orElseThrow())
                    : target;
            boolean local = !target.conditions(Condition.NodeLocalTime.class).isEmpty();
            elements(
                    target.isMean() ? "mean " : "",
                    local ? shown.with(Element.NODE, nearest.node().orElseThrow()) : shown);
        }
        target.conditions().stream()
                .filter(condition -> !(condition instanceof Condition.Mean))
                .forEach(condition -> line("", condition.describe(body)));
        source(element);
    }

    private void elements(String kind, Target target) {
        boolean circular = target.eccentricity().orElse(1) == 0;
        boolean equatorial = target.inclination().orElse(1) == 0;
        boolean sum = !circular
                && target.node().isPresent()
                && target.argumentOfPeriapsis().isPresent();
        OptionalDouble a = target.semiMajorAxis();
        OptionalDouble e = target.eccentricity();
        line(
                "Target orbit",
                kind + "a " + (a.isPresent() ? number(a.getAsDouble() / 1000) + " km" : "free"),
                "e " + (e.isPresent() ? number(e.getAsDouble()) : "free"),
                "i " + angle(target.inclination(), "free"),
                "node " + (equatorial && !sum ? "undefined" : angle(target.node(), "free")),
                "argument of periapsis "
                        + (circular || (equatorial && !sum)
                                ? "undefined"
                                : angle(target.argumentOfPeriapsis(), "free")));
        if (a.isPresent() && e.isPresent()) {
            size(Orbit.keplerian(a.getAsDouble(), e.getAsDouble(), 0, 0, 0, 0));
        }
    }

    private void size(Orbit orbit) {
        line(
                "",
                String.format(
                        Locale.ROOT,
                        "altitude %.1f x %.1f km, period %.3f h",
                        (orbit.periapsisRadius() - body.radius()) / 1000,
                        (orbit.apoapsisRadius() - body.radius()) / 1000,
                        orbit.period(body) / 3600));
    }

    private void spacecraft(Spacecraft craft) {
        line(
                "Spacecraft",
                "mass " + number(craft.mass()) + " kg",
                craft.dryMass() > 0 ? "dry mass " + number(craft.dryMass()) + " kg" : "no dry mass",
                "thrust " + number(craft.thrust()) + " N",
                "specific impulse " + number(craft.specificImpulse()) + " s");
    }

    private void objective(Objective objective) {
        double alpha = objective.alpha();
        String mixed = "minimum of " + number(1 - alpha) + " x days + " + number(alpha) + " x kg";
        line(
                "Objective",
                (alpha == 0 ? "minimum time" : alpha == 1 ? "minimum fuel" : mixed) + " (alpha " + number(alpha) + ")");
        line(
                "",
                "time of flight " + bounds(objective.duration(), 1 / Objective.DAY, " days"),
                "final longitude " + bounds(objective.finalLongitude(), toDegrees(1), " deg"));
    }

    private void limits(TransferProblem problem) {
        line("Limits", "altitude at least " + number(problem.minAltitude() / 1000) + " km");
        problem.limits()
                .values()
                .forEach((limit, value) -> line(
                        "",
                        (limit.label().toLowerCase(Locale.ROOT) + (limit.isUpper() ? " at most " : " at least ")
                                        + number(value / limit.unitSize()) + " "
                                        + limit.unit().replace("²", "^2"))
                                .strip()));
        for (Outage outage : problem.limits().outages()) {
            line(
                    "",
                    "no thrust for "
                            + outage.describe(problem.departure().environment().utc()));
        }
    }

    private void physics(TransferProblem problem) {
        line(
                "Central body",
                "mu " + number(body.mu() / 1e9) + " km^3/s^2",
                "radius " + number(body.radius() / 1000) + " km",
                "J2 " + number(body.j2()),
                "J3 " + number(body.j3()),
                "J4 " + number(body.j4()));
        line(
                "Eclipse",
                problem.eclipse().enabled()
                        ? "no thrust in shadow, gain "
                                + number(problem.eclipse().gain())
                        : "off");
    }

    private void forces(Forces forces, Environment environment) {
        List<String> pulls = new ArrayList<>();
        if (forces.gravityDegree() > 0) {
            pulls.add("EGM96 to degree and order " + forces.gravityDegree());
        }
        if (forces.sun()) {
            pulls.add("pull of the Sun");
        }
        if (forces.moon()) {
            pulls.add("pull of the Moon");
        }
        List<String> lines = new ArrayList<>(pulls.isEmpty() ? List.of() : List.of(String.join(", ", pulls)));
        forces.drag()
                .ifPresent(drag -> lines.add("drag in NRLMSISE-00, area " + number(drag.area()) + " m^2, coefficient "
                        + number(drag.coefficient()) + ", solar flux " + number(drag.solarFlux()) + " sfu, Ap "
                        + number(drag.ap())));
        forces.radiationPressure()
                .ifPresent(light -> lines.add("radiation pressure, area " + number(light.area()) + " m^2, coefficient "
                        + number(light.coefficient())));
        forces.contributed().forEach(force -> lines.add(contributed(force, environment)));
        line("Forces", lines.isEmpty() ? "none beside the central body" : lines.get(0));
        lines.stream().skip(1).forEach(further -> line("", further));
    }

    /** The fallbacks are shown too, if the force is installed. */
    private static String contributed(Forces.Contributed force, Environment environment) {
        Map<String, String> values = new LinkedHashMap<>(force.parameters());
        environment.forces().stream()
                .filter(provider -> provider.id().equals(force.id()))
                .limit(1)
                .flatMap(provider -> provider.parameters().stream())
                .forEach(parameter ->
                        parameter.fallback().ifPresent(value -> values.putIfAbsent(parameter.name(), value)));
        StringBuilder words = new StringBuilder(force.id());
        values.forEach(
                (name, value) -> words.append(", ").append(name).append(' ').append(value));
        return Words.oneLine(words.toString());
    }

    private void method(GuidanceSettings guidance, SolverSettings solver) {
        OptionalDouble cutoff = guidance.cutoff();
        line(
                "Guidance",
                "azimuth " + angle(guidance.azimuth(), "automatic"),
                "elevation " + angle(guidance.elevation(), "automatic"),
                "cutoff " + (cutoff.isPresent() ? number(cutoff.getAsDouble()) : "automatic"));
        line(
                "Solver",
                Words.oneLine(solver.id()),
                "mesh tolerance " + number(solver.meshTolerance()),
                "tolerance " + number(solver.tolerance()),
                Double.isFinite(solver.maxSeconds())
                        ? "at most " + number(solver.maxSeconds()) + " s"
                        : "no time limit");
    }

    private static String bounds(Bounds bounds, double scale, String unit) {
        if (bounds.isFixed()) {
            return "exactly " + number(bounds.min() * scale) + unit;
        }
        List<String> sides = new ArrayList<>();
        if (Double.isFinite(bounds.min())) {
            sides.add("at least " + number(bounds.min() * scale) + unit);
        }
        if (Double.isFinite(bounds.max())) {
            sides.add("at most " + number(bounds.max() * scale) + unit);
        }
        return sides.isEmpty() ? "free" : String.join(" and ", sides);
    }

    private static String angle(OptionalDouble radians, String absent) {
        return radians.isPresent() ? angle(radians.getAsDouble()) : absent;
    }

    /** An angle within one turn. */
    private static String angle(double radians) {
        double turns = Math.floor(radians / (2 * Math.PI) + 1e-11);
        return degrees(radians - 2 * Math.PI * turns);
    }

    private static String degrees(double radians) {
        return number(Math.rint(toDegrees(radians) * 1e7) / 1e7) + " deg";
    }

    private static String number(double value) {
        return Numbers.format(value, DIGITS);
    }

    private void line(String heading, String... parts) {
        text.append(String.format(Locale.ROOT, "%-15s%s\n", heading, String.join(", ", parts)));
    }
}
