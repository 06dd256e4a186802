package org.esgrating.register.webhook;

import java.time.Instant;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

@Doc("An address that changes are posted to. Only the account that added it can see it.")
public record Webhook(
        long id,
        String url,

        @Doc("The watchlist whose changes it gets; null for all changes.") @Nullable
        Long watchlist,

        @Doc("ru or en.") String language,

        @Doc("No change up to this cursor is left to deliver.")
        String cursor,

        @Doc("Whether its receiver answered 410. It then gets nothing until it is resumed.")
        boolean stopped,

        @Doc("How many attempts in a row have failed.") int failures,
        @Doc("Why the last one did.") @Nullable String lastError,

        @Doc("Null unless the last attempt failed.") @Nullable
        Instant nextAttemptAt,

        Instant createdAt) {

    @SchemaName("AddedWebhook")
    public record Added(
            @Inline Webhook webhook,

            @Doc("What verifies the signatures. It is given once, and is null in the reply to a repeat.") @Nullable
            String secret) {}
}
