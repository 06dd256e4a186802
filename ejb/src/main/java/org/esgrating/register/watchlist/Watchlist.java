package org.esgrating.register.watchlist;

import java.time.Instant;
import org.esgrating.view.Doc;

@Doc("A saved portfolio. Only the account that saved it can see it.")
public record Watchlist(
        long id,
        String name,
        @Doc("How many positions it has.") int positions,

        @Doc("How many of them have an identifier that is not valid. No change is ever reported for those.")
        int invalid,

        Instant savedAt,

        @Doc("The cursor of the present moment. Pass it as after to get only what changes from now on.")
        String cursor) {}
