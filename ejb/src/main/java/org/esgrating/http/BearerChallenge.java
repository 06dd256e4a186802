package org.esgrating.http;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a 401 says to the holder of an API key, as RFC 6750 words it. */
public final class BearerChallenge {

    /** For a request that came with no key. */
    public static final String PLAIN = "Bearer realm=\"esg-rating\"";

    public static final String INVALID_TOKEN = PLAIN + ", error=\"invalid_token\"";

    private BearerChallenge() {}

    public static boolean hasKey(@Nullable String authorization) {
        return authorization != null
                && authorization.strip().toLowerCase(Locale.ROOT).startsWith("bearer ");
    }

    /** The challenge as it is, unless it is the plain one and the request came with a key. */
    public static String fitted(String challenge, @Nullable String authorization) {
        return challenge.equals(PLAIN) && hasKey(authorization) ? INVALID_TOKEN : challenge;
    }
}
