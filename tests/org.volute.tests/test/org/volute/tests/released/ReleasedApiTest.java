package org.volute.tests.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.revapi.API;
import org.revapi.AnalysisContext;
import org.revapi.AnalysisResult;
import org.revapi.Archive;
import org.revapi.CompatibilityType;
import org.revapi.Difference;
import org.revapi.DifferenceSeverity;
import org.revapi.Report;
import org.revapi.Revapi;
import org.revapi.base.CollectingReporter;
import org.revapi.base.FileArchive;
import org.revapi.java.JavaApiAnalyzer;
import org.volute.tests.Bundle;

/**
 * Programs written for a release still compile and run. Revapi compares the classes of the packages that are promised
 * today with the release's {@code api.jar}, so a package that is no longer exported to everyone counts as removed.
 */
class ReleasedApiTest {
    /** Today's promised classes, which the next release will keep. */
    private static final Path TODAY = Path.of("target/api.jar");

    /** The other classes of the same bundles, which the promised ones refer to. */
    private static final Path PRIVATE = Path.of("target/private.jar");

    /** Clients hold a copy of a constant's value. Revapi counts a change as one of meaning alone. */
    private static final Set<String> CONSTANT_CHANGED =
            Set.of("java.field.constantValueChanged", "java.field.noLongerConstant");

    @BeforeAll
    static void packTodaysClasses() throws IOException {
        try (JarOutputStream promised = new JarOutputStream(Files.newOutputStream(TODAY));
                JarOutputStream others = new JarOutputStream(Files.newOutputStream(PRIVATE))) {
            for (Bundle bundle : Bundle.all()) {
                if (!bundle.promised().isEmpty()) {
                    pack(bundle, promised, others);
                }
            }
        }
    }

    private static void pack(Bundle bundle, JarOutputStream promised, JarOutputStream others) throws IOException {
        try (Stream<Path> files = Files.walk(bundle.classes())) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                String name = bundle.classes().relativize(file).toString().replace('\\', '/');
                String inPackage = name.substring(0, name.lastIndexOf('/')).replace('/', '.');
                JarOutputStream jar = bundle.promised().contains(inPackage) ? promised : others;
                jar.putNextEntry(new JarEntry(name));
                Files.copy(file, jar);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void noSignatureOrConstantOfAReleaseIsBroken(Path release) throws Exception {
        List<String> breaks = new ArrayList<>();
        for (Report report : compare(release.resolve("api.jar"), TODAY)) {
            for (Difference difference : report.getDifferences()) {
                if (isBreak(difference) && !isGrowthOfTheModel(difference)) {
                    Object where = report.getOldElement() == null ? report.getNewElement() : report.getOldElement();
                    breaks.add("\n" + where + ": " + difference.description + " (" + difference.code + ")");
                }
            }
        }
        assertEquals(List.of(), breaks, "Breaks of release " + release.getFileName());
    }

    private static boolean isBreak(Difference difference) {
        return CONSTANT_CHANGED.contains(difference.code)
                || difference.classification.get(CompatibilityType.SOURCE) == DifferenceSeverity.BREAKING
                || difference.classification.get(CompatibilityType.BINARY) == DifferenceSeverity.BREAKING;
    }

    /** A new feature of a scenario adds methods to interfaces that EMF alone implements, and raises a count. */
    private static boolean isGrowthOfTheModel(Difference difference) {
        return "org.volute.model.scenario".equals(difference.attachments.get("package"))
                && (difference.code.equals("java.method.addedToInterface")
                        || difference.code.equals("java.field.constantValueChanged")
                                && difference.attachments.get("fieldName").endsWith("_FEATURE_COUNT"));
    }

    private static List<Report> compare(Path released, Path today) throws Exception {
        Revapi revapi = Revapi.builder()
                .withAnalyzers(JavaApiAnalyzer.class)
                .withReporters(CollectingReporter.class)
                .build();
        AnalysisContext context = AnalysisContext.builder(revapi)
                .withOldAPI(api(released))
                .withNewAPI(api(today))
                .build();
        try (AnalysisResult result = revapi.analyze(context)) {
            result.throwIfFailed();
            return List.copyOf(result.getExtensions()
                    .getFirstExtension(CollectingReporter.class, null)
                    .getReports());
        }
    }

    private static API api(Path jar) {
        List<Archive> support = new ArrayList<>(List.of(new FileArchive(PRIVATE.toFile())));
        Bundle.libraries().forEach(library -> support.add(new FileArchive(library)));
        return API.of(new FileArchive(jar.toFile())).supportedBy(support).build();
    }
}
