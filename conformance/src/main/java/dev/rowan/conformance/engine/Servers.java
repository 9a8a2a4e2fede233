package dev.rowan.conformance.engine;

import java.io.IOException;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.opentest4j.TestAbortedException;

/** The servers of this JVM. Each is started at most once, and one that failed is not tried again. */
final class Servers {
    private static final Map<Engine, Future<Server>> STARTED = new EnumMap<>(Engine.class);

    private Servers() {}

    static Server await(Engine engine) {
        for (Engine selected : Engine.selected()) {
            if (selected != Engine.SQLITE) {
                Future<Server> unused = startOnce(selected);
            }
        }
        try {
            return startOnce(engine).get();
        } catch (ExecutionException e) {
            if (isCi()) {
                throw new IllegalStateException(engine + " cannot start, and CI=true allows no skipping.", e);
            }
            throw new TestAbortedException(engine + " cannot start: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for " + engine + " to start.", e);
        }
    }

    static boolean isRunning(Engine engine) {
        try {
            await(engine);
            return true;
        } catch (TestAbortedException cannotStart) {
            return false;
        }
    }

    private static synchronized Future<Server> startOnce(Engine engine) {
        return STARTED.computeIfAbsent(engine, Servers::startInBackground);
    }

    private static Future<Server> startInBackground(Engine engine) {
        FutureTask<Server> task = new FutureTask<>(() -> startOrReport(engine));
        Thread thread = new Thread(task, "start " + engine);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static Server startOrReport(Engine engine) throws IOException, SQLException, InterruptedException {
        try {
            return start(engine);
        } catch (CancellationException jvmIsExiting) {
            throw jvmIsExiting;
        } catch (IOException | SQLException | RuntimeException | LinkageError e) {
            String rule = "!".repeat(100);
            System.err.printf(
                    "%n%s%n%s CANNOT START, SO ITS TESTS %s.%n%s%nSet %s to the JDBC URL of a running server.%n%s%n",
                    rule, engine, isCi() ? "FAIL" : "ARE SKIPPED", e, urlVariable(engine), rule);
            throw e;
        }
    }

    private static Server start(Engine engine) throws IOException, SQLException, InterruptedException {
        String url = System.getenv(urlVariable(engine));
        if (url != null && !url.isBlank()) {
            Server server = new Server(engine, url);
            server.ping();
            return server;
        }
        return Docker.answers() ? Containers.start(engine) : EmbeddedServer.start(engine);
    }

    private static String urlVariable(Engine engine) {
        return "ROWAN_" + engine.name() + "_URL";
    }

    private static boolean isCi() {
        return Boolean.parseBoolean(System.getenv("CI"));
    }
}
