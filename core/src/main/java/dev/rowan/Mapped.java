package dev.rowan;

import dev.rowan.type.RowReader;
import java.util.List;

/** A selection that generated code reads. */
final class Mapped<R> extends Composite<R> {
    private final Mapper<R> mapper;

    Mapped(List<Selection<?>> parts, Mapper<R> mapper) {
        super(List.copyOf(parts));
        this.mapper = mapper;
    }

    @Override
    public R read(RowReader row, int at) {
        return mapper.map(row, at);
    }

    boolean hasMapperOf(Mapped<?> other) {
        return mapper == other.mapper;
    }
}
