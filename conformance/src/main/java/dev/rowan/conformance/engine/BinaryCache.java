package dev.rowan.conformance.engine;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Keeps unpacked binaries between runs. They are under the temporary directory, not the home directory, because the
 * account that runs root's servers cannot enter root's home.
 */
final class BinaryCache {
    private BinaryCache() {}

    interface Contents {
        void writeTo(Path directory) throws IOException, InterruptedException;
    }

    /** Returns the directory of that name, which is filled on first use. Several JVMs may call at once. */
    static Path directory(String name, Contents contents) throws IOException, InterruptedException {
        Path cache = cacheDirectory();
        Path directory = cache.resolve(name);
        try (FileChannel lockFile = FileChannel.open(cache.resolve(name + ".lock"), CREATE, WRITE)) {
            lockFile.lock();
            if (!Files.exists(directory)) {
                Path partial = cache.resolve(name + ".partial");
                Directories.delete(partial);
                contents.writeTo(partial);
                Directories.makeRunnable(partial);
                Files.move(partial, directory, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        return directory;
    }

    private static Path cacheDirectory() throws IOException {
        int user = UnixUsers.current();
        Path cache = Path.of(System.getProperty("java.io.tmpdir"), "rowan-engines-" + user)
                .toAbsolutePath();
        Files.createDirectories(cache);
        if (UnixUsers.owner(cache) != user) {
            throw new IOException(cache + " belongs to another user, so programs in it are not trusted. Remove it.");
        }
        Directories.allowReadAndExecute(cache);
        return cache;
    }
}
