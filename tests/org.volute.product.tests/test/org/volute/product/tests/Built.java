package org.volute.product.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the build made, and helpers for the files that a test looks at. */
final class Built {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final String SITE =
            ROOT.resolve("releng/org.volute.site/target/repository").toUri().toString();

    private Built() {}

    /** {@return the folder of the product that a module built} */
    static Path product(String module) throws IOException {
        try (Stream<Path> found = Files.find(
                ROOT.resolve(module).resolve("target/products"),
                5,
                (path, attributes) -> path.endsWith(Path.of("linux", "gtk", architecture())))) {
            return found.findFirst().orElseThrow();
        }
    }

    /** Copies the product of a module, so that it runs outside the checkout and the original stays as built. */
    static Path copyProduct(String module, Path to) throws IOException {
        Path from = product(module);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return to;
    }

    private static String architecture() {
        return System.getProperty("os.arch").replace("amd64", "x86_64");
    }

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name + ".volute");
    }

    static JsonObject summary(Path run) throws IOException {
        return JsonParser.parseString(Files.readString(run.resolve("summary.json")))
                .getAsJsonObject();
    }

    /** {@return the size and time of every file below a folder, by name} */
    static Map<Path, String> listing(Path folder) throws IOException {
        Map<Path, String> listing = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                listing.put(
                        file,
                        Files.isDirectory(file) ? "folder" : Files.size(file) + " " + Files.getLastModifiedTime(file));
            }
        }
        return listing;
    }

    /** {@return "name,version" of each bundle that p2 has installed in a product} */
    static List<String> bundles(Path product) throws IOException {
        return Files.readAllLines(product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",")[0] + "," + line.split(",")[1])
                .sorted()
                .toList();
    }
}
