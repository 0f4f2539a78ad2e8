package org.volute.report.internal.html;

import java.util.List;
import org.volute.core.ForceEffect;
import org.volute.core.Forces;

/** The section that says which forces were on, and what each did. */
final class ForcesSection {
    private ForcesSection() {}

    static void append(Markup out, Forces forces, List<ForceEffect> effects) {
        if (effects.isEmpty()) {
            return;
        }
        out.raw(
                "<section><h2>Forces</h2><p class=\"note\">The net effect is the Δv that would make the same change to the"
                        + " orbit’s size, shape and plane; it may help the transfer or hinder it. The gross effect adds up the"
                        + " acceleration’s size, most of which may cancel.</p><div class=\"scroll\">");
        out.table("forces", "Force", "Model", "Net Δv (m/s)", "Gross Δv (m/s)");
        for (ForceEffect effect : effects) {
            out.raw("<tr>").cell(effect.label()).cell(model(forces, effect.key()));
            out.cell(Format.significant(effect.netDeltaV(), 2)).cell(Format.significant(effect.grossDeltaV(), 2));
            out.raw("</tr>\n");
        }
        out.raw("</tbody></table></div></section>\n");
    }

    private static String model(Forces forces, String key) {
        for (Forces.Contributed force : forces.contributed()) {
            if (force.id().equals(key)) {
                StringBuilder text = new StringBuilder(force.id());
                force.parameters()
                        .forEach((name, value) ->
                                text.append(", ").append(name).append(' ').append(value));
                return text.toString();
            }
        }
        return switch (key) {
            case "gravityField" ->
                "EGM96 to degree and order " + forces.gravityDegree() + "; counted is what it adds to J2";
            case "sun", "moon" -> "Point mass";
            case "drag" ->
                forces.drag()
                        .map(drag -> sphere(drag.area(), drag.coefficient()) + ", in NRLMSISE-00 with F10.7 "
                                + Format.plain(drag.solarFlux()) + " and Ap " + Format.plain(drag.ap()))
                        .orElse("");
            case "radiationPressure" ->
                forces.radiationPressure()
                        .map(light -> sphere(light.area(), light.coefficient()) + ", none in shadow")
                        .orElse("");
            default -> "";
        };
    }

    private static String sphere(double area, double coefficient) {
        return "Sphere of " + Format.with(Format.plain(area), "m²") + ", coefficient " + Format.plain(coefficient);
    }
}
