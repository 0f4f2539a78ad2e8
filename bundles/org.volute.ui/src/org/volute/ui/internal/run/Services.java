package org.volute.ui.internal.run;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;
import org.volute.core.Environment;
import org.volute.planner.Planner;
import org.volute.ui.internal.Preferences;

/** The planner and the Orekit data, each fetched when it is first needed. Thread-safe. */
public final class Services {
    private final ServiceTracker<Planner, Planner> planners =
            new ServiceTracker<>(FrameworkUtil.getBundle(Services.class).getBundleContext(), Planner.class, null);
    private final Map<String, Environment> environments = new HashMap<>();

    /** {@return the planner} */
    public Planner planner() throws CoreException {
        planners.open();
        @Nullable Planner planner = planners.getService();
        if (planner == null) {
            throw new CoreException(Status.error("Volute's planner is not running. Install the whole Volute feature."));
        }
        return planner;
    }

    /** {@return the data that the preferences name; the first call for a folder reads it} */
    public synchronized Environment environment() throws CoreException {
        String folder = Preferences.store().getString(Preferences.OREKIT_DATA).strip();
        try {
            if (!environments.containsKey(folder)) {
                environments.put(
                        folder, folder.isEmpty() ? Environment.builtIn() : Environment.fromFolder(Path.of(folder)));
            }
            return environments.get(folder);
        } catch (IOException | InvalidPathException e) {
            throw new CoreException(
                    Status.error(e.getMessage() + " The orekit-data folder is set in Preferences > Volute."));
        }
    }

    void close() {
        planners.close();
    }
}
