package org.esgrating.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query's conditions with their parameters. A filter that is not given adds none, so that the others can use indexes. */
public final class Conditions {
    private final List<String> parts = new ArrayList<>(List.of("true"));
    private final List<String> parameters = new ArrayList<>();

    /** Adds a condition, unless one of its parameters is null. They go as text, so it casts those of other types. */
    public Conditions and(String condition, @Nullable Object... values) {
        if (Stream.of(values).allMatch(Objects::nonNull)) {
            parts.add(condition);
            Stream.of(values).map(String::valueOf).forEach(parameters::add);
        }
        return this;
    }

    public String sql() {
        return String.join(" and ", parts);
    }

    public List<String> parameters() {
        return List.copyOf(parameters);
    }
}
