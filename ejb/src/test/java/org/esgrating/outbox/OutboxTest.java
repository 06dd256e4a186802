package org.esgrating.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Services;
import org.esgrating.storage.Sql;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutboxTest {
    private static final Mail HELLO =
            new Mail("anna@example.org", new Text("Тема", "Subject"), new Text("Текст", "Body"), "/committee");

    private final Services services = new Services();
    private final Mailbox mailbox = new Mailbox(services);
    private final Outbox outbox = services.get(Outbox.class);
    private final DeliveryQueue queue = services.get(DeliveryQueue.class);

    @AfterEach
    void close() {
        mailbox.close();
        services.close();
    }

    @Test
    void mailGoesOnceInBothLanguagesAndOnlyIfItsTransactionCommits() {
        assertThatThrownBy(() -> services.database.run(() -> {
                    outbox.send(HELLO);
                    throw new IllegalStateException("rolled back");
                }))
                .hasMessage("rolled back");
        send(HELLO);

        mailbox.deliver();
        pass(Duration.ofDays(1));

        assertThat(mailbox.deliver()).singleElement().satisfies(mail -> {
            assertThat(mail.to()).isEqualTo("anna@example.org");
            assertThat(mail.subject()).isEqualTo("Тема / Subject");
            assertThat(mail.body())
                    .containsSubsequence("Текст", Mailbox.SITE + "/committee", "Body", Mailbox.SITE + "/committee");
        });
        assertThat(waiting()).isZero();
    }

    @Test
    void mailOutlastsAServerThatWillNotTakeIt() {
        mailbox.server().setUser("ratings@example.org", "ratings", "right");
        mailbox.set("ESG_MAIL_USER", "ratings");
        mailbox.set("ESG_MAIL_PASSWORD", "wrong");
        send(HELLO);
        services.database.execute("update outgoing_mail set failures = " + MailCourier.MOST_REFUSALS);
        assertThat(mailbox.deliver()).isEmpty();

        mailbox.set("ESG_MAIL_PASSWORD", "right");
        pass(Duration.ofMinutes(59));
        assertThat(mailbox.deliver()).as("before the pause is over").isEmpty();
        pass(Duration.ofMinutes(8));
        assertThat(mailbox.deliver()).hasSize(1);
    }

    @Test
    void nothingGoesInTheClearUnlessTheOperatorSaysSo() {
        mailbox.set("ESG_MAIL_SECURITY", "");
        send(HELLO);

        assertThat(mailbox.deliver()).isEmpty();
        assertThat(waiting()).isEqualTo(1);
    }

    @Test
    void aLeaseKeepsOtherNodesOffUntilItRunsOut() {
        send(HELLO);
        DeliveryQueue.Lease ofDeadNode = services.database
                .inTransaction(() -> queue.take(Outbox.TABLE, "true"))
                .orElseThrow();
        assertThat(mailbox.deliver()).isEmpty();

        pass(DeliveryQueue.LEASE);
        DeliveryQueue.Lease next = services.database
                .inTransaction(() -> queue.take(Outbox.TABLE, "true"))
                .orElseThrow();
        assertThat(services.database.inTransaction(() -> queue.failed(ofDeadNode, "late")))
                .isFalse();
        assertThat(services.database.inTransaction(() -> queue.succeeded(next))).isTrue();
    }

    @Test
    void pausesDoubleFromFiveSecondsToAnHour() {
        assertThat(Stream.of(1, 2, 3, 10, 11, 1000)
                        .map(failures -> DeliveryQueue.pauseAfter(failures).toSeconds()))
                .containsExactly(5L, 10L, 20L, 2560L, 3600L, 3600L);
    }

    @Test
    void usersTextAddsNoHeaderAndNoRecipient() throws MessagingException {
        Text name = Text.same("Ромашка\r\nBcc: other@example.org");
        send(new Mail("анна <anna@example.org>", name, name, null));
        send(new Mail("anna@example.org, other@example.org", name, name, null));
        send(new Mail("anna@example.org\r\nBcc: other@example.org", name, name, null));
        send(new Mail("anna@пример.example", name, name, null));

        assertThat(mailbox.deliver()).extracting(Mailbox.Received::to).containsExactly("anna@xn--e1afmkfd.example");
        MimeMessage sent = mailbox.server().getReceivedMessages()[0];
        assertThat(sent.getHeader("Bcc")).isNull();
        assertThat(sent.getSubject()).startsWith("Ромашка  Bcc: other@example.org / ");
    }

    @Test
    void withNoServerNothingIsKept() {
        mailbox.set("ESG_MAIL_HOST", "");
        send(HELLO);

        assertThat(waiting()).isZero();
        assertThat(services.get(MailCourier.class).isOn()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"ESG_MAIL_SECURITY, ssl", "ESG_MAIL_PORT, 70000", "ESG_MAIL_FROM, nobody", "ESG_PUBLIC_URL, ''"})
    void aWrongSettingIsNamed(String variable, String value) {
        mailbox.set(variable, value);

        assertThatThrownBy(services.get(MailCourier.class)::isOn).hasMessageContaining(variable + " needs");
    }

    private void send(Mail mail) {
        services.database.run(() -> outbox.send(mail));
    }

    private void pass(Duration time) {
        services.clock.set(services.clock.now().plus(time));
    }

    private long waiting() {
        return services.database.inTransaction(
                () -> Sql.number(services.database.entityManager(), "select count(*) from outgoing_mail"));
    }
}
