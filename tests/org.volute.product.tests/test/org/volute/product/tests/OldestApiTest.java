package org.volute.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build compiles against Eclipse 4.38, so nothing else would notice a call that 2024-03 lacks. */
class OldestApiTest {
    @Test
    void theBundlesThatUseEclipseCompileAgainstTheOldestHost(@TempDir Path classes) throws IOException {
        List<String> path = new ArrayList<>(
                files(Built.product("tests/org.volute.host.oldest").resolve("plugins"), ".jar"));
        files(Built.ROOT.resolve("releng/org.volute.site/target/repository/plugins"), ".jar").stream()
                .filter(jar -> !jar.matches(".*/org\\.eclipse\\.emf\\.(common|ecore)[^/]*"))
                .forEach(path::add);
        // This module's own class path has the annotations.
        path.add(System.getProperty("java.class.path"));

        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-d", classes.toString()));
        arguments.addAll(List.of("-cp", String.join(File.pathSeparator, path)));
        for (String folder : List.of("ui/src", "cli/src", "model/src", "model/src-gen")) {
            arguments.addAll(files(Built.ROOT.resolve("bundles/org.volute." + folder), ".java"));
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertEquals(0, status, messages::toString);
    }

    private static List<String> files(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(extension))
                    .toList();
        }
    }
}
