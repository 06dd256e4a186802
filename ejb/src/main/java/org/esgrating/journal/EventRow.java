package org.esgrating.journal;

import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.spi.JsonProvider;
import jakarta.persistence.EntityManager;
import java.io.StringReader;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** A row of the journal. It is written once and never changed. */
record EventRow(ChainHead asHead, String previousHash, long hashFormat, Content content) implements Link {

    private static final int HASH_FORMAT = 1;
    private static final JsonProvider JSON = JsonProvider.provider();

    /** What the row says, apart from its place in the chain. */
    record Content(
            String type,
            String actor,
            @Nullable String credential,
            @Nullable Long keyId,
            @Nullable String issuedBy,
            String subjectKind,
            String subjectId,
            @Nullable Long entityId,
            String details) {}

    static EventRow after(ChainHead head, Instant now, NewEvent event, String actor, @Nullable Credential credential) {
        JsonObjectBuilder details = JSON.createObjectBuilder();
        event.details.forEach(details::add);
        Content content = new Content(
                event.type.id(),
                actor,
                credential == null ? null : credential.kind(),
                credential == null ? null : credential.keyId(),
                credential == null ? null : credential.issuedBy(),
                event.subjectKind,
                event.subjectId,
                event.entityId,
                details.build().toString());
        long id = head.id() + 1;
        Instant at = head.nextTime(now);
        return new EventRow(
                new ChainHead(id, digest(head.hash(), id, at, content), at), head.hash(), HASH_FORMAT, content);
    }

    static EventRow read(Sql.Row row) {
        return new EventRow(
                new ChainHead(row.number("id"), row.text("hash"), row.instant("recorded_at")),
                row.text("previous_hash"),
                row.number("hash_format"),
                new Content(
                        row.text("type"),
                        row.text("actor"),
                        row.optionalText("credential"),
                        row.optionalNumber("key_id"),
                        row.optionalText("issued_by"),
                        row.text("subject_kind"),
                        row.text("subject_id"),
                        row.optionalNumber("entity_id"),
                        row.text("details")));
    }

    void insert(EntityManager em) {
        Sql.update(
                em,
                """
                insert into event (id, recorded_at, hash, previous_hash, hash_format, type, actor, credential, key_id,
                                   issued_by, subject_kind, subject_id, entity_id, details)
                values (?, cast(? as timestamptz), ?, ?, ?, ?, ?, ?, cast(? as bigint), ?, ?, ?, cast(? as bigint), ?)
                """,
                asHead.id(),
                asHead.recordedAt(),
                asHead.hash(),
                previousHash,
                hashFormat,
                content.type,
                content.actor,
                content.credential,
                content.keyId,
                content.issuedBy,
                content.subjectKind,
                content.subjectId,
                content.entityId,
                content.details);
    }

    @Override
    public boolean matchesHash() {
        return hashFormat == HASH_FORMAT
                && digest(previousHash, asHead.id(), asHead.recordedAt(), content)
                        .equals(asHead.hash());
    }

    Event toEvent() {
        return new Event(
                asHead.id(),
                content.type,
                EventType.find(content.type).map(EventType::label).orElseGet(() -> Text.same(content.type)),
                asHead.recordedAt(),
                content.actor,
                content.credential == null ? null : new Credential(content.credential, content.keyId, content.issuedBy),
                content.subjectKind,
                content.subjectId,
                content.entityId,
                details(),
                asHead.hash());
    }

    private Map<String, String> details() {
        try (JsonReader reader = JSON.createReader(new StringReader(content.details))) {
            JsonObject stored = reader.readObject();
            Map<String, String> details = new LinkedHashMap<>();
            stored.forEach((name, value) -> details.put(name, stored.getString(name, value.toString())));
            return Collections.unmodifiableMap(details);
        } catch (JsonException tamperedWith) {
            // The journal must stay readable, and the integrity check names the row.
            return Map.of("unreadable", UserText.excerpt(content.details));
        }
    }

    /** Format 1. Its fields and their order are fixed for ever; a further field needs a further format. */
    private static String digest(String previousHash, long id, Instant at, Content content) {
        return Digest.of(
                HASH_FORMAT,
                previousHash,
                id,
                at,
                content.type,
                content.actor,
                content.credential,
                content.keyId,
                content.issuedBy,
                content.subjectKind,
                content.subjectId,
                content.entityId,
                content.details);
    }
}
