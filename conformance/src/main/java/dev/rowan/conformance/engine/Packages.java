package dev.rowan.conformance.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Unpacks the packages of libraries into a directory. It needs no root and installs nothing on the system. */
final class Packages {
    private Packages() {}

    static void unpack(List<Library> libraries, Path directory) throws IOException, InterruptedException {
        if (Programs.isOnPath("apt-get")) {
            unpackFromApt(libraries, directory);
        } else if (Programs.isOnPath("micromamba")) {
            unpackFromCondaForge(libraries, directory);
        } else {
            throw new IOException("Neither apt-get nor micromamba is on the PATH.");
        }
    }

    private static void unpackFromApt(List<Library> libraries, Path directory)
            throws IOException, InterruptedException {
        Files.createDirectories(directory.resolve("lists/partial"));
        Files.createDirectories(directory.resolve("cache/archives/partial"));
        Files.writeString(directory.resolve("apt.conf"), aptConfiguration(directory));

        // This fails if any source does, though it may be one that has none of these packages.
        Programs.Result update = Programs.run(directory, List.of("apt-get", "--config-file=apt.conf", "update"));
        List<String> download = new ArrayList<>(List.of("apt-get", "--config-file=apt.conf", "download"));
        libraries.forEach(library -> download.add(library.debianPackage));
        try {
            Programs.require(directory, download);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + "\nBefore it, apt-get update printed:\n" + update.output(), e);
        }

        try (Stream<Path> files = Files.list(directory)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".deb")).toList()) {
                Programs.require(directory, List.of("dpkg-deb", "--extract", file.toString(), "."));
            }
        }
    }

    /** The system's sources and keys, with a state of our own and none of the hooks that update the system's caches. */
    private static String aptConfiguration(Path directory) {
        return """
                Dir::State::Lists "%1$s/lists";
                Dir::Cache "%1$s/cache";
                Acquire::Languages "none";
                Acquire::Retries "2";
                #clear APT::Update::Pre-Invoke;
                #clear APT::Update::Post-Invoke;
                #clear APT::Update::Post-Invoke-Success;
                """.formatted(directory);
    }

    private static void unpackFromCondaForge(List<Library> libraries, Path directory)
            throws IOException, InterruptedException {
        List<String> create = new ArrayList<>(List.of("micromamba", "create", "--yes", "--quiet"));
        create.addAll(List.of("--root-prefix", directory.resolve("cache").toString()));
        create.addAll(List.of("--prefix", directory.resolve("environment").toString()));
        create.addAll(List.of("--override-channels", "--channel", "conda-forge"));
        libraries.forEach(library -> create.add(library.condaPackage));
        Programs.require(directory, create);
    }
}
