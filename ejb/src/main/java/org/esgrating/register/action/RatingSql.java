package org.esgrating.register.action;

import org.esgrating.access.Caller;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.Outlook;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** What the register's queries share. */
public final class RatingSql {

    /** Holds for every entity if its parameter is null, and otherwise for those in {@link #scope}. */
    public static final String IN_SCOPE = "coalesce(entity_id = any (cast(? as bigint[])), true)";

    /** The columns that {@link #state} reads. */
    public static final String STATE = "status, grade, outlook, valid_until, withdrawal_ground";

    private RatingSql() {}

    /** The parameter of {@link #IN_SCOPE}. */
    public static @Nullable String scope(Caller caller) {
        return caller.entityScope().map(Sql::array).orElse(null);
    }

    public static RatingState state(Sql.Row row) {
        return new RatingState(
                Coded.of(Status.values(), row.text("status")),
                row.text("grade"),
                Coded.ofNullable(Outlook.values(), row.optionalText("outlook")),
                row.date("valid_until"),
                Coded.ofNullable(Ground.values(), row.optionalText("withdrawal_ground")));
    }
}
