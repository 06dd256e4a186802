package org.esgrating.register.table;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import org.esgrating.access.Roles;
import org.esgrating.register.watchlist.Watchlist;
import org.esgrating.register.watchlist.WatchlistService;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Saves a portfolio in a table as a watchlist. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class WatchlistTableService {
    @Inject
    WatchlistService watchlists;

    /**
     * As {@link WatchlistService#save}.
     *
     * @throws Refusal if a sum cannot be read; a bad identifier is only counted
     */
    public FromTable<Watchlist> save(
            @Nullable Long id, String name, InputStream content, ReadOptions options, @Nullable String key) {
        return TableCall.storing(
                content,
                options,
                PositionTable::read,
                table -> {
                    watchlists.check(name, table.positions());
                    return table;
                },
                (table, warnings) -> watchlists.save(id, name, table.positions(), key));
    }
}
