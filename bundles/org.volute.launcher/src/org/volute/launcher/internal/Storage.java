package org.volute.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The framework's resolved state. It is made once, moved into the user's cache in one step and only read from then on,
 * so the product's folder may be read-only and any number of commands can run at once.
 */
final class Storage {
    private Storage() {}

    /**
     * {@return a framework that holds the command line's bundles, not yet started}
     *
     * @param cache the folder for the state; if it is empty or cannot be written, a temporary one serves
     */
    static Framework open(Installation installation, String cache, boolean workbench)
            throws IOException, BundleException, InterruptedException {
        if (!cache.isEmpty()) {
            Path state = Path.of(cache, (workbench ? "all-" : "headless-").concat(installation.fingerprint()));
            if (!Files.isDirectory(state) && Files.isWritable(state.getParent())) {
                Path draft = Files.createTempDirectory(state.getParent(), "draft");
                removeAtExit(draft);
                resolve(draft, installation, workbench);
                try {
                    Files.move(draft, state, StandardCopyOption.ATOMIC_MOVE);
                } catch (IOException anotherCommandWasFirst) {
                    return framework(draft, true);
                }
            }
            if (Files.isDirectory(state)) {
                return framework(state, true);
            }
        }
        Path temporary = Files.createTempDirectory("volute");
        removeAtExit(temporary);
        resolve(temporary, installation, workbench);
        return framework(temporary, true);
    }

    private static void resolve(Path folder, Installation installation, boolean workbench)
            throws BundleException, InterruptedException {
        // Equinox does not keep the wiring of a framework from which bundles were removed, so the choice is made apart.
        Path scratch = folder.resolve("trial");
        Framework trial = framework(scratch, false);
        trial.init();
        Map<String, Boolean> chosen = Selection.choose(trial, installation, workbench);
        trial.stop();
        trial.waitForStop(0);
        remove(scratch.toFile());

        Framework framework = framework(folder, false);
        framework.init();
        for (Map.Entry<String, Boolean> entry : chosen.entrySet()) {
            Bundle bundle = framework.getBundleContext().installBundle(entry.getKey());
            if (entry.getValue()) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
        // Starting once also settles the dynamic imports, which would wake the resolver in every command.
        framework.start();
        framework.stop();
        framework.waitForStop(0);
    }

    private static Framework framework(Path folder, boolean readOnly) {
        Map<String, String> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, folder.toString());
        settings.put("osgi.configuration.area.readOnly", String.valueOf(readOnly));
        settings.put("osgi.instance.area", "@none");
        settings.put("osgi.user.area", "@none");
        settings.put("osgi.locking", "none");
        settings.put("eclipse.log.enabled", "false");
        // As in Eclipse, classes of the JDK that a bundle did not import are found as a last resort.
        settings.put("osgi.compatibility.bootdelegation", "true");
        settings.put("osgi.parentClassloader", "ext");
        return new Equinox(settings);
    }

    private static void removeAtExit(Path folder) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(folder.toFile())));
    }

    private static void remove(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                remove(child);
            }
        }
        file.delete();
    }
}
