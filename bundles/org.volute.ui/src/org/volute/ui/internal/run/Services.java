package org.volute.ui.internal.run;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;
import org.volute.core.Environment;
import org.volute.core.ForceProvider;
import org.volute.planner.Planner;
import org.volute.ui.internal.Preferences;

/** The planner, the contributed forces and the Orekit data, each fetched when it is first needed. Thread-safe. */
public final class Services {
    private final ServiceTracker<Planner, Planner> planners =
            new ServiceTracker<>(FrameworkUtil.getBundle(Services.class).getBundleContext(), Planner.class, null);
    private final ServiceTracker<ForceProvider, ForceProvider> forces =
            new ServiceTracker<>(FrameworkUtil.getBundle(Services.class).getBundleContext(), ForceProvider.class, null);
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

    /** {@return the forces that installed bundles contribute, in the order of their ids} */
    public List<ForceProvider> forces() {
        forces.open();
        return forces.getTracked().values().stream()
                .sorted(Comparator.comparing(ForceProvider::id))
                .toList();
    }

    /** {@return the data that the preferences name, with the installed forces; the first call for a folder reads it} */
    public synchronized Environment environment() throws CoreException {
        String folder = Preferences.store().getString(Preferences.OREKIT_DATA).strip();
        try {
            if (!environments.containsKey(folder)) {
                environments.put(
                        folder, folder.isEmpty() ? Environment.builtIn() : Environment.fromFolder(Path.of(folder)));
            }
            List<ForceProvider> installed = forces();
            if (!environments.get(folder).forces().equals(installed)) {
                environments.put(folder, environments.get(folder).withForces(installed));
            }
            return environments.get(folder);
        } catch (IOException | InvalidPathException e) {
            throw new CoreException(
                    Status.error(e.getMessage() + " The orekit-data folder is set in Preferences > Volute."));
        }
    }

    /** {@return what to check a scenario against; empty if the data folder is at fault, which a solve will say} */
    public Optional<Environment> usableEnvironment() {
        try {
            return Optional.of(environment());
        } catch (CoreException e) {
            return Optional.empty();
        }
    }

    void close() {
        planners.close();
        forces.close();
    }
}
