package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.EditionCache;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Editions;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edition of a stored assessment. Each one's text is kept in the database, because a later release of the
 * product may ship a definition that differs, if only by a label.
 */
@ApplicationScoped
public class EditionArchive {

    private final Map<String, Edition> compiled = new ConcurrentHashMap<>();

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Catalog catalog;

    @Inject
    EditionCache cache;

    @Inject
    ApprovedEditions approved;

    @Inject
    BusinessClock clock;

    /** The ids of the methodologies that give ratings, as against rankings. */
    public List<String> methodologies() {
        return catalog.list().stream()
                .filter(about -> about.kind() == About.Kind.SCORECARD)
                .map(About::id)
                .toList();
    }

    /** The fault of a request's field that does not name one of the {@link #methodologies}. */
    public Optional<Fault> faultOf(@Nullable String methodology) {
        if (methodology == null) {
            return Optional.of(Fault.required("methodology"));
        }
        if (catalog.find(methodology).isEmpty()) {
            approved.refresh();
        }
        List<String> known = methodologies();
        return known.contains(methodology)
                ? Optional.empty()
                : Optional.of(LifecycleFaults.unknownOption("methodology", methodology, known));
    }

    /**
     * The editions of a methodology.
     *
     * @throws Refusal if it is unknown, or gives no ratings
     */
    public Editions of(String methodology) {
        ScorecardMethod method = catalog.scorecard(methodology).method();
        return new Editions() {
            @Override
            public Edition inForce(LocalDate date) {
                // Another node may have approved one a moment ago.
                approved.refresh();
                return cache.inForce(method, date);
            }

            @Override
            public Edition withHash(String hash) {
                return cache.withHash(method, hash).orElseGet(() -> archived(method, hash));
            }
        };
    }

    /** Scores a stored assessment again, under its own edition. */
    public ScoreResult recompute(String methodology, Assessment assessment, boolean withTrace) {
        return of(methodology)
                .withHash(assessment.editionHash())
                .score(assessment.request(), assessment.asOf(), withTrace);
    }

    /**
     * Keeps the text of a new assessment's edition, unless it is kept already.
     *
     * @throws Refusal if the methodology is an operator's own, and its first day has not come
     */
    public void keep(String methodology, Assessment assessment) {
        cache.firstDay(catalog.scorecard(methodology).method())
                .filter(clock.today()::isBefore)
                .ifPresent(day -> {
                    Text message = Text.of(
                            "Методология %s вступает в силу %s; до этого дня возможен только пробный расчёт.",
                            "The methodology %s takes effect on %s; until then it gives only trial scores.",
                            methodology,
                            day);
                    throw new Refusal(Refusal.Kind.CONFLICT, "methodology", "not-in-force", message);
                });
        String hash = assessment.editionHash();
        if (Sql.number(em, "select count(*) from used_edition where hash = ?", hash) == 0) {
            Sql.update(
                    em,
                    "insert into used_edition (hash, methodology, definition) values (?, ?, ?) on conflict do nothing",
                    hash,
                    methodology,
                    of(methodology).withHash(hash).definition());
        }
    }

    private Edition archived(ScorecardMethod method, String hash) {
        return compiled.computeIfAbsent(
                hash,
                absent -> Sql.first(em, "select definition from used_edition where hash = ?", hash)
                        .map(row -> method.compile(row.text("definition")))
                        .filter(edition -> edition.about().hash().equals(hash))
                        .orElseThrow(() -> new IllegalStateException("No edition has the hash " + hash)));
    }
}
