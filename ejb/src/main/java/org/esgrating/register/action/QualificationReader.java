package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.esgrating.register.rating.Editions;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.Qualifier;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.jspecify.annotations.Nullable;

/** Gives the {@link Qualifications} of a page of actions or ratings, with one query at most. It checks no roles. */
@ApplicationScoped
public class QualificationReader {
    private static final Logger LOG = Logger.getLogger(QualificationReader.class.getName());
    private static final int MOST_KEPT = 20_000;
    private static final Qualifications UNREADABLE = new Qualifications(
            null,
            List.of(),
            List.of(
                    new Warning(
                            "assessment",
                            "unreadable",
                            new Text(
                                    "Не удалось пересчитать оценку, на которой основан уровень. Нужна проверка целостности реестра.",
                                    "The assessment behind the grade could not be scored again. The register's integrity should be checked."))));

    /** A proposal or a row's hash. Neither changes, nor does the history before it, so nothing kept goes out of date. */
    private record Key(String source, @Nullable LocalDate day) {}

    private record RatingId(long entityId, String methodology) {}

    private final Map<Key, Qualifications> kept = new ConcurrentHashMap<>();

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    EditionArchive editions;

    /** Of a proposal's entry, against the history that it was proposed on, which is read only if it is needed. */
    public Qualifications ofProposal(long id, String methodology, Entry entry, Supplier<History> basis) {
        return keeping(
                new Key("proposal " + id, null),
                () -> new Qualifier(basis.get(), editions.of(methodology)).ofAction(entry));
    }

    /** By the id of each action, as the register stood when it was recorded. */
    Map<Long, Qualifications> ofActions(List<ActionRow> rows) {
        Map<Long, Qualifications> found = new HashMap<>();
        List<ActionRow> unknown = new ArrayList<>();
        for (ActionRow row : rows) {
            Optional.ofNullable(kept.get(key(row, null)))
                    .ifPresentOrElse(known -> found.put(row.id(), known), () -> unknown.add(row));
        }
        Map<RatingId, List<ActionRow>> stored =
                rowsOf(unknown.stream().map(ActionRow::entityId).toList());
        Map<RatingId, History> histories = new HashMap<>();
        for (ActionRow row : unknown) {
            found.put(row.id(), keeping(key(row, null), () -> {
                History past = histories
                        .computeIfAbsent(ratingOf(row), id -> history(stored.getOrDefault(id, List.of())))
                        .through(row.id());
                return new Qualifier(past, editions.of(row.methodology()))
                        .ofAction(past.action(row.id()).orElseThrow().entry());
            }));
        }
        return found;
    }

    /** Of each rating on its day, as was known at a time or is now. */
    Map<PublishedRating, Qualifications> ofRatings(List<PublishedRating> ratings, @Nullable Instant knownAt) {
        Map<RatingId, List<ActionRow>> stored =
                rowsOf(ratings.stream().map(PublishedRating::entityId).toList());
        Map<PublishedRating, Qualifications> found = new HashMap<>();
        Map<String, Editions> archives = new HashMap<>();
        for (PublishedRating rating : ratings) {
            List<ActionRow> known =
                    stored.getOrDefault(new RatingId(rating.entityId(), rating.methodology()), List.of()).stream()
                            .filter(row -> knownAt == null
                                    || !row.asHead().recordedAt().isAfter(knownAt))
                            .toList();
            found.put(
                    rating,
                    known.isEmpty()
                            ? UNREADABLE
                            : keeping(
                                    key(known.get(known.size() - 1), rating.asOf()),
                                    () -> new Qualifier(
                                                    history(known),
                                                    archives.computeIfAbsent(rating.methodology(), editions::of))
                                            .ofRating(rating.asOf())));
        }
        return found;
    }

    private Qualifications keeping(Key key, Supplier<Qualifications> work) {
        Qualifications known = kept.get(key);
        if (known != null) {
            return known;
        }
        try {
            known = work.get();
        } catch (RuntimeException failure) {
            if (failure instanceof PersistenceException) {
                throw failure;
            }
            // One row that was tampered with must not close the feed to every reader.
            LOG.log(Level.WARNING, "A stored assessment could not be scored again", failure);
            return UNREADABLE;
        }
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        kept.put(key, known);
        return known;
    }

    private Map<RatingId, List<ActionRow>> rowsOf(List<Long> entityIds) {
        if (entityIds.isEmpty()) {
            return Map.of();
        }
        return em
                .createQuery("select a from ActionRow a where a.entityId in ?1 order by a.id", ActionRow.class)
                .setParameter(1, entityIds.stream().distinct().toList())
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(QualificationReader::ratingOf));
    }

    private static History history(List<ActionRow> rows) {
        return new History(rows.stream().map(ActionRow::toAction).toList());
    }

    private static RatingId ratingOf(ActionRow row) {
        return new RatingId(row.entityId(), row.methodology());
    }

    private static Key key(ActionRow row, @Nullable LocalDate day) {
        return new Key(row.asHead().hash(), day);
    }
}
