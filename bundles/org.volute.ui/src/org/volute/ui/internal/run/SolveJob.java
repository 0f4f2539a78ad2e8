package org.volute.ui.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.progress.IProgressConstants;
import org.volute.core.TransferProblem;
import org.volute.exchange.RunWriter;
import org.volute.exchange.ScenarioCopy;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.planner.Plan;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.VoluteJob;

/** Solves a scenario, or flies its guess, and shows the result. Cancelling leaves the earlier result alone. */
public final class SolveJob extends VoluteJob {
    /** What is asked for. */
    public enum Kind {
        /** The optimum, written to a run folder. */
        SOLVE("Solving "),
        /** The guidance law alone, written to a folder of its own. */
        GUESS("Guessing "),
        /** The optimum, kept in memory. */
        LIVE("Following ");

        private final String verb;

        Kind(String verb) {
            this.verb = verb;
        }
    }

    /** Keeps two solves of one scenario apart, without locking the workspace. */
    private record OneAtATime(Path scenario) implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return equals(rule);
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return equals(rule);
        }
    }

    private final Session session;
    private final Path scenario;
    private final Kind kind;
    private final RunOptions options;
    private Consumer<String> refused = message -> {};

    /** Makes the job; {@link Session#start} runs it. */
    public SolveJob(Session session, Path scenario, Kind kind, RunOptions options) {
        super(kind.verb + scenario.getFileName());
        this.session = session;
        this.scenario = scenario;
        this.kind = kind;
        this.options = options;
        setRule(new OneAtATime(scenario));
        setProperty(IProgressConstants.ICON_PROPERTY, Icon.SOLVE.descriptor());
        addJobChangeListener(IJobChangeListener.onDone(event -> {
            onDisplay(() -> session.finish(this));
            if (kind != Kind.LIVE) {
                system("Refreshing results", monitor -> Places.refresh(folder()))
                        .schedule();
            }
        }));
    }

    /** Names who hears, on the display's thread, why a live solve was not taken on. Other kinds open a dialog. */
    public void onRefusal(Consumer<String> listener) {
        refused = listener;
    }

    Path scenario() {
        return scenario;
    }

    private Path folder() {
        return Places.beside(scenario, kind == Kind.GUESS ? Places.GUESS : Places.RUN);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try {
            ScenarioDocument document = session.scenarios().read(scenario);
            TransferProblem problem =
                    document.toFlyableProblem(session.services().environment());
            if (kind == Kind.LIVE) {
                return solve(problem, monitor, null);
            }
            try (RunWriter writer = RunWriter.open(
                    folder(), problem, new ScenarioCopy(String.valueOf(scenario.getFileName()), document.bytes()))) {
                return solve(problem, monitor, writer);
            }
        } catch (CoreException | IOException | RefusedException | ScenarioException e) {
            String message = String.valueOf(e.getMessage());
            onDisplay(() -> refused.accept(message));
            return kind == Kind.LIVE ? Status.CANCEL_STATUS : Status.error(message);
        }
    }

    private IStatus solve(TransferProblem problem, IProgressMonitor monitor, @Nullable RunWriter writer)
            throws CoreException, IOException, RefusedException {
        TraceRecorder progress = new TraceRecorder(
                monitor, trace -> session.report(this, trace), writer == null ? candidate -> {} : writer::prepare);
        Planner planner = session.services().planner();
        Plan plan = kind == Kind.GUESS
                ? new Plan(planner.guess(problem, options, progress), Optional.empty())
                : planner.solve(problem, options, progress);
        if (monitor.isCanceled() || plan.result().status() == org.volute.core.Status.CANCELLED) {
            return Status.CANCEL_STATUS;
        }
        if (writer != null) {
            monitor.subTask("Writing " + folder().getFileName());
            writer.commit(plan.result());
        }
        String label = Places.stem(scenario) + (kind == Kind.SOLVE ? "" : kind == Kind.GUESS ? ".guess" : " (live)");
        Run.Origin origin = new Run.Origin(
                label, Optional.of(scenario), Optional.of(folder()).filter(any -> writer != null));
        Run run = new Run(origin, problem, plan, progress.trace().iterations());
        onDisplay(() -> session.show(run));
        return Status.OK_STATUS;
    }
}
