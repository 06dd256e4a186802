package org.esgrating.outbox;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.esgrating.register.dossier.InvitationMail;
import org.esgrating.storage.Services;

/** A mail server on 127.0.0.1, which the services are set to use. */
public final class Mailbox implements AutoCloseable {
    public static final String SITE = "https://ratings.example.org";

    private final Services services;
    private final Map<String, String> environment = new ConcurrentHashMap<>(Map.of(
            "ESG_MAIL_HOST", "127.0.0.1",
            "ESG_MAIL_SECURITY", "none",
            "ESG_MAIL_FROM", "ratings@example.org",
            "ESG_PUBLIC_URL", SITE + "/"));
    private final GreenMail server = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());

    /** A mail as its reader sees it. */
    public record Received(String to, String subject, String body) {}

    public Mailbox(Services services) {
        this.services = services;
        // In place, since a fixture may have built its services already.
        MailSettings settings = new MailSettings(environment);
        services.with(settings).get(Outbox.class).settings = settings;
        services.get(InvitationMail.class);
        server.start();
        set("ESG_MAIL_PORT", String.valueOf(server.getSmtp().getPort()));
    }

    public void set(String variable, String value) {
        environment.put(variable, value);
    }

    /** Delivers what is due, and gives all that has ever arrived. */
    public List<Received> deliver() {
        MailCourier courier = services.get(MailCourier.class);
        boolean more = true;
        while (more) {
            more = services.database.inTransaction(courier::deliverNext);
        }
        return Stream.of(server.getReceivedMessages()).map(Mailbox::read).toList();
    }

    GreenMail server() {
        return server;
    }

    @Override
    public void close() {
        server.stop();
    }

    private static Received read(MimeMessage message) {
        try {
            return new Received(
                    message.getHeader("To", ","),
                    message.getSubject(),
                    message.getContent().toString().replace("\r", ""));
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException(e);
        }
    }
}
