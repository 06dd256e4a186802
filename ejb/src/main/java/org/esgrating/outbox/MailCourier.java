package org.esgrating.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.logging.Logger;
import org.esgrating.scoring.UserText;

/** Hands the outbox's mail to the operator's server. Only mail whose recipient the server keeps refusing is given up. */
@ApplicationScoped
public class MailCourier implements Courier {
    /** About three days of attempts, in which an operator can mend a server that refuses everybody. */
    static final int MOST_REFUSALS = 80;

    private static final Logger LOG = Logger.getLogger(MailCourier.class.getName());

    @Inject
    MailSettings settings;

    @Inject
    DeliveryQueue queue;

    @Inject
    Outbox outbox;

    @Inject
    SecretLinks links;

    @Override
    public boolean isOn() {
        if (settings.isOn()) {
            settings.check();
        }
        return settings.isOn();
    }

    @Override
    public boolean deliverNext() {
        Optional<DeliveryQueue.Lease> lease = queue.take(Outbox.TABLE, "true");
        lease.ifPresent(this::deliver);
        return lease.isPresent();
    }

    private void deliver(DeliveryQueue.Lease lease) {
        try {
            Optional<Outbox.Letter> letter = outbox.open(lease.id());
            if (letter.isPresent()) {
                send(letter.get());
            }
            queue.remove(lease);
        } catch (MessagingException failure) {
            String error = UserText.excerpt(String.valueOf(failure.getMessage()));
            if (refusesRecipient(failure) && lease.failures() + 1 >= MOST_REFUSALS) {
                LOG.warning(() -> "Mail " + lease.id() + " is given up, as its recipient is refused: " + error);
                queue.remove(lease);
            } else {
                LOG.warning(() -> "Mail " + lease.id() + " will be tried again: " + error);
                queue.failed(lease, error);
            }
        }
    }

    private void send(Outbox.Letter letter) throws MessagingException {
        Session session = Session.getInstance(settings.session());
        try (Transport server = session.getTransport("smtp")) {
            // Connect first, so that an outage does not make a link at every attempt.
            server.connect(settings.user(), settings.password());
            Optional<String> ending = letter.linkTo() == null
                    ? Optional.of("")
                    : links.newLink(letter.linkTo()).map(path -> "\n" + settings.link(path) + "\n");
            if (ending.isPresent()) {
                MimeMessage message = message(session, letter, ending.get());
                server.sendMessage(message, message.getAllRecipients());
            }
        }
    }

    private MimeMessage message(Session session, Outbox.Letter letter, String ending) throws MessagingException {
        String sender = settings.sender();
        MimeMessage message = new MimeMessage(session);
        message.setFrom(new InternetAddress(sender));
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(letter.to()));
        message.setSubject(letter.subject(), "UTF-8");
        message.setText(letter.body() + ending, "UTF-8");
        message.setHeader(
                "Date",
                DateTimeFormatter.RFC_1123_DATE_TIME.format(letter.writtenAt().atOffset(ZoneOffset.UTC)));
        message.setHeader("Auto-Submitted", "auto-generated");
        message.saveChanges();
        // A repeat keeps its id, by which a mailbox knows it.
        message.setHeader("Message-ID", "<" + letter.messageId() + sender.substring(sender.lastIndexOf('@')) + ">");
        return message;
    }

    private static boolean refusesRecipient(MessagingException failure) {
        return failure instanceof SendFailedException refused
                && refused.getInvalidAddresses() != null
                && refused.getInvalidAddresses().length > 0;
    }
}
