package org.esgrating.register.dossier;

import org.jspecify.annotations.Nullable;

/**
 * Names a dossier, and says how the caller comes to it. A token is never a principal of the container, so no other
 * service can take it for an account.
 *
 * @param token an invitation's; null for the account that is signed in
 */
public record DossierKey(long id, @Nullable String token) {
    static final String TOKEN_PREFIX = "esginv_";

    public static DossierKey of(long id) {
        return new DossierKey(id, null);
    }

    /** Whether a secret is meant as an invitation's token, as against an API key. */
    public static boolean isToken(String secret) {
        return secret.startsWith(TOKEN_PREFIX);
    }

    /** The path of the dossier's page: the respondent's if there is a token. */
    public String link() {
        return token == null ? "/dossiers/dossier?id=" + id : "/respond?token=" + token;
    }

    @Override
    public String toString() {
        return "dossier " + id;
    }
}
