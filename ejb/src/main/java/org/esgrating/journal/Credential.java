package org.esgrating.journal;

import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** How an account signed in. It holds no secret. */
@SchemaName("EventCredential")
public record Credential(
        @Doc("password, key or invitation.") String kind,
        @Nullable Long keyId,

        @Doc("Who issued the key or set the password; null if that was before the journal began.") @Nullable
        String issuedBy) {

    public static Credential password(@Nullable String setBy) {
        return new Credential("password", null, setBy);
    }

    public static Credential key(long id, @Nullable String issuedBy) {
        return new Credential("key", id, issuedBy);
    }
}
