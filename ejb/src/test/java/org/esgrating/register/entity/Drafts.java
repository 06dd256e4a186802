package org.esgrating.register.entity;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Invented entities. */
public final class Drafts {

    private static final int[] INN_WEIGHTS = {2, 4, 10, 3, 5, 9, 4, 6, 8};

    private Drafts() {}

    /** A valid INN of the region 00, which does not exist. */
    public static String inn(int serial) {
        String stem = "%09d".formatted(serial);
        return stem
                + IntStream.range(0, 9)
                                .map(i -> INN_WEIGHTS[i] * (stem.charAt(i) - '0'))
                                .sum()
                        % 11
                        % 10;
    }

    public static EntityDraft company(String name, String inn, String... otherNames) {
        return new EntityDraft(
                "company", name, List.of(otherNames), inn == null ? Map.of() : Map.of(Scheme.INN, inn), null, null);
    }

    public static EntityDraft place(String kind, String name, String oktmo, Long parent) {
        return new EntityDraft(
                kind, name, List.of(), oktmo == null ? Map.of() : Map.of(Scheme.OKTMO, oktmo), null, parent);
    }
}
