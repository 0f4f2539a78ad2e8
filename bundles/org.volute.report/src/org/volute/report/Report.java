package org.volute.report;

import java.util.List;
import java.util.Optional;
import org.volute.core.Departure;
import org.volute.core.PlanSurvey;
import org.volute.core.ReplanRecord;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.report.internal.html.OperationsSection;
import org.volute.report.internal.html.Page;
import org.volute.report.internal.html.Pictures;

/**
 * The HTML report: one file, with inline SVG and no script. It is plain text all the way, so it needs no fonts and no
 * graphics library. Immutable.
 */
public final class Report {
    /** About three centuries (s). */
    private static final double LONGEST_SPAN = 1e10;

    private final TransferProblem problem;
    private final Trajectory trajectory;
    private final Timeline timeline;
    private final Ends ends;
    private final PlanSurvey survey;
    private final Pictures pictures;
    private final String operations;

    private Report(TransferProblem problem, Trajectory trajectory) {
        this.problem = problem;
        this.trajectory = trajectory;
        this.timeline = Timeline.of(problem, trajectory);
        this.ends = Ends.of(problem, trajectory);
        this.survey = PlanSurvey.of(problem, trajectory);
        this.pictures = Pictures.draw(problem, trajectory, timeline, ends.target());
        this.operations = OperationsSection.of(problem.departure(), timeline);
    }

    /**
     * Does nearly all of the work, which can thus overlap with the verification.
     *
     * @param problem what was solved
     * @param trajectory the plan; may be empty
     * @return the report, waiting for its result
     */
    public static Report prepare(TransferProblem problem, Trajectory trajectory) {
        return new Report(problem, trajectory);
    }

    /** {@return the burns and eclipses that the report lists} */
    public Timeline timeline() {
        return timeline;
    }

    /**
     * {@return the orbits that the report lists}
     *
     * @since 1.1
     */
    public Ends ends() {
        return ends;
    }

    /**
     * {@return what the plan asks of the spacecraft, and what it exposes it to}
     *
     * @since 1.1
     */
    public PlanSurvey survey() {
        return survey;
    }

    /** {@return where the leap seconds, the Sun and the Earth's orientation came from, over the transfer's dates} */
    public List<String> sources() {
        Departure departure = problem.departure();
        double duration = trajectory.size() == 0 ? 0 : trajectory.last(Column.TIME);
        // The last iterate of a failed run may hold any time at all.
        double span = duration > 0 && duration < LONGEST_SPAN ? duration : 0;
        return departure
                .environment()
                .sources(departure.epoch(), departure.epoch().shiftedBy(span), problem.forces());
    }

    /**
     * Finishes the page.
     *
     * @param result a result that holds the very trajectory that was prepared
     * @return the page, to be saved as UTF-8
     */
    public String html(TransferResult result) {
        return html(result, Optional.empty());
    }

    /**
     * {@return the page, with what a plan made in flight has changed}
     *
     * @since 1.1
     */
    public String html(TransferResult result, Optional<ReplanRecord> replan) {
        if (result.trajectory() != trajectory) {
            throw new IllegalArgumentException("The result holds another trajectory than the report's.");
        }
        return Page.of(problem, result, replan, ends, survey, pictures, operations, sources());
    }
}
