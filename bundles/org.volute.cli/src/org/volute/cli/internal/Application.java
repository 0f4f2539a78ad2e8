package org.volute.cli.internal;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;

/** The command line inside any Eclipse: {@code eclipse -application org.volute.cli.application solve ...}. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext application) {
        IApplicationContext running = Objects.requireNonNull(application);
        running.applicationRunning();
        // Without this, the native launcher shows a dialog for any status but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        String[] args = (String[]) running.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return new Tool(FrameworkUtil.getBundle(Application.class).getBundleContext())
                .run(System.out, System.err, args);
    }

    @Override
    public void stop() {
        // Ctrl-C reaches the command through a shutdown hook.
    }
}
