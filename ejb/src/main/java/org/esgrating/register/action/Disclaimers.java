package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.methodology.Catalog;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Finds what must be shown with a grade: the small print of the edition that its answers were scored under. */
@ApplicationScoped
public class Disclaimers {

    // An action that scored nothing rests on the last one before it that did.
    private static final String EDITIONS = """
            select x.id, x.methodology, coalesce(x.edition_hash, (
                select a.edition_hash from actions_in_force(coalesce(cast(? as timestamptz), x.recorded_at)) a
                where a.entity_id = x.entity_id and a.methodology = x.methodology and a.edition_hash is not null
                    and (a.action_date, a.ordinal) <= (x.action_date, x.ordinal)
                order by a.action_date desc, a.ordinal desc limit 1)) as edition_hash
            from rating_action x where x.id = any (cast(? as bigint[]))""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    EditionArchive editions;

    @Inject
    Catalog catalog;

    /** By the id of each action, as things stood when it was recorded. */
    Map<Long, Text> ofActions(List<Long> ids) {
        return byAction(null, ids);
    }

    /** By the id of each rating's latest action, as things were known at a time, or are now. */
    Map<Long, Text> ofRatings(List<PublishedRating> ratings, @Nullable Instant knownAt) {
        return byAction(knownAt == null ? "infinity" : knownAt.toString(), actions(ratings));
    }

    /**
     * One text for many ratings of a methodology, with every caveat that any of them has. With none, the edition's.
     *
     * @param hashes of the editions that they were assessed under
     */
    public Text ofAll(About edition, Set<String> hashes) {
        if (hashes.isEmpty()) {
            return edition.smallPrint();
        }
        Stream<Text> caveats = hashes.stream()
                .sorted()
                .flatMap(hash -> Stream.ofNullable(
                        editions.of(edition.id()).withHash(hash).about().caveat()));
        return Text.join(
                Text.same(" "),
                Stream.concat(Stream.of(edition.disclaimer()), caveats)
                        .distinct()
                        .toList());
    }

    private Map<Long, Text> byAction(@Nullable String knownAt, List<Long> ids) {
        Map<String, Text> byEdition = new HashMap<>();
        Map<Long, Text> found = new HashMap<>();
        for (Sql.Row row : Sql.rows(em, EDITIONS, knownAt, Sql.array(ids))) {
            String edition = row.text("methodology") + row.optionalText("edition_hash");
            found.put(
                    row.number("id"),
                    byEdition.computeIfAbsent(edition, first -> about(row).smallPrint()));
        }
        return found;
    }

    // The annulment of a first rating rests on no assessment.
    private About about(Sql.Row row) {
        String methodology = row.text("methodology");
        String hash = row.optionalText("edition_hash");
        return hash == null
                ? catalog.service(methodology).about()
                : editions.of(methodology).withHash(hash).about();
    }

    private static List<Long> actions(List<PublishedRating> ratings) {
        return ratings.stream().map(PublishedRating::actionId).toList();
    }
}
