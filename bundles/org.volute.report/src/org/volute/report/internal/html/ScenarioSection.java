package org.volute.report.internal.html;

import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;

/** The section that says what was asked for. */
final class ScenarioSection {
    private static final double DEGREE = Math.PI / 180;

    /** Below this eccentricity, or this inclination (rad), the angle that hangs on it is not shown. */
    private static final double DEGENERATE = 1e-4;

    private ScenarioSection() {}

    static void append(Markup out, TransferProblem problem, Optional<Orbit> reached) {
        out.raw("<section><h2>Scenario</h2><div class=\"pairs\"><div class=\"scroll\">");
        appendOrbits(out, problem, reached);
        out.raw("</div><dl>");
        appendSettings(out, problem);
        out.raw("</dl></div></section>\n");
    }

    private static void appendOrbits(Markup out, TransferProblem problem, Optional<Orbit> reached) {
        String[] names = {
            "Semi-major axis (km)",
            "Eccentricity",
            "Inclination (deg)",
            "Ascending node (deg)",
            "Argument of perigee (deg)"
        };
        int[] decimals = {3, 6, 4, 3, 3};
        Target target = problem.target();
        OptionalDouble[] given = {
            target.semiMajorAxis(),
            target.eccentricity(),
            target.inclination(),
            target.node(),
            target.argumentOfPeriapsis()
        };
        double[] initial = elements(problem.departure().orbit());
        double[] wanted =
                elements(target.completedBy(reached.orElse(problem.departure().orbit())));
        out.table("named", "Element", "Initial", "Target", "Plan’s end");
        for (int i = 0; i < names.length; i++) {
            out.raw("<tr>").cell(names[i]).cell(Format.fixed(initial[i], decimals[i]));
            out.cell(given[i].isPresent() ? Format.fixed(wanted[i], decimals[i]) : "free");
            out.cell(reached.isPresent() ? Format.fixed(elements(reached.get())[i], decimals[i]) : Format.NONE);
            out.raw("</tr>\n");
        }
        out.raw("</tbody></table>");
    }

    private static double[] elements(Orbit orbit) {
        boolean inclined = orbit.inclination() > DEGENERATE;
        // On an equatorial orbit the perigee counts from the x axis.
        double perigee = orbit.argumentOfPeriapsis() + (inclined ? 0 : orbit.node());
        return new double[] {
            orbit.semiMajorAxis() / 1000,
            orbit.eccentricity(),
            orbit.inclination() / DEGREE,
            inclined ? fromZero(orbit.node()) : Double.NaN,
            orbit.eccentricity() > DEGENERATE ? fromZero(perigee) : Double.NaN
        };
    }

    /** {@return an angle in degrees from 0 to 360, unless it would be printed as 360} */
    private static double fromZero(double angle) {
        double degrees = angle / DEGREE;
        return degrees - 360 * Math.floor((degrees + 5e-4) / 360);
    }

    private static void appendSettings(Markup out, TransferProblem problem) {
        Spacecraft craft = problem.spacecraft();
        String engine = String.join(
                "",
                amount(craft.mass(), "kg"),
                ", thrust ",
                amount(craft.thrust(), "N"),
                ", Isp ",
                amount(craft.specificImpulse(), "s"));
        out.fact("Spacecraft", engine);
        if (craft.dryMass() > 0) {
            out.fact("Dry mass", amount(craft.dryMass(), "kg"));
        }
        Objective objective = problem.objective();
        out.fact("Objective", describe(objective));
        if (!objective.duration().isFree()) {
            out.fact("Time of flight", describe(objective.duration(), Objective.DAY, "days"));
        }
        if (!objective.finalLongitude().isFree()) {
            out.fact("Final longitude", describe(objective.finalLongitude(), DEGREE, "deg"));
        }
        out.fact("Altitude", "At least ".concat(amount(problem.minAltitude() / 1000, "km")));
        CentralBody body = problem.body();
        out.fact(
                "Gravity",
                String.join(
                        "",
                        "Point mass",
                        body.j2() == 0 ? "" : ", J2",
                        body.j3() == 0 ? "" : ", J3",
                        body.j4() == 0 ? "" : ", J4"));
        out.fact(
                "Eclipses",
                problem.eclipse().enabled()
                        ? "No thrust in shadow, gain "
                                .concat(Format.plain(problem.eclipse().gain()))
                        : "Ignored");
    }

    private static String describe(Objective objective) {
        double alpha = objective.alpha();
        if (alpha == 0 || alpha == 1) {
            return alpha == 0 ? "Minimum time" : "Minimum fuel";
        }
        return String.join("", "Least ", Format.plain(1 - alpha), " × days + ", Format.plain(alpha), " × kg");
    }

    private static String describe(Bounds bounds, double size, String unit) {
        if (Double.isInfinite(bounds.max())) {
            return "At least ".concat(amount(bounds.min() / size, unit));
        }
        String max = amount(bounds.max() / size, unit);
        if (bounds.isFixed() || Double.isInfinite(bounds.min())) {
            return (bounds.isFixed() ? "Exactly " : "At most ").concat(max);
        }
        return String.join(" to ", Format.plain(bounds.min() / size), max);
    }

    private static String amount(double value, String unit) {
        return Format.with(Format.plain(value), unit);
    }
}
