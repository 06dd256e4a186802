package org.esgrating.register.watchlist;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.spi.JsonProvider;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.Publisher;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.portfolio.Standing;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Turns rows of the log into what a bank is told. It needs no caller, and gives only what every account may see. */
@ApplicationScoped
public class ChangeReader {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final int MOST_KEYS = 100;
    private static final Text EXPIRING = new Text("срок действия истекает", "about to expire");
    private static final Text BORROWER_CHANGED =
            new Text("по идентификатору теперь выдаются другие рейтинги", "the identifier now gives other ratings");

    private static final String ROWS = """
            select c.id as change_id, cast(stamp as text) as stamp, c.kind as change_kind, action_id, valid_until,
                   recorded_at, e.id, e.kind, e.name,
                   (select string_agg(code, ' ' order by code) from change_code where change_id = c.id) as codes
            from unnest(cast(? as bigint[])) with ordinality wanted (id, number)
                join register_change c on c.id = wanted.id join entity e on e.id = c.entity_id
            order by number""";

    // All rows of one approval share their time, so this is the rating before the whole approval.
    private static final String PREVIOUS =
            "select x.id, before.* from rating_action x, lateral (select " + RatingSql.STATE
                    + " from actions_in_force(x.recorded_at - interval '1 microsecond') a"
                    + " where a.entity_id = x.entity_id and a.methodology = x.methodology"
                    + " order by a.action_date desc, a.ordinal desc limit 1) before where x.id = any (cast(? as bigint[]))";

    private static final String CONCERNED = """
            select change_id, p.* from unnest(cast(? as bigint[])) wanted (change_id), lateral (
                select count(*) as count, cast(coalesce(sum(exposure), 0) as text) as exposure,
                       cast(to_json(coalesce((array_agg(key order by place) filter (where key is not null))[1:%d], '{}')) as text) as keys
                from watchlist_position
                where watchlist_id = ? and code = any (array(select code from change_code c where c.change_id = wanted.change_id))) p""".formatted(MOST_KEYS);

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Publisher publisher;

    /**
     * The changes with these ids, in their order.
     *
     * @param watchlist whose positions to give with each; null for none
     */
    public List<Change> read(List<Long> ids, @Nullable Long watchlist) {
        if (ids.isEmpty()) {
            return List.of();
        }
        List<Sql.Row> rows = Sql.rows(em, ROWS, Sql.array(ids));
        List<Long> actionIds = rows.stream()
                .flatMap(row -> Stream.ofNullable(row.optionalNumber("action_id")))
                .distinct()
                .toList();
        Map<Long, PublishedAction> actions = publisher.unsigned(actionIds).stream()
                .collect(Collectors.toMap(PublishedAction::id, Function.identity()));
        Map<Long, RatingState> previous = Sql.rows(em, PREVIOUS, Sql.array(actionIds)).stream()
                .collect(Collectors.toMap(row -> row.number("id"), RatingSql::state));
        Map<Long, Sql.Row> concerned = watchlist == null
                ? Map.of()
                : Sql.rows(em, CONCERNED, Sql.array(ids), watchlist).stream()
                        .collect(Collectors.toMap(row -> row.number("change_id"), Function.identity()));
        return rows.stream()
                .map(row -> {
                    Long action = row.optionalNumber("action_id");
                    return change(
                            row, actions.get(action), previous.get(action), concerned.get(row.number("change_id")));
                })
                .toList();
    }

    private static Change change(
            Sql.Row row,
            @Nullable PublishedAction action,
            @Nullable RatingState previous,
            Sql.@Nullable Row positions) {
        String type = row.text("change_kind");
        Text label = BORROWER_CHANGED;
        Change.RatingChange rating = null;
        if (action != null && type.equals("expiring")) {
            label = EXPIRING;
            rating = rating(action, row.date("valid_until"), null, action.state(), null);
        } else if (action != null) {
            RatingState state = action.state();
            boolean expired = action.type() == ActionType.WITHDRAWN
                    && state != null
                    && state.withdrawalGround() == Ground.EXPIRED;
            Coded what = expired ? Standing.EXPIRED : action.type();
            type = what.id();
            label = what.label();
            rating = rating(action, action.date(), previous, action.current(), reason(action));
        }
        String codes = row.optionalText("codes");
        return new Change(
                row.text("stamp"),
                Cursors.of(row.number("change_id"), row.text("stamp")),
                type,
                label,
                row.instant("recorded_at"),
                Entities.Brief.of(row),
                codes == null ? List.of() : List.of(codes.split(" ")),
                rating,
                positions == null
                        ? null
                        : new Exposure((int) positions.number("count"), new BigDecimal(positions.text("exposure"))),
                positions == null ? List.of() : keys(positions.text("keys")));
    }

    private static Change.RatingChange rating(
            PublishedAction action,
            LocalDate date,
            @Nullable RatingState previous,
            @Nullable RatingState current,
            @Nullable Text reason) {
        return new Change.RatingChange(
                action.methodology(),
                action.id(),
                date,
                previous,
                current,
                reason,
                requireNonNull(action.disclaimer()),
                action.qualifications());
    }

    private static @Nullable Text reason(PublishedAction action) {
        PublishedAction.Correction correction = action.correction();
        if (correction != null) {
            return correction.reason();
        }
        return action.reason() == null ? null : Text.same(action.reason());
    }

    private static List<String> keys(String json) {
        try (JsonReader reader = JSON.createReader(new StringReader(json))) {
            return reader.readArray().getValuesAs(JsonString::getString);
        }
    }
}
