package org.esgrating.web.pages.table;

import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An invented table of {@code examples/}, and the choice that it needs. */
record Example(String fileName, @Nullable String choice) {

    private static final Map<String, Example> BY_KIND = Map.of(
            "bik", new Example("bik-regions.csv", null),
            "forbes", new Example("forbes-cohort.csv", null),
            "infragreen", new Example("infragreen-results.csv", "2023"),
            "portfolio", new Example("portfolio.csv", "bik"));

    static Optional<Example> of(Kind kind) {
        return Optional.ofNullable(BY_KIND.get(kind.id()));
    }

    InputStream open() {
        return Objects.requireNonNull(Example.class.getResourceAsStream("/examples/" + fileName));
    }
}
