package dev.rowan.conformance.engine;

import java.util.Optional;
import java.util.stream.Stream;

/** The libraries that an embedded server links against and does not include, apart from those that a JVM needs too. */
enum Library {
    /** Debian 13 and Ubuntu 24.04 add "t64" to the package and to the file. On amd64 the interface is the same. */
    AIO("libaio.so.1", "^libaio1(t64)?$", "libaio"),
    NUMA("libnuma.so.1", "libnuma1", "libnuma"),
    CRYPT("libcrypt.so.1", "libcrypt1", "libxcrypt1"),
    SYSTEMD("libsystemd.so.0", "libsystemd0", "libsystemd0");

    final String fileName;
    final String debianPackage;
    final String condaPackage;

    Library(String fileName, String debianPackage, String condaPackage) {
        this.fileName = fileName;
        this.debianPackage = debianPackage;
        this.condaPackage = condaPackage;
    }

    static Optional<Library> named(String fileName) {
        return Stream.of(values())
                .filter(library -> library.fileName.equals(fileName))
                .findFirst();
    }
}
