package dev.rowan.conformance.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Brings the shared libraries that a server needs and the system lacks. */
final class MissingLibraries {
    private static final Pattern NOT_FOUND = Pattern.compile("(\\S+) => not found");

    private MissingLibraries() {}

    /** Returns the environment variables with which a program finds its libraries, which are fetched on first use. */
    static Map<String, String> environmentFor(Path program) throws IOException, InterruptedException {
        List<String> missing = of(program);
        if (missing.isEmpty()) {
            return Map.of();
        }
        String name = program.getFileName() + "+" + String.join("+", missing);
        try {
            Path directory = BinaryCache.directory(name, target -> fetch(missing, target));
            String inherited = System.getenv().getOrDefault("LD_LIBRARY_PATH", "");
            return Map.of("LD_LIBRARY_PATH", inherited.isEmpty() ? directory.toString() : directory + ":" + inherited);
        } catch (IOException e) {
            throw new IOException(
                    program.getFileName() + " needs " + String.join(" and ", missing)
                            + ", which you can install with your system's package manager. Fetching failed: "
                            + e.getMessage(),
                    e);
        }
    }

    private static List<String> of(Path program) throws IOException, InterruptedException {
        String linked =
                Programs.run(Path.of("."), List.of("ldd", program.toString())).output();
        return NOT_FOUND
                .matcher(linked)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .sorted()
                .toList();
    }

    private static void fetch(List<String> fileNames, Path target) throws IOException, InterruptedException {
        List<Library> libraries = new ArrayList<>();
        for (String fileName : fileNames) {
            libraries.add(Library.named(fileName)
                    .orElseThrow(() -> new IOException("No package is known to hold " + fileName + ".")));
        }
        Path packages = Files.createDirectories(target.resolve("packages"));
        try {
            Packages.unpack(libraries, packages);
            for (Library library : libraries) {
                Files.copy(find(library, packages), target.resolve(library.fileName));
            }
        } finally {
            Directories.delete(packages);
        }
    }

    /** The file's own name goes on with the full version, as in libaio.so.1.0.2. */
    private static Path find(Library library, Path packages) throws IOException {
        try (Stream<Path> files = Files.walk(packages)) {
            return files.filter(file -> file.getFileName().toString().startsWith(library.fileName))
                    .filter(file -> !Files.isSymbolicLink(file))
                    .findFirst()
                    .orElseThrow(() -> new IOException("The packages hold no " + library.fileName + "."));
        }
    }
}
