package dev.rowan.conformance.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One server's binaries, and the commands that run them. {@code home} is where they were unpacked. */
interface Distribution {
    /** The product and its version. It names the cached binaries, so it must change when they do. */
    String name();

    void unpack(Path home) throws IOException;

    /** The server's program. The other programs that are run need no library that it does not. */
    Path server(Path home);

    List<String> initializeCommand(Path home, Path data);

    List<String> serveCommand(Path home, Path data, int port);

    /** The signal that stops the server soonest and leaves nothing outside its data directory. */
    default String stopSignal() {
        return "KILL";
    }
}
