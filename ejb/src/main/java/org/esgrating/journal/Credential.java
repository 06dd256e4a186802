package org.esgrating.journal;

import org.jspecify.annotations.Nullable;

/**
 * How an account signed in. It holds no secret.
 *
 * @param kind {@code password} or {@code key}
 * @param keyId the API key, if it was one
 * @param issuedBy who issued the key or set the password; null if that was before the journal began
 */
public record Credential(
        String kind, @Nullable Long keyId, @Nullable String issuedBy) {

    public static Credential password(@Nullable String setBy) {
        return new Credential("password", null, setBy);
    }

    public static Credential key(long id, @Nullable String issuedBy) {
        return new Credential("key", id, issuedBy);
    }
}
