package org.volute.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IURIEditorInput;
import org.volute.exchange.SavedRun;
import org.volute.ui.internal.Ids;

/** Where results go, and how files on disk relate to the workspace. */
public final class Places {
    /** The extension of the folder that Solve writes beside a scenario. */
    public static final String RUN = "run";

    /** The extension of the folder that Preview Guess writes beside a scenario. */
    public static final String GUESS = "guess";

    private Places() {}

    /** {@return the name of a file or folder, without its extension} */
    public static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** {@return the file or folder beside another, with the same stem and the given extension} */
    public static Path beside(Path path, String extension) {
        return path.resolveSibling(stem(path) + "." + extension);
    }

    /** {@return where a resource, an editor's input or whatever adapts to one lies on this machine's disks} */
    public static Optional<Path> locate(@Nullable Object element) {
        @Nullable IResource resource = Adapters.adapt(element, IResource.class);
        if (resource != null) {
            return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
        }
        return element instanceof IURIEditorInput input
                        && "file".equals(input.getURI().getScheme())
                ? Optional.of(Path.of(input.getURI()))
                : Optional.empty();
    }

    /** {@return the scenario file that a run folder was made from, if it is still beside the folder} */
    public static Optional<Path> scenarioOf(Path folder, SavedRun run) {
        Path namesake = beside(folder, Ids.EXTENSION);
        String origin = run.scenario().origin().replaceFirst(".*[/\\\\]", "");
        try {
            return Stream.of(folder.resolveSibling(origin), namesake)
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.of(namesake).filter(Files::isRegularFile);
        }
    }

    /** Tells the workspace of a file or folder that was written behind its back, if it lies in a project. */
    public static void refresh(Path path) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IResource[] found = Files.isDirectory(path)
                ? root.findContainersForLocationURI(path.toUri())
                : root.findFilesForLocationURI(path.toUri());
        for (IResource resource : found) {
            resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        }
    }

    /** {@return the files that were added, removed or rewritten} */
    static List<IFile> changedFiles(IResourceChangeEvent event) {
        return changedFiles(event.getDelta()).toList();
    }

    private static Stream<IFile> changedFiles(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file) {
            return delta.getFlags() == IResourceDelta.MARKERS ? Stream.empty() : Stream.of(file);
        }
        return Arrays.stream(delta.getAffectedChildren()).flatMap(Places::changedFiles);
    }
}
