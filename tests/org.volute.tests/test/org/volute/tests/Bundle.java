package org.volute.tests;

import aQute.bnd.header.Parameters;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * One of Volute's bundles, as it lies in the checkout.
 *
 * @param folder the bundle's folder
 * @param exports the clauses of its {@code Export-Package} that name packages of Volute's, by package
 */
public record Bundle(Path folder, Parameters exports) {
    /** {@return every bundle} */
    public static List<Bundle> all() throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> folders = Files.list(Path.of("../../bundles"))) {
            for (Path folder : folders.sorted().toList()) {
                Path manifest = folder.resolve("META-INF/MANIFEST.MF");
                if (Files.exists(manifest)) {
                    bundles.add(new Bundle(folder, exports(manifest)));
                }
            }
        }
        return bundles;
    }

    private static Parameters exports(Path manifest) throws IOException {
        try (InputStream in = Files.newInputStream(manifest)) {
            Parameters exports =
                    new Parameters(new Manifest(in).getMainAttributes().getValue("Export-Package"));
            exports.keySet().removeIf(name -> !name.startsWith("org.volute."));
            return exports;
        }
    }

    /** {@return the jars of other projects that the tests run with} */
    public static List<File> libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .filter(file -> file.isFile() && !file.getName().startsWith("org.volute."))
                .toList();
    }

    /** {@return the packages that are exported to everyone} */
    public List<String> promised() {
        return exports.keySet().stream()
                .filter(name -> !exports.get(name).containsKey("x-friends:")
                        && !exports.get(name).containsKey("x-internal:"))
                .toList();
    }

    /** {@return the folder of the compiled classes} */
    public Path classes() {
        return folder.resolve("target/classes");
    }
}
