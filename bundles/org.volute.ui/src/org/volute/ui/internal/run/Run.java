package org.volute.ui.internal.run;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.volute.core.Departure;
import org.volute.core.Figures;
import org.volute.core.IterationRecord;
import org.volute.core.Objective;
import org.volute.core.PlanSurvey;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.Plan;
import org.volute.planner.WarmStart;
import org.volute.report.Ends;
import org.volute.report.Track;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.scene.Scene;

/** A result, made ready for the views. Making one takes a pass over the trajectory, so it is a job's work. */
public final class Run {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** More mean orbits than a chart has pixels, so that it can be zoomed. */
    private static final int MEAN_SAMPLES = 2000;

    /**
     * Where a result comes from.
     *
     * @param label a short name, for legends and file names
     * @param scenario the file that was solved, if it is known
     * @param folder the run folder; empty if the result is in memory only
     */
    public record Origin(String label, Optional<Path> scenario, Optional<Path> folder) {}

    private final Origin origin;
    private final TransferProblem problem;
    private final Plan plan;
    private final Trace trace;
    private final Scene scene;
    private final Track track;
    private final Ends ends;
    private final PlanSurvey survey;

    /** Prepares the pictures of a plan. The list of iterations may be empty. */
    public Run(Origin origin, TransferProblem problem, Plan plan, List<IterationRecord> iterations) {
        this.origin = origin;
        this.problem = problem;
        this.plan = plan;
        Trajectory trajectory = plan.result().trajectory();
        trace = new Trace(verdict(), iterations, plan.result().effort().meshes());
        track = new Track(origin.label(), problem.body(), trajectory).withoutRipple(MEAN_SAMPLES);
        ends = Ends.of(problem, trajectory);
        survey = PlanSurvey.of(problem, trajectory);
        scene = Scene.of(problem.body().radius(), ends.initial(), ends.target(), trajectory);
    }

    /** {@return the orbits at both ends} */
    public Ends ends() {
        return ends;
    }

    /** {@return what the plan asks of the spacecraft, and what it exposes it to} */
    public PlanSurvey survey() {
        return survey;
    }

    /** {@return a short name} */
    public String label() {
        return origin.label();
    }

    /** {@return the file that was solved, if it is known} */
    public Optional<Path> scenario() {
        return origin.scenario();
    }

    /** {@return the run folder; empty if the result is in memory only} */
    public Optional<Path> folder() {
        return origin.folder();
    }

    /** {@return what was solved} */
    public TransferProblem problem() {
        return problem;
    }

    /** {@return the outcome} */
    public TransferResult result() {
        return plan.result();
    }

    /** {@return the start for a nearby problem, if this is an optimum found since the workbench started} */
    public Optional<WarmStart> warmStart() {
        return plan.warmStart();
    }

    /** {@return how the solve went} */
    public Trace trace() {
        return trace;
    }

    /** {@return the picture in space} */
    public Scene scene() {
        return scene;
    }

    /** {@return the source of the charts} */
    public Track track() {
        return track;
    }

    /** {@return the time of flight in days; 0 if there is no trajectory} */
    public double days() {
        return result().figures().map(Figures::days).orElse(0.0);
    }

    /** {@return the date in UTC, to the minute, so many days after the epoch} */
    public String date(double day) {
        Departure departure = problem.departure();
        return MINUTE.format(departure
                .epoch()
                .shiftedBy(day * Objective.DAY)
                .toInstant(departure.environment().context().getTimeScales())
                .atOffset(ZoneOffset.UTC));
    }

    /** {@return the status, as a heading} */
    public String verdict() {
        return switch (result().status()) {
            case OPTIMAL -> "Optimal";
            case GUESS -> "Guess, not optimised";
            case INFEASIBLE -> "Infeasible";
            case FAILED -> "Failed";
            case CANCELLED -> "Cancelled";
        };
    }

    /** {@return whether the trajectory reaches the target, as an optimum or as a guess} */
    private boolean arrives() {
        return result().status() == Status.OPTIMAL || result().status() == Status.GUESS;
    }

    /** {@return the status, as a picture} */
    public Image icon() {
        return result().status() == Status.OPTIMAL
                ? Icon.PASSED.image()
                : Icon.shared(arrives() ? ISharedImages.IMG_OBJS_INFO_TSK : ISharedImages.IMG_OBJS_ERROR_TSK);
    }

    /** {@return the name, and the status unless it is an optimum, for the corner of a picture} */
    public String caption() {
        return result().status() == Status.OPTIMAL ? label() : label() + "\n" + verdict();
    }

    /** {@return the status, then the time and the propellant, or else why there is no transfer} */
    public String headline() {
        return verdict() + ": "
                + result().figures()
                        .filter(any -> arrives())
                        .map(figures -> Digits.significant(figures.days(), 5, "days") + ", "
                                + Digits.significant(figures.fuel(), 5, "kg"))
                        .orElse(result().message());
    }
}
