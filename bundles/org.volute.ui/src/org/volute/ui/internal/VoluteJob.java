package org.volute.ui.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** A job of the family {@link Ids#JOBS}, so that a host or a test can wait for all of Volute's work, or cancel it. */
public abstract class VoluteJob extends Job {
    /** Names the job for the Progress view. */
    protected VoluteJob(String name) {
        super(name);
    }

    /** {@return an unscheduled job that the Progress view does not list} */
    public static Job system(String name, ICoreRunnable body) {
        Job job = new VoluteJob(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    body.run(monitor);
                    return Status.OK_STATUS;
                } catch (CoreException e) {
                    return e.getStatus();
                }
            }
        };
        job.setSystem(true);
        return job;
    }

    /** Runs something on the display's thread soon, unless the workbench is closing. */
    public static void onDisplay(Runnable body) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(body);
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return Ids.JOBS.equals(family);
    }
}
