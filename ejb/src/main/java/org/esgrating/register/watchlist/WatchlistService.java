package org.esgrating.register.watchlist;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.access.Roles;
import org.esgrating.capacity.Footprint;
import org.esgrating.register.action.Limits;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.portfolio.PositionCheck;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.jspecify.annotations.Nullable;

/** An account's saved portfolios, and what has changed in them. No account sees another's, not even an admin. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class WatchlistService {
    static final int MOST_WATCHLISTS = 20;
    private static final int LONGEST_NAME = 200;

    @Inject
    Watchlists watchlists;

    @Inject
    PortfolioService portfolios;

    @Inject
    ChangeSearch search;

    @Inject
    ChangeReader reader;

    @Inject
    Cursors cursors;

    @Inject
    Idempotency idempotency;

    /**
     * Saves a new watchlist, or replaces the name and all the positions of one. Its cursors and webhooks stay good.
     * An identifier that is not valid, or that no entity has yet, is kept.
     *
     * @param id null for a new one
     */
    public Watchlist save(@Nullable Long id, String name, List<Position> positions, @Nullable String key) {
        check(name, positions);
        return watchlists.get(idempotency.once(key, "save-watchlist", Fingerprint.of(id, name, positions), () -> {
            long saved = id == null ? add() : id;
            watchlists.lock(saved);
            watchlists.fill(saved, name.strip(), positions);
            return saved;
        }));
    }

    /** Refuses what {@link #save} would find wrong with the name and the positions. */
    public void check(String name, List<Position> positions) {
        Faults faults = new Faults();
        if (name.isBlank()) {
            faults.add(Fault.required("name"));
        }
        UserText.check("name", name, LONGEST_NAME).ifPresent(faults::add);
        PositionCheck.check(positions, faults);
    }

    public List<Watchlist> list() {
        return watchlists.all();
    }

    public Watchlist get(long id) {
        return watchlists.get(id);
    }

    /** Deletes it with its webhooks, and gives it as it was. */
    public Watchlist delete(long id) {
        Watchlist was = watchlists.get(id);
        watchlists.delete(id);
        return was;
    }

    /** As {@link PortfolioService#assess}, for the saved positions. */
    public Portfolio assess(long id, @Nullable String methodology, @Nullable LocalDate asOf) {
        Footprint.POSITION.claim(watchlists.get(id).positions());
        return portfolios.assess(watchlists.positions(id), methodology, asOf);
    }

    /**
     * What has happened to its borrowers after a cursor. None is skipped or repeated.
     *
     * @param after null for the start of the register
     */
    public ChangeFeed changes(long id, @Nullable String after, @Nullable Integer limit) {
        watchlists.get(id);
        int size = Limits.pageSize("after", 0, limit);
        long from = after == null ? 0 : cursors.read(after);
        long last = cursors.last();
        List<Long> found = search.first(id, from, last, size);
        return new ChangeFeed(reader.read(found, id), cursors.after(found.size() < size ? last : found.get(size - 1)));
    }

    /** Its last changes, newest first. */
    public List<Change> latest(long id, @Nullable Integer limit) {
        watchlists.get(id);
        return reader.read(search.latest(id, cursors.last(), Limits.pageSize("after", 0, limit)), id);
    }

    private long add() {
        watchlists.lockOwner();
        if (watchlists.all().size() >= MOST_WATCHLISTS) {
            Text message = Text.of(
                    "У учётной записи может быть не более %s {списка|списков|списков} наблюдения. Удалите или замените один из них.",
                    "An account can have at most %s {watchlist|watchlists}. Delete or replace one.", MOST_WATCHLISTS);
            throw new Refusal(Refusal.Kind.CONFLICT, "watchlist", "too-many", message);
        }
        return watchlists.addEmpty();
    }
}
