package org.esgrating.access;

import java.time.Instant;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an API key once it has been shown.
 */
public record ApiKey(
        long id,
        @Shown("user") long accountId,
        String label,

        @Doc("The first characters of the secret, by which its holder can tell it from others.")
        String prefix,

        Instant createdAt,
        @Nullable Instant revokedAt) {

    @SchemaName("IssuedKey")
    public record Issued(
            @Inline ApiKey key,

            @Shown("key")
            @Doc(
                    "The secret, to send as a Bearer token. Null in the reply to a repeated request, since only its hash is kept.")
            @Nullable
            String secret) {

        @Override
        public String toString() {
            return key.toString();
        }
    }
}
