package org.esgrating.web.api.entity;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.register.entity.Scheme;
import org.esgrating.web.request.Field;
import org.jspecify.annotations.Nullable;

/** Reads entities and their identifiers. */
public final class EntityRequests {

    private static final List<String> FIELDS = List.of("kind", "name", "otherNames", "industry", "parent");

    private EntityRequests() {}

    /** These names, and then those of the identifiers. */
    public static String[] withIdentifiers(String... names) {
        return Stream.concat(Stream.of(names), Stream.of(Scheme.values()).map(Scheme::id))
                .toArray(String[]::new);
    }

    /** The identifiers that an object has, each under its scheme's name. */
    public static Map<Scheme, String> identifiers(Field holder) {
        Map<Scheme, String> identifiers = new EnumMap<>(Scheme.class);
        for (Scheme scheme : Scheme.values()) {
            String written = holder.get(scheme.id()).text();
            if (written != null) {
                identifiers.put(scheme, written);
            }
        }
        return identifiers;
    }

    public static @Nullable EntityKind kind(Field kind) {
        return kind.choice(List.of(EntityKind.values()), EntityKind::id);
    }

    /** An entity, which may also have the other fields named; the caller reads those. */
    static EntityDraft draft(Field entity, String... otherFields) {
        entity.allow(Stream.concat(FIELDS.stream(), Stream.of(withIdentifiers(otherFields)))
                .toList());
        return new EntityDraft(
                entity.get("kind").text(),
                entity.get("name").text(),
                entity.get("otherNames").list(Field::text),
                identifiers(entity),
                entity.get("industry").text(),
                entity.get("parent").whole(1, Long.MAX_VALUE));
    }

    static ImportRow row(Field entity) {
        return new ImportRow(
                entity.path(),
                draft(entity, "parentIdentifier"),
                entity.get("parentIdentifier").text());
    }
}
