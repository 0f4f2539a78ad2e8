package org.volute.ui.internal.run;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.model.Finding;
import org.volute.model.Location;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.BoundElement;
import org.volute.model.scenario.Cartesian;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.VoluteJob;

/** Keeps a scenario's findings in the Problems view. */
public final class ProblemMarkers {
    /** The marker attribute that names the field at fault, such as {@code spacecraft.thrustN}. */
    public static final String FIELD = "field";

    private static final long DELAY_MILLIS = 250;

    private ProblemMarkers() {}

    /**
     * {@return the names of the features from the scenario down to the fault, joined by dots} One of a list also has its
     * index. The fault of a whole range or state is put at its first field.
     */
    public static String fieldOf(Finding finding) {
        Deque<String> names = new ArrayDeque<>();
        finding.feature().ifPresent(feature -> names.push(feature.getName()));
        if (names.isEmpty() && (finding.object() instanceof BoundElement || finding.object() instanceof Cartesian)) {
            names.push(finding.object().eClass().getEAttributes().get(0).getName());
        }
        for (EObject object = finding.object(); object.eContainer() != null; object = object.eContainer()) {
            EStructuralFeature feature = object.eContainingFeature();
            names.push(feature.getName() + (feature.isMany() ? "." + indexOf(object) : ""));
        }
        return String.join(".", names);
    }

    /** {@return an element's place among those of its name in its parent, from 0} */
    public static int indexOf(EObject element) {
        return element.eContainer().eGet(element.eContainingFeature()) instanceof List<?> siblings
                ? siblings.indexOf(element)
                : 0;
    }

    /** Replaces the markers soon, in the background. A file outside the workspace has none. */
    static void update(Path scenario, ScenarioFiles files, Services services) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        for (IFile file : workspace.getRoot().findFilesForLocationURI(scenario.toUri())) {
            ICoreRunnable mark = monitor -> replace(file, describe(scenario, files, services));
            Job job = VoluteJob.system(
                    "Checking " + file.getName(),
                    monitor -> workspace.run(mark, file, IWorkspace.AVOID_UPDATE, monitor));
            job.setRule(file);
            job.schedule(DELAY_MILLIS);
        }
    }

    private static List<Map<String, Object>> describe(Path scenario, ScenarioFiles files, Services services) {
        try {
            ScenarioDocument document = files.read(scenario);
            return services.usableEnvironment().map(document::findings).orElseGet(document::findings).stream()
                    .map(ProblemMarkers::attributes)
                    .toList();
        } catch (ScenarioException e) {
            return List.of(
                    Map.of(IMarker.SEVERITY, IMarker.SEVERITY_ERROR, IMarker.MESSAGE, String.valueOf(e.getMessage())));
        }
    }

    private static Map<String, Object> attributes(Finding finding) {
        Location place = finding.location();
        return Map.of(
                IMarker.SEVERITY,
                finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.MESSAGE,
                finding.message(),
                IMarker.LINE_NUMBER,
                Math.max(1, place.line()),
                IMarker.CHAR_START,
                place.offset(),
                IMarker.CHAR_END,
                place.offset() + place.length(),
                FIELD,
                fieldOf(finding));
    }

    private static void replace(IFile file, List<Map<String, Object>> markers) throws CoreException {
        if (!file.exists()) {
            return;
        }
        Set<Map<String, Object>> present = new HashSet<>();
        for (IMarker marker : file.findMarkers(Ids.MARKER, false, IResource.DEPTH_ZERO)) {
            present.add(new HashMap<>(marker.getAttributes()));
        }
        // Markers that are still right stay, so that the Problems view keeps its selection.
        if (!present.equals(Set.copyOf(markers))) {
            file.deleteMarkers(Ids.MARKER, false, IResource.DEPTH_ZERO);
            for (Map<String, Object> attributes : markers) {
                file.createMarker(Ids.MARKER, attributes);
            }
        }
    }
}
