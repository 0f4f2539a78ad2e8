package org.volute.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * Starts Equinox and hands the arguments to the command line, which it finds as a service. The {@code volute} script
 * sets the system properties {@code volute.home}, the product's folder, and {@code volute.cache}.
 */
public final class Main {
    private static final int FAULT = 1;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        int status;
        try {
            status = run(args);
        } catch (IOException | BundleException | InvalidSyntaxException | InterruptedException e) {
            System.err.println("volute: cannot start: " + e);
            status = FAULT;
        }
        // The framework's storage is read-only, so there is nothing to shut down.
        System.exit(status);
    }

    private static int run(String[] args)
            throws IOException, BundleException, InvalidSyntaxException, InterruptedException {
        Installation installation = new Installation(Path.of(System.getProperty("volute.home", ".")));
        // The benchmark also times the workbench's drawing.
        boolean workbench = args.length > 0 && args[0].equals("benchmark");
        Framework framework = Storage.open(installation, System.getProperty("volute.cache", ""), workbench);
        framework.start();
        BundleContext context = framework.getBundleContext();
        warnOfUnresolved(context);
        for (ServiceReference<ToolProvider> tool : context.getServiceReferences(ToolProvider.class, "(name=volute)")) {
            ToolProvider command = context.getService(tool);
            if (command != null) {
                return command.run(System.out, System.err, args);
            }
        }
        throw new BundleException("the bundle org.volute.cli is missing or broken. Install Volute again.");
    }

    private static void warnOfUnresolved(BundleContext context) {
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() == Bundle.INSTALLED) {
                try {
                    bundle.start(Bundle.START_TRANSIENT);
                } catch (BundleException e) {
                    System.err.println("Warning: an installed bundle is left out. " + e.getMessage());
                }
            }
        }
    }
}
