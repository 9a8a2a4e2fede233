package dev.rowan.conformance.engine;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;

/** Starts a server from binaries on the class path, listening on loopback only. */
final class EmbeddedServer {
    static final String HOST = "127.0.0.1";

    private EmbeddedServer() {}

    static Server start(Engine engine) throws IOException, SQLException, InterruptedException {
        requireSupportedPlatform();
        Distribution distribution = switch (engine) {
            case POSTGRES -> new PostgresDistribution();
            case MYSQL -> new MySqlDistribution();
            case MARIADB -> new MariaDbDistribution();
            case SQLITE -> throw new IllegalArgumentException("SQLite has no server.");
        };
        Path home = BinaryCache.directory(distribution.name(), distribution::unpack);
        Map<String, String> environment = MissingLibraries.environmentFor(distribution.server(home));
        Workspace workspace = Workspace.create(distribution.name(), distribution.stopSignal(), environment);
        workspace.run(distribution.initializeCommand(home, workspace.dataDirectory()));

        int port = freePort();
        Process process = workspace.launch(distribution.serveCommand(home, workspace.dataDirectory(), port));
        Server server = Server.asSuperuser(engine, HOST, port, "");
        try {
            server.awaitReady(process::isAlive);
        } catch (SQLException e) {
            throw new SQLException(distribution.name() + " does not answer. Its output:\n" + workspace.output(), e);
        }
        return server;
    }

    private static void requireSupportedPlatform() throws IOException {
        String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch");
        if (!platform.equals("Linux amd64")) {
            throw new IOException("The embedded servers run on Linux amd64, not " + platform + ". Start Docker.");
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
