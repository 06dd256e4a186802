package org.esgrating.register.entity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;
import org.jspecify.annotations.Nullable;

/** What the journal says of changes to entities. */
final class EntityEvents {

    private static final String NONE = "—";

    private EntityEvents() {}

    static NewEvent about(EventType type, long entity) {
        return type.about("entity", entity).entity(entity);
    }

    static NewEvent created(Entity entity) {
        NewEvent event = about(EventType.ENTITY_CREATED, entity.id());
        fields(entity).forEach((field, value) -> event.with(field, value.equals(NONE) ? null : value));
        return event;
    }

    /** Each field that changed, as "before → after". */
    static NewEvent amended(Entity before, Entity after) {
        NewEvent event = about(EventType.ENTITY_AMENDED, after.id()).with("version", after.version());
        Map<String, String> was = fields(before);
        fields(after)
                .forEach((field, now) ->
                        event.with(field, now.equals(was.get(field)) ? null : change(was.get(field), now)));
        return event;
    }

    static NewEvent imported(long importId, List<Long> ids) {
        return EventType.ENTITIES_IMPORTED
                .about("entity-import", importId)
                .with("count", ids.size())
                .with("first", ids.get(0))
                .with("last", ids.get(ids.size() - 1));
    }

    static NewEvent confirmed(long entity, List<IdentifierChange> changes) {
        NewEvent event = about(EventType.IDENTIFIERS_CONFIRMED, entity);
        changes.forEach(each -> event.with(each.scheme().id(), change(each.confirmed(), each.present())));
        return event;
    }

    private static String change(@Nullable String before, @Nullable String after) {
        return Objects.toString(before, NONE) + " → " + Objects.toString(after, NONE);
    }

    private static Map<String, String> fields(Entity entity) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("kind", entity.kind().id());
        fields.put("name", entity.name());
        fields.put("otherNames", entity.otherNames().isEmpty() ? NONE : String.join("; ", entity.otherNames()));
        for (Scheme scheme : Scheme.values()) {
            fields.put(scheme.id(), entity.identifiers().getOrDefault(scheme, NONE));
        }
        fields.put("industry", Objects.toString(entity.industry(), NONE));
        fields.put("parent", Objects.toString(entity.parentId(), NONE));
        return fields;
    }
}
