package org.esgrating.register.webhook;

import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/** The only places that webhooks may go: those that the operator lists in {@code ESG_WEBHOOK_HOSTS}. */
@ApplicationScoped
public class WebhookHosts {
    static final String NOT_LISTED = "host-not-listed";

    private static final int LONGEST_URL = 2000;
    private static final String ANY_PORT = "*";
    private static final Pattern ENTRY =
            Pattern.compile("(?:(https?)://)?([a-z0-9.-]+|\\[[0-9a-f:]+])(?::([1-9][0-9]{0,4}|\\*))?/?");

    private final Map<String, String> environment;

    public WebhookHosts() {
        this(System.getenv());
    }

    public WebhookHosts(Map<String, String> environment) {
        this.environment = environment;
    }

    /** @throws IllegalStateException in words for the operator, if the list cannot be read */
    public boolean any() {
        return !origins().isEmpty();
    }

    /** Why nothing may be sent to the address, if that is so. It makes no connection, and looks up no name. */
    public Optional<Fault> check(String url) {
        URI address = parse(url);
        if (address == null) {
            Text message = Text.of(
                    "Указано %s, а допускается адрес вида https://hooks.example.org/path: до %s {знака|знаков|знаков} ASCII, без имени, пароля и «#».",
                    "%s was given, but it takes an address such as https://hooks.example.org/path: up to %s ASCII {character|characters}, with no name, password or \"#\".",
                    Text.quoted(url),
                    LONGEST_URL);
            return Optional.of(new Fault("url", Codes.INVALID_TEXT, message));
        }
        String origin = origin(address);
        List<String> listed = origins();
        if (listed.contains(origin) || listed.contains(origin.substring(0, origin.lastIndexOf(':') + 1) + ANY_PORT)) {
            return Optional.empty();
        }
        Text message = Text.of(
                "Отправка вебхуков на %s не разрешена. Попросите оператора сервиса добавить этот адрес в ESG_WEBHOOK_HOSTS.",
                "Webhooks may not go to %s. Ask the service's operator to add it to ESG_WEBHOOK_HOSTS.",
                UserText.excerpt(origin));
        return Optional.of(new Fault("url", NOT_LISTED, message));
    }

    static String origin(URI address) {
        return origin(
                address.getScheme().toLowerCase(Locale.ROOT),
                address.getHost().toLowerCase(Locale.ROOT),
                address.getPort() < 0 ? null : String.valueOf(address.getPort()));
    }

    private static String origin(String scheme, String host, @Nullable String port) {
        return scheme + "://" + host + ":" + (port != null ? port : scheme.equals("http") ? "80" : "443");
    }

    private static @Nullable URI parse(String url) {
        if (url.length() > LONGEST_URL || !url.matches("(?i)https?://[!-~]+")) {
            return null;
        }
        try {
            URI address = new URI(url);
            boolean plain =
                    address.getHost() != null && address.getRawUserInfo() == null && address.getRawFragment() == null;
            return plain && address.getPort() != 0 && address.getPort() <= 65_535 ? address : null;
        } catch (URISyntaxException unreadable) {
            return null;
        }
    }

    private List<String> origins() {
        return Stream.of(environment.getOrDefault("ESG_WEBHOOK_HOSTS", "").split(","))
                .map(entry -> entry.strip().toLowerCase(Locale.ROOT))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> {
                    Matcher parts = ENTRY.matcher(entry);
                    if (!parts.matches()) {
                        throw new IllegalStateException(
                                "ESG_WEBHOOK_HOSTS takes entries such as hooks.example.org or http://hooks.example.org:8080, not "
                                        + entry
                                        + " / В ESG_WEBHOOK_HOSTS нужны записи вида hooks.example.org или http://hooks.example.org:8080");
                    }
                    return origin(parts.group(1) == null ? "https" : parts.group(1), parts.group(2), parts.group(3));
                })
                .toList();
    }
}
