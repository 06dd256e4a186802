package org.esgrating.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an API key once it has been shown.
 *
 * @param prefix the key's first characters, by which its holder can tell it from others
 */
public record ApiKey(
        long id,
        long accountId,
        String label,
        String prefix,
        Instant createdAt,
        @Nullable Instant revokedAt) {

    /**
     * A new key.
     *
     * @param secret null in the reply to a repeated request, since only its hash is kept
     */
    public record Issued(ApiKey key, @Nullable String secret) {

        @Override
        public String toString() {
            return key.toString();
        }
    }
}
