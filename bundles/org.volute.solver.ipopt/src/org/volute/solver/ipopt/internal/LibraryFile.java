package org.volute.solver.ipopt.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks for Ipopt's shared library without loading anything. */
final class LibraryFile {
    /** The environment variable that names the library's file. */
    static final String VARIABLE = "VOLUTE_IPOPT";

    private static final String ADVICE = "On Debian 12 or Ubuntu: sudo apt-get install coinor-libipopt1v5 (on newer"
            + " releases, coinor-libipopt-dev). On macOS: brew install ipopt. Elsewhere, install Ipopt 3.11 or newer"
            + " with MUMPS, and set " + VARIABLE + " to the path of its shared library.";

    private static final List<String> NAMES = List.of(
            "libipopt.so.3",
            "libipopt.so.1",
            "libipopt.so",
            "libipopt.3.dylib",
            "libipopt.dylib",
            "ipopt-3.dll",
            "libipopt-3.dll",
            "ipopt.dll");
    private static final List<String> SEARCH_PATHS = List.of("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "PATH");

    /** Where package managers put libraries. */
    static final List<String> SYSTEM_FOLDERS = List.of(
            "/usr/local/lib",
            "/usr/local/lib64",
            "/opt/homebrew/lib",
            "/opt/local/lib",
            "/usr/lib",
            "/usr/lib64",
            "/usr/lib/x86_64-linux-gnu",
            "/usr/lib/aarch64-linux-gnu");

    private final Map<String, String> environment;
    private final List<String> systemFolders;

    LibraryFile(Map<String, String> environment, List<String> systemFolders) {
        this.environment = environment;
        this.systemFolders = systemFolders;
    }

    /** {@return the file that the user named, or else the first one found} The current folder is never searched. */
    Optional<File> find() {
        if (!named().isEmpty()) {
            return Optional.of(new File(named()).getAbsoluteFile()).filter(File::isFile);
        }
        List<String> folders = new ArrayList<>();
        for (String path : SEARCH_PATHS) {
            folders.addAll(List.of(environment.getOrDefault(path, "").split(File.pathSeparator)));
        }
        folders.addAll(systemFolders);
        return folders.stream()
                .map(File::new)
                .filter(File::isAbsolute)
                .flatMap(folder -> NAMES.stream().map(name -> new File(folder, name)))
                .filter(File::isFile)
                .findFirst();
    }

    /** {@return what to tell the user when there is no file} */
    String missing() {
        return (named().isEmpty()
                        ? "The Ipopt library is not installed. "
                        : VARIABLE + " is '" + named() + "', but there is no such file. ")
                + ADVICE;
    }

    /** {@return what to tell the user when the file does not load} */
    static String broken(File file, LinkageError error) {
        // JNA lists each of its attempts on a line, below a heading.
        String reason = String.valueOf(error.getMessage())
                .lines()
                .filter(line -> !line.endsWith(":"))
                .findFirst()
                .orElse("");
        return file + " cannot be loaded as Ipopt (" + reason.strip() + "). " + ADVICE;
    }

    private String named() {
        return environment.getOrDefault(VARIABLE, "");
    }
}
