package dev.rowan.conformance.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A temporary directory that runs one process at a time. Both are removed when the JVM exits. */
final class Workspace {
    private static final int RUN_TIMEOUT_SECONDS = 180;
    private static final int STOP_TIMEOUT_SECONDS = 10;

    private final Path directory;
    private final Path log;
    private final String stopSignal;
    private final Map<String, String> environment;
    private @Nullable Process process;
    private boolean removed;

    private Workspace(Path directory, String stopSignal, Map<String, String> environment) {
        this.directory = directory;
        this.log = directory.resolve("output.log");
        this.stopSignal = stopSignal;
        this.environment = environment;
    }

    static Workspace create(String name, String stopSignal, Map<String, String> environment) throws IOException {
        Path directory = Files.createTempDirectory("rowan-" + name + "-").toAbsolutePath();
        Workspace workspace = new Workspace(directory, stopSignal, environment);
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(workspace::remove, "stop " + name));
        } catch (IllegalStateException alreadyExiting) {
            workspace.remove();
            workspace.requireNotRemoved();
        }
        UnixUsers.giveToServerUser(directory);
        return workspace;
    }

    Path dataDirectory() {
        return directory.resolve("data");
    }

    /** Runs a command to its end. */
    void run(List<String> command) throws IOException, InterruptedException {
        Process running = launch(command);
        if (!running.waitFor(RUN_TIMEOUT_SECONDS, TimeUnit.SECONDS) || running.exitValue() != 0) {
            throw new IOException(command.get(0) + " did not succeed. Its output:\n" + output());
        }
    }

    synchronized Process launch(List<String> command) throws IOException {
        requireNotRemoved();
        ProcessBuilder builder = new ProcessBuilder(UnixUsers.asServerUser(command))
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        builder.environment().put("TZ", "UTC");
        // MariaDB deletes the temporary tables it finds when it starts, other servers' too.
        builder.environment().put("TMPDIR", directory.toString());
        process = builder.start();
        return process;
    }

    /** Returns what the latest process has printed. */
    synchronized String output() throws IOException {
        requireNotRemoved();
        return new String(Files.readAllBytes(log), UTF_8).strip();
    }

    private void requireNotRemoved() {
        if (removed) {
            throw new CancellationException("The JVM is exiting.");
        }
    }

    private synchronized void remove() {
        removed = true;
        try {
            if (process != null && process.isAlive()) {
                stop(process);
            }
            Directories.delete(directory);
        } catch (IOException | InterruptedException e) {
            System.err.println("Could not remove " + directory + ": " + e);
        }
    }

    private void stop(Process running) throws IOException, InterruptedException {
        List<ProcessHandle> children = running.descendants().toList();
        // Java itself can send only TERM and KILL.
        new ProcessBuilder("sh", "-c", "kill -" + stopSignal + " " + running.pid())
                .start()
                .waitFor();
        if (!running.waitFor(STOP_TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
            running.destroyForcibly().waitFor();
        }
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
