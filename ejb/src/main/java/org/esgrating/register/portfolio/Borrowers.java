package org.esgrating.register.portfolio;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.EntityWarnings;
import org.esgrating.register.entity.Identifier;
import org.esgrating.register.entity.Owners;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a query over {@link Owners#ofRatings} and the ratings into one borrower for each identifier. */
final class Borrowers {

    private final List<? extends @Nullable Identifier> identifiers;
    private final LocalDate day;
    private final @Nullable Borrower[] holders;
    private final Map<Integer, Borrower> formerHolders = new HashMap<>();
    private final Map<Long, String> editionByAction = new HashMap<>();
    // One copy of each hash serves all its ratings.
    private final Map<String, String> hashes = new HashMap<>();

    Borrowers(List<? extends @Nullable Identifier> identifiers, LocalDate day) {
        this.identifiers = identifiers;
        this.day = day;
        this.holders = new Borrower[identifiers.size()];
    }

    void add(Sql.Row row) {
        int place = (int) row.number("place");
        String claim = row.text("claim");
        Borrower borrower = claim.equals("former") ? formerHolder(place, row) : holder(place, row);
        if (!claim.equals("unconfirmed") && borrower.entity().id() == row.number("id") && !row.isNull("methodology")) {
            borrower.ratings().add(rating(row));
            borrower.ratings().sort(Comparator.comparing(PublishedRating::methodology));
            String edition = row.optionalText("edition_hash");
            if (edition != null) {
                editionByAction.put(row.number("action_id"), hashes.computeIfAbsent(edition, first -> first));
            }
        }
    }

    /** The entity that has the identifier now, or else the one that it was taken from; null if there is neither. */
    @Nullable
    Borrower at(int place) {
        Borrower holder = holders[place];
        Borrower former = formerHolders.get(place);
        if (former == null) {
            return holder;
        }
        return holder == null
                ? former.with(EntityWarnings.former(identifier(place)))
                : holder.with(EntityWarnings.moved(identifier(place), former.entity()));
    }

    /** The hashes of the editions that these rows' ratings under a methodology were assessed under. */
    Set<String> editions(List<PortfolioRow> rows, String methodology) {
        Set<String> found = new HashSet<>();
        for (PortfolioRow row : rows) {
            for (PublishedRating rating : row.ratings()) {
                String edition = editionByAction.get(rating.actionId());
                if (edition != null && rating.methodology().equals(methodology)) {
                    found.add(edition);
                }
            }
        }
        return found;
    }

    private Borrower holder(int place, Sql.Row row) {
        Borrower holder = holders[place];
        if (holder == null) {
            holder = borrower(row);
            if (row.text("claim").equals("unconfirmed")) {
                holder = holder.with(EntityWarnings.unconfirmed(identifier(place)));
            }
            holders[place] = holder;
        }
        return holder;
    }

    // Of two that it was taken from, the later entity answers.
    private Borrower formerHolder(int place, Sql.Row row) {
        return formerHolders.merge(
                place,
                borrower(row),
                (kept, next) -> next.entity().id() > kept.entity().id() ? next : kept);
    }

    private Borrower borrower(Sql.Row row) {
        Borrower borrower = new Borrower(Entities.Brief.of(row), day, new ArrayList<>(1));
        long holder = row.number("holder_id");
        return holder == borrower.entity().id()
                ? borrower
                : borrower.with(EntityWarnings.duplicate(holder, borrower.entity()));
    }

    private PublishedRating rating(Sql.Row row) {
        return new PublishedRating(
                row.number("id"),
                row.text("methodology"),
                day,
                RatingSql.state(row).on(day),
                row.number("action_id"),
                row.date("action_date"));
    }

    private Identifier identifier(int place) {
        return requireNonNull(identifiers.get(place));
    }
}
