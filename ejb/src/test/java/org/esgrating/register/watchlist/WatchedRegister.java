package org.esgrating.register.watchlist;

import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.rating.Asks;
import org.esgrating.storage.Services;
import org.junit.jupiter.api.AutoClose;

/** A plant that is rated ESG-II under expert-ra from 15 January 2026 for a year, and a bank. Today is 1 March 2026. */
public abstract class WatchedRegister {
    protected static final String BANK = "bank";

    protected final Services services = new Services();

    @AutoClose
    protected final TestRegister register = new TestRegister(services);

    protected final WatchlistService watchlists = services.get(WatchlistService.class);
    protected final StoredRating plant = rated("Завод", 1);

    protected StoredRating rated(String name, int serial) {
        StoredRating rating = new StoredRating(register, add(company(name, inn(serial))), "expert-ra");
        rating.act("2026-01-15", Asks.expertRa("ESG-II"));
        return rating;
    }

    protected long add(EntityDraft draft) {
        return register.as(
                        TestRegister.ANALYST,
                        () -> services.get(EntityService.class).create(draft, null))
                .id();
    }

    protected Watchlist watch(Position... positions) {
        return asBank(() -> watchlists.save(null, "Кредиты", List.of(positions), null));
    }

    protected <T> T asBank(Supplier<T> work) {
        return register.as(BANK, work);
    }

    protected static Position loan(String key, int serial, String exposure) {
        return new Position(key, Scheme.INN, inn(serial), exposure == null ? null : new BigDecimal(exposure));
    }
}
