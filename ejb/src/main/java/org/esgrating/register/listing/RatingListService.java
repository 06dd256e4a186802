package org.esgrating.register.listing;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.esgrating.access.Roles;
import org.esgrating.capacity.Footprint;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.Publisher;
import org.esgrating.register.entity.PublishedEntities;
import org.esgrating.register.entity.PublishedEntity;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Lists the published ratings, as they are known now: corrections apply to the past. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class RatingListService {
    public static final int MOST_IN_A_FILE = 10_000;

    private static final int LONGEST_GRADE = 100;

    /** How many ratings one page may try its filter on. */
    int mostTried = 10_000;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Publisher publisher;

    @Inject
    PublishedEntities entities;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    /**
     * One page. Where the filter passes few of many ratings, it may be short or empty and still have a next one.
     *
     * @param after the last page's {@code next}; null for the first
     */
    public RatingList page(RatingFilter filter, @Nullable String after, @Nullable Integer limit) {
        int size = Limits.pageSize("after", 0, limit);
        RatingScan scan = scan(filter);
        RatingScan.Found found = scan.after(em, Cursor.read(after), size);
        return list(scan, complete(found.ratings()), found.next());
    }

    /** As {@link #page}, but it reads on until it has so many or there are no more, as a person or a file needs. */
    public RatingList filled(RatingFilter filter, @Nullable String after, int size) {
        RatingScan scan = scan(filter);
        int wanted = Math.min(size, MOST_IN_A_FILE);
        List<ListedRating> ratings = new ArrayList<>();
        Cursor next = Cursor.read(after);
        while (next != null && ratings.size() < wanted) {
            RatingScan.Found found = scan.after(em, next, Math.min(wanted - ratings.size(), Limits.MOST));
            ratings.addAll(complete(found.ratings()));
            next = found.next();
            // The actions that were read hold their answers, which a long list has no room for.
            em.clear();
        }
        return list(scan, ratings, next);
    }

    /**
     * The list as a file.
     *
     * @param limit if null, {@link #MOST_IN_A_FILE}
     */
    public RatingList forFile(RatingFilter filter, @Nullable String after, @Nullable Integer limit) {
        Footprint.TABLE.claim(1);
        return filled(filter, after, limit == null ? MOST_IN_A_FILE : Limits.pageSize("after", 0, limit));
    }

    /** The grades of one methodology, or of all for null, best first. */
    public List<String> grades(@Nullable String methodology) {
        return catalog.list().stream()
                .filter(about -> about.kind() == About.Kind.SCORECARD)
                .filter(about -> methodology == null || about.id().equals(methodology))
                .flatMap(about -> about.grades().stream())
                .map(Grade::id)
                .distinct()
                .toList();
    }

    /** The first 200 of the register's industries, to suggest. Each is one step in an index, however many entities have it. */
    public List<String> industries() {
        String sql = """
                with recursive found (industry) as (
                    select min(industry) from entity
                    union all
                    select (select min(industry) from entity where industry > found.industry) from found where industry is not null)
                select industry from found where industry is not null limit 200""";
        return Sql.rows(em, sql).stream().map(row -> row.text("industry")).toList();
    }

    private static RatingList list(RatingScan scan, List<ListedRating> ratings, @Nullable Cursor next) {
        return new RatingList(scan.day(), ratings, next == null ? null : next.written());
    }

    private List<ListedRating> complete(List<PublishedRating> bare) {
        Map<Long, PublishedEntity> rated =
                entities.of(bare.stream().map(PublishedRating::entityId).toList());
        return publisher.qualify(bare).stream()
                .map(rating -> new ListedRating(
                        requireNonNull(rated.get(rating.entityId())),
                        rating.methodology(),
                        rating.state(),
                        rating.actionId(),
                        rating.actionDate(),
                        requireNonNull(rating.disclaimer()),
                        requireNonNull(rating.qualifications())))
                .toList();
    }

    private RatingScan scan(RatingFilter filter) {
        filter.scope().check(catalog);
        List<Fault> faults = new ArrayList<>();
        unknownGrade("grade", filter.grade(), filter.scope()).ifPresent(faults::add);
        unknownGrade("wasGrade", filter.wasGrade(), filter.scope()).ifPresent(faults::add);
        if ((filter.wasGrade() == null) != (filter.wasOn() == null)) {
            faults.add(Fault.required(filter.wasOn() == null ? "wasOn" : "wasGrade"));
        }
        Refusal.ifAny(faults);
        LocalDate day = Objects.requireNonNullElseGet(filter.asOf(), clock::today);
        return new RatingScan(filter, day, day.isBefore(clock.today()), mostTried);
    }

    /** A mistyped grade must not read as "nobody has it". One that only an earlier edition had is known by its use. */
    private Optional<Fault> unknownGrade(String field, @Nullable String grade, RatingScope scope) {
        List<String> known = grades(scope.methodology());
        if (grade == null || known.contains(grade)) {
            return Optional.empty();
        }
        return UserText.check(field, grade, LONGEST_GRADE)
                .or(() -> Sql.first(
                                        em,
                                        "select 1 from rating_action where grade = ? and methodology = coalesce(?, methodology) limit 1",
                                        grade,
                                        scope.methodology())
                                .isPresent()
                        ? Optional.empty()
                        : Optional.of(LifecycleFaults.unknownOption(field, grade, known)));
    }
}
