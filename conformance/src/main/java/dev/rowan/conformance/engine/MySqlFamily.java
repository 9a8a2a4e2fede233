package dev.rowan.conformance.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command-line options that MySQL and MariaDB share. */
final class MySqlFamily {
    private MySqlFamily() {}

    static List<String> command(Path home, Path program, Path data, String... options) {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--no-defaults", // Only valid as the first option.
                "--basedir=" + home,
                "--datadir=" + data,
                "--character-set-server=utf8mb4",
                "--skip-ssl",
                "--skip-log-bin",
                "--skip-innodb-doublewrite",
                "--innodb-use-native-aio=0",
                "--innodb-flush-method=nosync",
                "--innodb-flush-log-at-trx-commit=0"));
        command.addAll(List.of(options));
        return command;
    }

    static List<String> serveCommand(Path home, Path program, Path data, int port, String ownOption) {
        // The socket is relative to the data directory, because its path may have only 107 bytes.
        return command(
                home,
                program,
                data,
                "--port=" + port,
                "--bind-address=" + EmbeddedServer.HOST,
                "--socket=server.sock",
                ownOption);
    }
}
