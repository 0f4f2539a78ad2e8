package org.volute.launcher.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Chooses the bundles of the command line: Volute's, those that build on Volute's packages, and what they require.
 * That is about a fifth of the product, and leaves out the extension registry and the workspace.
 */
final class Selection {
    private static final String OURS = "org.volute.";
    private static final String COMPONENT_RUNTIME = "org.apache.felix.scr";

    private Selection() {}

    /**
     * {@return the location of each bundle that the command line needs, and whether to start it}
     *
     * @param framework an empty framework, initialised but not started, in which to try the whole product
     * @param workbench whether to keep the bundles that need SWT
     */
    static Map<String, Boolean> choose(Framework framework, Installation installation, boolean workbench)
            throws BundleException {
        List<Bundle> all = new ArrayList<>();
        for (File file : installation.bundles()) {
            all.add(framework.getBundleContext().installBundle("reference:file:" + file));
        }
        List<Bundle> roots = all.stream().filter(Selection::isRoot).toList();
        framework.adapt(FrameworkWiring.class).resolveBundles(roots);

        Set<Bundle> kept = new HashSet<>();
        for (Bundle root : roots) {
            Set<Bundle> needed = new HashSet<>();
            collect(root, needed);
            if (workbench || needed.stream().noneMatch(bundle -> "org.eclipse.swt".equals(bundle.getSymbolicName()))) {
                kept.addAll(needed);
            }
        }
        Map<String, Boolean> chosen = new LinkedHashMap<>();
        all.stream()
                .filter(kept::contains)
                .forEach(bundle -> chosen.put(bundle.getLocation(), needsStart(bundle, roots)));
        return chosen;
    }

    private static boolean isRoot(Bundle bundle) {
        String name = String.valueOf(bundle.getSymbolicName());
        if (name.startsWith(OURS) || name.equals(COMPONENT_RUNTIME)) {
            return true;
        }
        for (BundleRequirement requirement : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (requirement
                    .getDirectives()
                    .getOrDefault(Constants.FILTER_DIRECTIVE, "")
                    .contains("=" + OURS)) {
                return true;
            }
        }
        return false;
    }

    /** Libraries need no start, and Eclipse's own bundles wake when one of their classes is used. */
    private static boolean needsStart(Bundle bundle, List<Bundle> roots) {
        boolean fragment = (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
        boolean active = bundle.getHeaders("").get("Service-Component") != null
                || bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATOR) != null;
        return active && !fragment && (roots.contains(bundle) || !isEclipse(bundle));
    }

    private static boolean isEclipse(Bundle bundle) {
        return String.valueOf(bundle.getSymbolicName()).startsWith("org.eclipse.");
    }

    /** Adds a bundle, its fragments and its providers, except Eclipse bundles that it can do without. */
    private static void collect(Bundle bundle, Set<Bundle> found) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (!found.add(bundle) || wiring == null || bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
            return;
        }
        for (BundleWire wire : wiring.getRequiredWires(null)) {
            Bundle provider = wire.getProvider().getBundle();
            boolean optional = Constants.RESOLUTION_OPTIONAL.equals(
                    wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE));
            if (!optional || !isEclipse(provider)) {
                collect(provider, found);
            }
        }
        for (BundleWire wire : wiring.getProvidedWires(HostNamespace.HOST_NAMESPACE)) {
            collect(wire.getRequirer().getBundle(), found);
        }
    }
}
