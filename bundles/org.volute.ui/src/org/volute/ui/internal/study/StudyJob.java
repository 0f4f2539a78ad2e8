package org.volute.ui.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.progress.IProgressConstants;
import org.volute.model.ScenarioException;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.sweep.OtherStudyException;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import org.volute.sweep.SweepListener;
import org.volute.sweep.SweepOptions;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.VoluteJob;
import org.volute.ui.internal.run.Places;
import org.volute.ui.internal.run.Session;

/** Runs a scenario's study into the folder beside it. Cancelling keeps the finished points. */
final class StudyJob extends VoluteJob {
    /** The time between two pictures of a running study (ms). */
    private static final long FRAME_MILLIS = 150;

    /** Hears the job, on the display's thread. */
    interface Audience {
        void show(Snapshot snapshot);

        /** The folder holds another study, and nothing was done. */
        void clash(String message);
    }

    private final Session session = Session.get();
    private final Path scenario;
    private final SweepOptions options;
    private final boolean restart;
    private final Audience audience;
    private final Map<Integer, Point> points = new ConcurrentSkipListMap<>();

    StudyJob(Path scenario, SweepOptions options, boolean restart, Audience audience) {
        super("Study of " + scenario.getFileName());
        this.scenario = scenario;
        this.options = options;
        this.restart = restart;
        this.audience = audience;
        setProperty(IProgressConstants.ICON_PROPERTY, Icon.SOLVE.descriptor());
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Path folder = StudyRun.folderOf(scenario);
        try {
            Study study = Study.of(session.scenarios().read(scenario), List.of(), StudyRun.orekitData());
            Planner planner = session.services().planner();
            study.requireSolver(planner);
            study.requireForces(planner);
            try (Sweep sweep = Sweep.start(folder, study, restart)) {
                follow(sweep, planner, monitor);
            }
            return Status.OK_STATUS;
        } catch (OtherStudyException e) {
            onDisplay(() -> audience.clash(String.valueOf(e.getMessage())));
            return Status.CANCEL_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (CoreException | IOException | RefusedException | ScenarioException e) {
            return Status.error(e.getMessage());
        } finally {
            system("Refreshing results", ignored -> Places.refresh(folder)).schedule();
        }
    }

    private void follow(Sweep sweep, Planner planner, IProgressMonitor monitor) throws IOException {
        sweep.points().forEach(point -> points.put(point.index(), point));
        monitor.beginTask(getName(), sweep.study().size() - points.size());
        Job drawing = system("Plotting the study", ignored -> publish(sweep.study()));
        publish(sweep.study());
        try {
            sweep.run(planner, options, new SweepListener() {
                @Override
                public boolean isCancelled() {
                    return monitor.isCanceled();
                }

                @Override
                public void point(Point point, int finished) {
                    monitor.worked(points.put(point.index(), point) == null ? 1 : 0);
                    monitor.subTask(finished + " of " + sweep.study().size() + " points");
                    drawing.schedule(FRAME_MILLIS);
                }
            });
        } finally {
            drawing.cancel();
            publish(sweep.study());
        }
    }

    /** One at a time, so that an older picture never follows a newer one. */
    private synchronized void publish(Study study) {
        Snapshot snapshot = Snapshot.of(study, List.copyOf(points.values()));
        onDisplay(() -> audience.show(snapshot));
    }
}
