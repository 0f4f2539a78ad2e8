package org.volute.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Copies the framework's jar into the cache without its signature, which is checked on the way. The JVM would check it
 * again at every start, and does not share the classes of a signed jar.
 */
public final class Unsigned {
    private Unsigned() {}

    /** Copies the jar named first to the file named second. */
    public static void main(String[] args) throws IOException {
        try (JarFile signed = new JarFile(args[0])) {
            Manifest manifest = new Manifest(signed.getManifest());
            manifest.getEntries().clear();
            try (JarOutputStream copy = new JarOutputStream(Files.newOutputStream(Path.of(args[1])), manifest)) {
                for (JarEntry entry : Collections.list(signed.entries())) {
                    if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
                        copy.putNextEntry(new JarEntry(entry.getName()));
                        try (InputStream in = signed.getInputStream(entry)) {
                            in.transferTo(copy);
                        }
                    }
                }
            }
        }
    }
}
