package org.esgrating.register.watchlist;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esgrating.access.Caller;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** Stores the caller's watchlists. Another account's is never found. It checks no roles. */
@ApplicationScoped
public class Watchlists {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final int ROWS_AT_ONCE = 5000;
    private static final String SELECT = "select id, name, positions, invalid, saved_at from watchlist where owner = ?";
    private static final String INSERT = """
            insert into watchlist_position (watchlist_id, place, key, scheme, identifier, code, exposure)
            select ?, p.* from json_to_recordset(cast(? as json))
                as p (place integer, key text, scheme text, identifier text, code text, exposure numeric)""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Caller caller;

    @Inject
    Cursors cursors;

    @Inject
    BusinessClock clock;

    /** @throws Refusal if the caller has no such watchlist */
    public Watchlist get(long id) {
        return view(row(id, ""), cursors.after(cursors.last()));
    }

    /** Keeps the watchlist from being replaced or deleted by another until the transaction ends. */
    public void lock(long id) {
        row(id, " for no key update");
    }

    /** Makes the caller's other transactions that add something wait, so that a count of what it has stays true. */
    public void lockOwner() {
        Sql.rows(em, "select id from account where name = ? for no key update", caller.name());
    }

    List<Watchlist> all() {
        String now = cursors.after(cursors.last());
        return Sql.rows(em, SELECT + " order by id", caller.name()).stream()
                .map(row -> view(row, now))
                .toList();
    }

    long addEmpty() {
        return Sql.number(
                em,
                "insert into watchlist (owner, name, positions, invalid, saved_at) values (?, '', 0, 0, now()) returning id",
                caller.name());
    }

    void fill(long id, String name, List<Position> positions) {
        Sql.update(em, "delete from watchlist_position where watchlist_id = ?", id);
        for (int from = 0; from < positions.size(); from += ROWS_AT_ONCE) {
            Sql.update(em, INSERT, id, json(positions, from, Math.min(from + ROWS_AT_ONCE, positions.size())));
        }
        Sql.update(
                em,
                "update watchlist w set name = ?, positions = ?, saved_at = cast(? as timestamptz), invalid ="
                        + " (select count(*) from watchlist_position where watchlist_id = w.id and code is null) where id = ?",
                name,
                positions.size(),
                clock.now(),
                id);
    }

    List<Position> positions(long id) {
        List<Position> positions = new ArrayList<>();
        Sql.each(
                em,
                "select key, scheme, identifier, cast(exposure as text) as exposure from watchlist_position"
                        + " where watchlist_id = cast(? as bigint) order by place",
                List.of(String.valueOf(id)),
                row -> positions.add(new Position(
                        row.optionalText("key"),
                        Coded.of(Scheme.values(), row.text("scheme")),
                        row.text("identifier"),
                        row.isNull("exposure") ? null : new BigDecimal(row.text("exposure")))));
        return positions;
    }

    void delete(long id) {
        Sql.update(em, "delete from watchlist where id = ?", id);
    }

    private Sql.Row row(long id, String lock) {
        return Sql.first(em, SELECT + " and id = ?" + lock, caller.name(), id).orElseThrow(() -> {
            Text message = Text.of(
                    "У этой учётной записи нет списка наблюдения № %s.", "This account has no watchlist %s.", id);
            return new Refusal(Refusal.Kind.NOT_FOUND, "watchlist", LifecycleFaults.NOT_FOUND, message);
        });
    }

    private static Watchlist view(Sql.Row row, String cursor) {
        return new Watchlist(
                row.number("id"),
                row.text("name"),
                (int) row.number("positions"),
                (int) row.number("invalid"),
                row.instant("saved_at"),
                cursor);
    }

    private static String json(List<Position> positions, int from, int to) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartArray();
            for (int place = from; place < to; place++) {
                Position position = positions.get(place);
                json.writeStartObject()
                        .write("place", place)
                        .write("scheme", position.scheme().id())
                        .write("identifier", UserText.excerpt(position.identifier()));
                position.scheme().read(position.identifier()).ifPresent(valid -> json.write("code", valid.code()));
                Optional.ofNullable(position.key()).ifPresent(key -> json.write("key", key));
                Optional.ofNullable(position.exposure()).ifPresent(sum -> json.write("exposure", sum));
                json.writeEnd();
            }
            json.writeEnd();
        }
        return text.toString();
    }
}
