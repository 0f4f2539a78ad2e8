package org.volute.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An installed Eclipse product, started through Equinox's own launcher. */
record Eclipse(Path home, Path work) {
    Command start(List<String> properties, Object... arguments) throws IOException {
        List<Object> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java"));
        words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.home=" + work));
        words.addAll(properties);
        words.addAll(List.of("-jar", plugin("org.eclipse.equinox.launcher")));
        words.addAll(Arrays.asList(arguments));
        return new Command(work, Map.of("NO_AT_BRIDGE", "1"), words);
    }

    void install(String features) throws IOException, InterruptedException {
        director("-repository", Built.SITE, "-installIU", features);
    }

    void uninstall(String features) throws IOException, InterruptedException {
        director("-uninstallIU", features);
    }

    /** Opens the workbench on the workspace "workspace", and lets the probe open a file there. */
    Command open(Path file) throws IOException, InterruptedException {
        Path probe = Built.ROOT.resolve("tests/org.volute.host.probe/target/org.volute.host.probe-1.0.0-SNAPSHOT.jar");
        String bundles = "-Dosgi.bundles=reference:file:" + plugin("org.eclipse.equinox.simpleconfigurator")
                + "@1:start,reference:file:" + probe;
        Command run = start(List.of(bundles, "-Dprobe.file=" + file), "-data", work.resolve("workspace"))
                .expect(0);
        assertTrue(run.out().contains("probe: done"), run.out() + run.err());
        return run;
    }

    private void director(String... arguments) throws IOException, InterruptedException {
        List<String> words =
                new ArrayList<>(List.of("-application", "org.eclipse.equinox.p2.director", "-data", "@none"));
        words.addAll(Arrays.asList(arguments));
        start(List.of(), words.toArray()).expect(0);
    }

    private Path plugin(String name) throws IOException {
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            return plugins.filter(jar -> jar.getFileName().toString().startsWith(name + "_"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
