package org.esgrating.register.dossier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.esgrating.outbox.Mailbox;
import org.esgrating.register.approval.CommitteeRules;
import org.esgrating.register.approval.CommitteeRulesService;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Sql;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class InvitationMailTest extends DossierFixture {
    @AutoClose
    private final Mailbox mailbox = new Mailbox(services);

    @Test
    void theMailedLinkOpensTheDossierAndIsNeverStored() {
        Invitation.Issued issued = inviteByMail();
        assertThat(stored()).contains("region@example.org").doesNotContain(DossierKey.TOKEN_PREFIX);

        String body = mailbox.deliver().get(0).body();
        DossierKey mailed = new DossierKey(
                staff.id(),
                body.substring(body.indexOf(DossierKey.TOKEN_PREFIX)).strip());

        assertThat(body).contains("«Выдуманная область»", "31.03.2026", "2026-03-31", Mailbox.SITE + mailed.link());
        assertThat(get(mailed)).isEqualTo(get(new DossierKey(staff.id(), issued.token())));
        assertThat(stored()).doesNotContain(DossierKey.TOKEN_PREFIX);
        tx(() -> invitations.revoke(staff, issued.invitation().id()));
        assertThatThrownBy(() -> get(mailed)).isInstanceOf(Refusal.class);
    }

    @Test
    void anInvitationThatIsRevokedWhileItsMailWaitsIsNotMailed() {
        long id = inviteByMail().invitation().id();
        tx(() -> invitations.revoke(staff, id));

        assertThat(mailbox.deliver()).isEmpty();
        assertThat(stored()).doesNotContain("Invitation to");
    }

    @Test
    void aNoticeIsMailedWithItsLastDay() {
        services.caller.become("admin", "admin");
        tx(() -> services.get(CommitteeRulesService.class).set(new CommitteeRules(1, 2, List.of(), List.of()), null));
        analyst("anna");
        inviteByMail();
        answerSome(staff);
        propose(staff);

        assertThat(mailbox.deliver())
                .filteredOn(mail -> mail.subject().contains("Notice"))
                .singleElement()
                .satisfies(mail -> assertThat(mail.body()).contains("2026-03-03", DossierKey.TOKEN_PREFIX));
    }

    private Invitation.Issued inviteByMail() {
        return tx(
                () -> invitations.invite(staff, new NewInvitation("Минэкономики", "region@example.org", null), "key"));
    }

    private String stored() {
        String sql =
                "select concat((select json_agg(m) from outgoing_mail m), (select json_agg(i) from dossier_invitation i)) as stored";
        return tx(() -> Sql.rows(services.database.entityManager(), sql).get(0).text("stored"));
    }
}
