package org.volute.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** The bundles of a product as p2 lists them, so that what is installed later counts too. */
final class Installation {
    private static final String LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final List<File> bundles = new ArrayList<>();

    /** Reads the list, whose lines are {@code name,version,location,start level,started}. */
    Installation(Path home) throws IOException {
        for (String line : Files.readAllLines(home.resolve(LIST))) {
            String[] fields = line.split(",");
            if (!line.startsWith("#") && fields.length >= 3 && !fields[0].equals("org.eclipse.osgi")) {
                String location = fields[2].replace("%2C", ",");
                File file = new File(location.startsWith("file:") ? location.substring("file:".length()) : location);
                bundles.add(file.isAbsolute() ? file : new File(home.toFile(), file.getPath()));
            }
        }
    }

    /** {@return the jar or folder of every bundle but the framework} */
    List<File> bundles() {
        return bundles;
    }

    /** {@return a short name that changes when a bundle is added, removed, moved or rebuilt} */
    String fingerprint() {
        StringBuilder text = new StringBuilder(System.getProperty("java.home"));
        text.append(System.getProperty("java.vm.version")).append(System.getProperty("java.class.path"));
        for (File bundle : bundles) {
            text.append(bundle).append(bundle.length()).append(bundle.lastModified());
        }
        CRC32 sum = new CRC32();
        sum.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }
}
