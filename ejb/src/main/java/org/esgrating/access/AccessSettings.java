package org.esgrating.access;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.scoring.UserText;

/**
 * The operator's settings of access.
 *
 * @param scoringNeedsAccount {@code ESG_SCORING_NEEDS_ACCOUNT}
 * @param publicRegister {@code ESG_PUBLIC_REGISTER}
 * @param trustedProxies {@code ESG_TRUSTED_PROXIES}: the addresses whose X-Forwarded-For is believed
 */
public record AccessSettings(boolean scoringNeedsAccount, boolean publicRegister, List<String> trustedProxies) {

    private static final AccessSettings CURRENT = of(System.getenv());

    public static AccessSettings current() {
        return CURRENT;
    }

    static AccessSettings of(Map<String, String> environment) {
        // A mistyped word opens nothing.
        boolean open = Set.of("", "false", "no", "off", "0").contains(word(environment, "ESG_SCORING_NEEDS_ACCOUNT"));
        boolean published = Set.of("true", "yes", "on", "1").contains(word(environment, "ESG_PUBLIC_REGISTER"));
        return new AccessSettings(!open, published, list(environment.getOrDefault("ESG_TRUSTED_PROXIES", "")));
    }

    /** Who sent a request: its peer or, behind trusted proxies, the nearest hop that is not one of them. */
    String client(String peer, List<String> forwardedFor) {
        String client = peer;
        List<String> hops = trustedProxies.contains(peer) ? list(String.join(",", forwardedFor)) : List.of();
        for (int i = hops.size() - 1; i >= 0 && trustedProxies.contains(client); i--) {
            client = hops.get(i);
        }
        return UserText.excerpt(client);
    }

    private static String word(Map<String, String> environment, String name) {
        return environment.getOrDefault(name, "").strip().toLowerCase(Locale.ROOT);
    }

    private static List<String> list(String separatedByCommas) {
        return Stream.of(separatedByCommas.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
