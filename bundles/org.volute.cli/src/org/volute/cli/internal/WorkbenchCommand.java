package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** {@code volute workbench}: runs the whole product in a JVM of its own, and again whenever it asks to restart. */
@Command(description = "Opens the Eclipse workbench.", footer = "Other options go to Eclipse, such as -data WORKSPACE.")
final class WorkbenchCommand implements Callable<Integer> {
    /** Eclipse's exit statuses for a restart, as after installing software, and for a change of workspace. */
    private static final List<Integer> RESTARTS = List.of(23, 24);

    private final Session session;

    @Unmatched
    private List<String> options = new ArrayList<>();

    WorkbenchCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, IOException, InterruptedException {
        Path home = session.home().orElseThrow(() -> new BadInputException("Start this Eclipse in its usual way."));
        String system = System.getProperty("os.name");
        boolean display = Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                .anyMatch(name -> !System.getenv().getOrDefault(name, "").isEmpty());
        if (system.equals("Linux") && !display && !options.contains("-application")) {
            throw new BadInputException("The workbench needs a screen, but DISPLAY is not set.");
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (system.startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Volute"));
        }
        command.add("-Dosgi.instance.area.default=@user.home/volute-workspace");
        Stream.of(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-jar", launcher(home).toString(), "-name", "Volute"));
        command.addAll(options);

        int status;
        do {
            Process process = new ProcessBuilder(command).inheritIO().start();
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                if (session.isCancelled()) {
                    process.destroy();
                    return Exit.INTERRUPTED;
                }
            }
            status = process.exitValue();
        } while (RESTARTS.contains(status));
        return status == 0 ? Exit.OK : Exit.FAULT;
    }

    private static Path launcher(Path home) throws IOException {
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            return plugins.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow(() -> new IOException("Eclipse's launcher is missing from " + home + "."));
        }
    }
}
