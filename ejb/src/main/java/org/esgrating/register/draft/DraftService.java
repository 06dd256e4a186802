package org.esgrating.register.draft;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Sql;

/** The caller's own drafts. Another account's draft does not exist, as far as the caller can tell. */
@Stateless
@RolesAllowed(Roles.ANALYST)
public class DraftService {

    static final int MOST_DRAFTS = 200;
    static final int LONGEST_DRAFT = 500_000;

    private static final int LONGEST_NAME = 500;
    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");
    private static final String SELECT = "select id, methodology, profile, name, saved_at from draft where account = ?";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Caller caller;

    /**
     * Keeps the fields as they were typed, in place of what the draft held before.
     *
     * @param id a UUID of the caller's choosing, so that saving twice makes one draft
     */
    public void save(String id, String methodology, String profile, String name, Map<String, String> fields) {
        JsonObjectBuilder object = Json.createObjectBuilder();
        fields.forEach(object::add);
        String json = object.build().toString();
        Refusal.ifAny(UserText.check("name", name, LONGEST_NAME).stream().toList());
        if (json.length() > LONGEST_DRAFT) {
            throw overLimit(Text.of(
                    "В черновике %s {знак|знака|знаков}; допускается не более %s.",
                    "The draft has %s {character|characters}; at most %s are allowed.", json.length(), LONGEST_DRAFT));
        }
        if (Sql.number(em, "select count(*) from draft where account = ? and id <> ?", caller.name(), checked(id))
                >= MOST_DRAFTS) {
            throw overLimit(Text.of(
                    "Можно хранить не более %s {черновика|черновиков|черновиков}; удалите ненужные.",
                    "At most %s {draft|drafts} can be kept; delete some that you no longer need.", MOST_DRAFTS));
        }
        Sql.update(em, """
                insert into draft (account, id, methodology, profile, name, fields) values (?, ?, ?, ?, ?, ?)
                on conflict (account, id) do update
                set methodology = excluded.methodology, profile = excluded.profile, name = excluded.name,
                    fields = excluded.fields, saved_at = now()""", caller.name(), id, methodology, profile, name, json);
    }

    /** The latest first. */
    public List<AnswerDraft> list() {
        return Sql.rows(em, SELECT + " order by saved_at desc", caller.name()).stream()
                .map(DraftService::draft)
                .toList();
    }

    public AnswerDraft get(String id) {
        return draft(Sql.first(em, SELECT + " and id = ?", caller.name(), checked(id))
                .orElseThrow(() -> notFound(id)));
    }

    /** What was given to {@link #save}. */
    public Map<String, String> fields(String id) {
        String json = Sql.first(em, "select fields from draft where account = ? and id = ?", caller.name(), checked(id))
                .orElseThrow(() -> notFound(id))
                .text("fields");
        Map<String, String> fields = new LinkedHashMap<>();
        try (JsonReader reader = Json.createReader(new StringReader(json))) {
            reader.readObject().forEach((field, text) -> fields.put(field, ((JsonString) text).getString()));
        }
        return fields;
    }

    /** Deletes it, if it is still there. */
    public void discard(String id) {
        Sql.update(em, "delete from draft where account = ? and id = ?", caller.name(), checked(id));
    }

    private static AnswerDraft draft(Sql.Row row) {
        return new AnswerDraft(
                row.text("id"),
                row.text("methodology"),
                row.text("profile"),
                row.text("name"),
                row.instant("saved_at"));
    }

    private static String checked(String id) {
        if (!ID.matcher(id).matches()) {
            throw notFound(id);
        }
        return id;
    }

    private static Refusal notFound(String id) {
        return new Refusal(
                Refusal.Kind.NOT_FOUND,
                "draft",
                "unknown-draft",
                Text.of("У вас нет черновика № %s.", "You have no draft %s.", Text.quoted(id)));
    }

    private static Refusal overLimit(Text message) {
        return new Refusal(Refusal.Kind.TOO_LARGE, "draft", Codes.OVER_LIMIT, message);
    }
}
