package org.esgrating.register.proposal;

import java.util.List;

/** Part of a list, with the length of the whole. */
public record Slice<T>(List<T> items, long total) {

    public static <T> Slice<T> empty() {
        return new Slice<>(List.of(), 0);
    }
}
