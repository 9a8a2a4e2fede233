package dev.rowan.codegen.processor;

import dev.rowan.codegen.model.JavaType;
import dev.rowan.codegen.model.Names;
import dev.rowan.type.SqlType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Notices two Java enums that would be one SQL type, as {@code Sale.Status} and {@code Ticket.Status} are by default. */
final class EnumNames {
    private final Map<List<Optional<String>>, JavaType.JavaEnum> bySqlName = new HashMap<>();

    /** It only warns, since engines that keep an enum in its column never see the name. */
    void claim(JavaType type, Site site, Element position) {
        if (!(type.leaf() instanceof JavaType.JavaEnum javaEnum)) {
            return;
        }
        SqlType<?> stored = javaEnum.stored();
        JavaType.JavaEnum earlier = bySqlName.putIfAbsent(List.of(stored.schema(), stored.name()), javaEnum);
        if (earlier != null && !earlier.stored().labels().equals(stored.labels())) {
            String qualified = Names.snake(String.join("", javaEnum.name().simpleNames()));
            site.warning(
                    position,
                    javaEnum.name() + " and " + earlier.name() + " are both the SQL type \""
                            + stored.name().orElse("")
                            + "\", but have different labels, so PostgreSQL cannot hold both. Give one a name of its own, as in @SqlEnum(\""
                            + qualified + "\").");
        }
    }
}
