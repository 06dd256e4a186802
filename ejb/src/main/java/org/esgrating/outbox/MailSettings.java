package org.esgrating.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The operator's mail server, from the {@code ESG_MAIL_…} variables, and the address that links in mail lead to. */
@ApplicationScoped
public class MailSettings {
    private static final Map<String, String> PORTS = Map.of("starttls", "587", "tls", "465", "none", "25");
    private static final String MILLIS_TO_ANSWER = "10000";

    private final Map<String, String> environment;

    public MailSettings() {
        this(System.getenv());
    }

    public MailSettings(Map<String, String> environment) {
        this.environment = environment;
    }

    public boolean isOn() {
        return !value("ESG_MAIL_HOST", "").isEmpty();
    }

    /** The address of a page, given by its path from the root. */
    public String link(String path) {
        return value("ESG_PUBLIC_URL", "").replaceFirst("/+$", "") + path;
    }

    /** @throws IllegalStateException in words for the operator */
    public void check() {
        require(PORTS.containsKey(security()), "ESG_MAIL_SECURITY", "starttls, tls, none");
        require(port().matches("[1-9]\\d{0,4}") && Integer.parseInt(port()) <= 65_535, "ESG_MAIL_PORT", "1-65535");
        require(isAddress(sender()), "ESG_MAIL_FROM", "ratings@example.org");
        require(link("").matches("https?://[^\\s?#]+"), "ESG_PUBLIC_URL", "https://ratings.example.org");
    }

    public String sender() {
        return value("ESG_MAIL_FROM", "");
    }

    public @Nullable String user() {
        String user = value("ESG_MAIL_USER", "");
        return user.isEmpty() ? null : user;
    }

    public @Nullable String password() {
        return user() == null ? null : environment.getOrDefault("ESG_MAIL_PASSWORD", "");
    }

    public Properties session() {
        Properties session = new Properties();
        session.setProperty("mail.from", sender());
        session.setProperty("mail.smtp.host", value("ESG_MAIL_HOST", ""));
        session.setProperty("mail.smtp.port", port());
        session.setProperty("mail.smtp.auth", String.valueOf(user() != null));
        session.setProperty(
                "mail.smtp.starttls.enable", String.valueOf(security().equals("starttls")));
        session.setProperty(
                "mail.smtp.starttls.required", String.valueOf(security().equals("starttls")));
        session.setProperty("mail.smtp.ssl.enable", String.valueOf(security().equals("tls")));
        session.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        session.setProperty("mail.smtp.connectiontimeout", MILLIS_TO_ANSWER);
        session.setProperty("mail.smtp.timeout", MILLIS_TO_ANSWER);
        session.setProperty("mail.smtp.quitwait", "false");
        return session;
    }

    /** Whether the text is one bare address, with no name, group or second address. */
    static boolean isAddress(String text) {
        try {
            InternetAddress address = new InternetAddress(text, true);
            return !address.isGroup() && text.equals(address.getAddress()) && text.matches("[!-~]+");
        } catch (AddressException wrong) {
            return false;
        }
    }

    private String security() {
        return value("ESG_MAIL_SECURITY", "starttls").toLowerCase(Locale.ROOT);
    }

    private String port() {
        return value("ESG_MAIL_PORT", PORTS.getOrDefault(security(), ""));
    }

    private String value(String name, String otherwise) {
        String given = environment.getOrDefault(name, "").strip();
        return given.isEmpty() ? otherwise : given;
    }

    private static void require(boolean right, String name, String example) {
        if (!right) {
            throw new IllegalStateException("With ESG_MAIL_HOST set, " + name + " needs a value such as: " + example
                    + " / Если задана ESG_MAIL_HOST, в " + name + " нужно значение вида: " + example);
        }
    }
}
