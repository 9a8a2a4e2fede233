package dev.rowan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Kotlin, Groovy and expression languages call the API by reflection, which refuses a method of a hidden class. */
class ReflectionTest {
    @Test
    void everyMethodOfAPublicTypeIsDeclaredInAPublicType() throws Exception {
        List<Method> methods = publicTypes().stream()
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .toList();

        assertThat(methods).contains(Sql.class.getMethod("count"), ColumnRef.class.getMethod("type"));
        assertThat(methods.stream()
                        .filter(method -> !isPublic(method.getDeclaringClass()))
                        .distinct())
                .isEmpty();
    }

    private static List<Class<?>> publicTypes() throws Exception {
        Path classes = Path.of(
                Sql.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.toList()) {
                String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
                if (name.endsWith(".class") && !name.contains("-") && !name.contains(".internal.")) {
                    types.add(
                            Class.forName(name.substring(0, name.lastIndexOf('.')), false, Sql.class.getClassLoader()));
                }
            }
        }
        return types.stream().filter(ReflectionTest::isPublic).toList();
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }
}
