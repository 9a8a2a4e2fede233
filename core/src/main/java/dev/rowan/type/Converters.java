package dev.rowan.type;

import dev.rowan.error.RowanException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The converters behind the built-in types. They are classes, not lambdas, to keep start-up short. */
final class Converters {
    private Converters() {}

    static final class UtcOffset implements Converter<OffsetDateTime, Instant> {
        @Override
        public Instant toStored(OffsetDateTime value) {
            return value.toInstant();
        }

        @Override
        public OffsetDateTime fromStored(Instant stored) {
            return stored.atOffset(ZoneOffset.UTC);
        }
    }

    static final class EnumLabels<E extends Enum<E>> implements Converter<E, String> {
        private final Map<E, String> labels;
        private final Map<String, E> constants = new HashMap<>();

        EnumLabels(Class<E> javaType, List<E> all, List<String> labelsInOrder) {
            if (all.size() != labelsInOrder.size()) {
                throw new RowanException(javaType.getSimpleName() + " has " + all.size() + " constants but "
                        + labelsInOrder.size() + " labels. Give one label for each constant, in order.");
            }
            labels = new EnumMap<>(javaType);
            for (int i = 0; i < all.size(); i++) {
                labels.put(all.get(i), labelsInOrder.get(i));
                constants.put(labelsInOrder.get(i), all.get(i));
            }
        }

        /** All the enum's constants, in the order of their names. */
        static <E extends Enum<E>> List<E> constantsNamed(Class<E> javaType, List<String> names) {
            Set<String> declared = new LinkedHashSet<>();
            for (E constant : javaType.getEnumConstants()) {
                declared.add(constant.name());
            }
            if (declared.size() != names.size() || !declared.equals(new HashSet<>(names))) {
                throw new RowanException(
                        javaType.getSimpleName() + " has the constants " + declared + ", but its labels are for "
                                + names + ". If the enum has changed, compile the tables that use it again.");
            }
            List<E> constants = new ArrayList<>();
            for (String name : names) {
                constants.add(Enum.valueOf(javaType, name));
            }
            return constants;
        }

        @Override
        public String toStored(E value) {
            return Objects.requireNonNull(labels.get(value));
        }

        @Override
        public E fromStored(String label) {
            E constant = constants.get(label);
            if (constant == null) {
                throw new RowanException("the label \"" + label + "\" is not one of " + labels.values()
                        + ". Add it to the enum, or correct the row.");
            }
            return constant;
        }
    }

    static final class Elements<E> implements Converter<List<E>, Object> {
        private final SqlType<E> element;

        Elements(SqlType<E> element) {
            this.element = element;
        }

        @Override
        public Object toStored(List<E> values) {
            List<Object> stored = new ArrayList<>(values.size());
            for (E value : values) {
                stored.add(element.toStored(presentElement(value)));
            }
            return Collections.unmodifiableList(stored);
        }

        @Override
        public List<E> fromStored(Object stored) {
            List<E> values = new ArrayList<>();
            for (Object value : (List<?>) stored) {
                values.add(element.fromStored(presentElement(value)));
            }
            return Collections.unmodifiableList(values);
        }
    }

    static <V> V presentElement(@Nullable V value) {
        if (value == null) {
            throw new RowanException(
                    "an array holds a null element, which Rowan does not map. Remove it from the array.");
        }
        return value;
    }

    static final class Chain<T, S> implements Converter<T, Object> {
        private final Converter<T, S> first;
        private final SqlType<S> rest;

        Chain(Converter<T, S> first, SqlType<S> rest) {
            this.first = first;
            this.rest = rest;
        }

        @Override
        public Object toStored(T value) {
            return rest.toStored(present(first.toStored(value)));
        }

        @Override
        public T fromStored(Object stored) {
            return present(first.fromStored(rest.fromStored(stored)));
        }

        private <V> V present(@Nullable V converted) {
            if (converted == null) {
                throw new RowanException(
                        "The converter " + first.getClass().getName() + " returned null. Return a value, or throw.");
            }
            return converted;
        }
    }
}
