package org.esgrating.web.api.http;

import java.net.IDN;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sites whose pages may call the REST interface: {@code ESG_ALLOWED_ORIGINS}. */
public record AllowedOrigins(Set<String> origins) {

    private static final AllowedOrigins CURRENT = of(System.getenv("ESG_ALLOWED_ORIGINS"));

    public static AllowedOrigins current() {
        return CURRENT;
    }

    static AllowedOrigins of(@Nullable String separatedByCommas) {
        return new AllowedOrigins(
                Stream.of(Objects.requireNonNullElse(separatedByCommas, "").split(","))
                        .map(AllowedOrigins::asBrowsersWriteIt)
                        .filter(origin -> !origin.isEmpty())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    public boolean admits(String origin) {
        return origins.contains(origin) || origins.contains("*");
    }

    /** In lower case, with no slash at the end, no usual port, and a name such as портал.рф in Punycode. */
    private static String asBrowsersWriteIt(String written) {
        String origin = written.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(http://.*):80$", "$1")
                .replaceFirst("^(https://.*):443$", "$1");
        return Pattern.compile("[\\p{L}\\d-]+")
                .matcher(origin)
                .replaceAll(label -> IDN.toASCII(label.group(), IDN.ALLOW_UNASSIGNED));
    }
}
