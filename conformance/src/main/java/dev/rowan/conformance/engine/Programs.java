package dev.rowan.conformance.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the system's own programs as the current user. */
final class Programs {
    private static final int TIMEOUT_MINUTES = 5;

    private Programs() {}

    record Result(boolean succeeded, String output) {}

    static boolean isOnPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }

    static Result run(Path directory, List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("rowan-", ".log");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new IOException(command.get(0) + " did not end within " + TIMEOUT_MINUTES + " minutes.");
            }
            return new Result(process.exitValue() == 0, new String(Files.readAllBytes(log), UTF_8).strip());
        } finally {
            Files.delete(log);
        }
    }

    /** Runs a command that must succeed. */
    static void require(Path directory, List<String> command) throws IOException, InterruptedException {
        Result result = run(directory, command);
        if (!result.succeeded()) {
            throw new IOException(command.get(0) + " did not succeed. Its output:\n" + result.output());
        }
    }
}
