package org.volute.product.tests;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A Slurm of the test's own: one node, on free ports of the loopback address, with its own key and state folder. */
final class OneNodeSlurm {
    private static final Path DAEMONS = Path.of("/usr/sbin");
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(120);

    private final Path folder;
    private final List<Process> daemons = new ArrayList<>();

    OneNodeSlurm(Path folder) {
        this.folder = folder;
    }

    static boolean isInstalled() {
        return Stream.of("munged", "mungekey", "slurmctld", "slurmd", "../bin/sbatch")
                .allMatch(name -> Files.isExecutable(DAEMONS.resolve(name)));
    }

    /** What makes Slurm's commands talk to this Slurm and to no other. */
    Map<String, String> environment() {
        return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
    }

    void start() throws Exception {
        // Slurm's daemons listen on the address of the machine's name, and must not be reachable from outside.
        InetAddress loopback = InetAddress.getLocalHost();
        assumeTrue(loopback.isLoopbackAddress(), "This machine's name does not resolve to a loopback address.");
        Files.createDirectories(folder.resolve("state"));
        Files.createDirectories(folder.resolve("spool"));
        String configuration = """
                ClusterName=test
                SlurmctldHost=$HOST($ADDRESS)
                SlurmctldPort=$FIRST
                SlurmdPort=$SECOND
                CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                AuthType=auth/munge
                AuthInfo=socket=$DIR/munge.socket
                SlurmUser=$USER
                SlurmdUser=$USER
                ProctrackType=proctrack/linuxproc
                TaskPlugin=task/none
                MpiDefault=none
                SelectType=select/cons_tres
                SelectTypeParameters=CR_Core
                SchedulerParameters=batch_sched_delay=0,sched_interval=1
                SlurmdParameters=config_overrides
                StateSaveLocation=$DIR/state
                SlurmdSpoolDir=$DIR/spool
                SlurmctldPidFile=$DIR/slurmctld.pid
                SlurmdPidFile=$DIR/slurmd.pid
                NodeName=$HOST NodeAddr=$ADDRESS CPUs=2
                PartitionName=main Nodes=ALL Default=YES State=UP
                """;
        try (ServerSocket first = new ServerSocket(0, 1, loopback);
                ServerSocket second = new ServerSocket(0, 1, loopback)) {
            Files.writeString(
                    folder.resolve("slurm.conf"),
                    configuration
                            .replace("$HOST", ask("hostname", "-s"))
                            .replace("$ADDRESS", loopback.getHostAddress())
                            .replace("$FIRST", Integer.toString(first.getLocalPort()))
                            .replace("$SECOND", Integer.toString(second.getLocalPort()))
                            .replace("$USER", System.getProperty("user.name"))
                            .replace("$DIR", folder.toString()));
        }
        ask(DAEMONS.resolve("mungekey").toString(), "--create", "--keyfile=" + folder.resolve("munge.key"));
        daemon(
                "munged",
                "--foreground",
                "--force",
                "--key-file=" + folder.resolve("munge.key"),
                "--socket=" + folder.resolve("munge.socket"),
                "--pid-file=" + folder.resolve("munge.pid"),
                "--seed-file=" + folder.resolve("munge.seed"));
        until("munged", () -> Files.exists(folder.resolve("munge.socket")));
        daemon("slurmctld", "-D");
        daemon("slurmd", "-D");
        until("the node", () -> ask("sinfo", "--noheader", "--format=%t").equals("idle"));
    }

    /** Ends every job, and then the daemons. */
    void stop() throws Exception {
        try {
            if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
                ask("scancel", "--partition=main");
                until("the jobs to end", () -> ask("squeue", "--noheader").isEmpty());
            }
        } finally {
            for (int i = daemons.size() - 1; i >= 0; i--) {
                daemons.get(i).destroy();
                if (!daemons.get(i).waitFor(10, TimeUnit.SECONDS)) {
                    daemons.get(i).destroyForcibly().waitFor();
                }
            }
        }
    }

    /** Runs one of Slurm's commands, and returns what it prints. */
    String ask(String... words) throws IOException, InterruptedException {
        Process process = builder(List.of(words)).start();
        String answer = new String(process.getInputStream().readAllBytes()).strip();
        process.waitFor();
        return answer;
    }

    void until(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (System.nanoTime() - start > PATIENCE_NANOS || !daemons.stream().allMatch(Process::isAlive)) {
                fail("Waited in vain for " + what + ". " + Files.readString(folder.resolve("daemons.log")));
            }
            Thread.sleep(100);
        }
    }

    private void daemon(String name, String... options) throws IOException {
        List<String> words = new ArrayList<>(List.of(DAEMONS.resolve(name).toString()));
        words.addAll(List.of(options));
        daemons.add(builder(words)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("daemons.log").toFile()))
                .start());
    }

    private ProcessBuilder builder(List<String> words) {
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment());
        return builder;
    }
}
