package org.volute.report.internal.html;

import java.util.List;
import java.util.Optional;
import org.volute.core.Attempt;
import org.volute.core.Effort;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.SearchRecord;
import org.volute.core.Verification;
import org.volute.core.Verification.Miss;

/** The sections that say how far the result can be trusted. */
final class QualitySections {
    private QualitySections() {}

    static void appendVerification(Markup out, Verification verification) {
        out.raw("<section><h2>Verification ");
        out.raw(verification.passed() ? "<span class=\"tag good\">Passed" : "<span class=\"tag bad\">Failed");
        out.raw("</span></h2><p class=\"note\">The plan’s throttle and thrust direction were flown again from the"
                + " initial orbit, steered by the angle swept, by a propagator that shares no equation with the"
                + " optimiser.</p>");
        out.raw("<div class=\"scroll\">").table("named misses", "Quantity", "Miss", "Limit", "Share of the limit");
        for (Miss miss : verification.misses()) {
            double share = miss.value() == 0 ? 0 : miss.value() / miss.limit();
            out.raw(miss.passed() ? "<tr>" : "<tr class=\"bad\">").cell(miss.label());
            out.cell(Format.with(Format.significant(miss.value(), 3), miss.unit()));
            out.cell(Format.with(Format.significant(miss.limit(), 3), miss.unit()));
            out.raw("<td><span class=\"bar\"><i style=\"width:").coordinate(miss.passed() ? 100 * share : 100);
            out.raw("%\"></i></span>");
            out.raw(miss.passed() ? Format.with(Format.fixed(100 * share, 0), "%") : "Exceeded")
                    .raw("</td></tr>\n");
        }
        out.raw("</tbody></table></div></section>\n");
    }

    static void appendSearch(Markup out, SearchRecord search) {
        if (search.attempts().isEmpty()) {
            return;
        }
        out.raw(
                "<section><h2>Search</h2><p class=\"note\">Every attempt, and why it ended. Days and propellant are those"
                        + " of its last solution, which may be of an eased problem.</p><div class=\"scroll\">");
        out.table("attempts", "Route", "Last stage", "Ending", "Revolutions", "Days", "Propellant (kg)");
        for (Attempt attempt : search.attempts()) {
            out.raw("<tr>").cell(attempt.route()).cell(attempt.stage()).cell(attempt.reason());
            Optional<Attempt.Reached> last = attempt.reached();
            out.cell(last.map(reached -> Format.fixed(reached.revolutions(), 2)).orElse(""));
            out.cell(last.map(reached -> Format.significant(reached.duration() / Objective.DAY, 5))
                    .orElse(""));
            out.cell(last.map(reached -> Format.significant(reached.fuel(), 5)).orElse(""))
                    .raw("</tr>\n");
        }
        out.raw("</tbody></table></div></section>\n");
    }

    static void appendMeshes(Markup out, Effort effort) {
        List<MeshRecord> meshes = effort.meshes();
        if (meshes.isEmpty()) {
            return;
        }
        out.raw("<section><h2>Mesh history</h2><div class=\"scroll\">");
        out.table(
                "meshes",
                "Mesh",
                "Stage",
                "Mesh error",
                "NLP variables",
                "Segments",
                "Nodes",
                "Iterations",
                "Time (s)");
        for (int i = 0; i < meshes.size(); i++) {
            MeshRecord mesh = meshes.get(i);
            out.raw("<tr>").cell(Integer.toString(i + 1)).cell(mesh.stage()).cell(Format.scientific(mesh.error()));
            out.cell(Format.fixed(mesh.variables(), 0)).cell(Format.fixed(mesh.segments(), 0));
            out.cell(Format.fixed(mesh.nodes(), 0)).cell(Format.fixed(mesh.iterations(), 0));
            out.cell(Format.fixed(mesh.seconds(), 3)).raw("</tr>\n");
        }
        out.raw("</tbody></table></div></section>\n");
    }
}
