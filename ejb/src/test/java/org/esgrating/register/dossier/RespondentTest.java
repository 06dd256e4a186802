package org.esgrating.register.dossier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.question.Submission;
import org.esgrating.storage.Sql;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RespondentTest extends DossierFixture {
    private static final String LIFE = "s.life.years";

    private DossierKey respondent;

    @BeforeEach
    void inviteTheRegion() {
        respondent = invite(staff);
    }

    @Test
    void aTokenOpensItsOwnDossierAlone() {
        DossierKey other = new DossierKey(blank(region).id(), respondent.token());

        assertThat(get(respondent).row().stage()).isEqualTo(Stage.INVITED);
        assertThat(refusal(() -> dossiers.get(other))).startsWith("FORBIDDEN");
        assertThat(refusal(() -> propose(respondent))).startsWith("FORBIDDEN");
        assertThat(refusal(() -> invite(respondent))).startsWith("FORBIDDEN");
        assertThat(refusal(() -> dossiers.discard(respondent))).startsWith("FORBIDDEN");
    }

    @Test
    void anUnknownAnExpiredAndARevokedLinkAreRefusedAlike() {
        DossierKey revoked = invite(staff);
        tx(() -> invitations.revoke(staff, get(staff).invitations().get(1).id()));
        List<String> dead = List.of("UNAUTHENTICATED", "Authorization dead-link");

        assertThat(refusal(() -> dossiers.get(revoked))).isEqualTo(dead);
        assertThat(refusal(() -> dossiers.keyOf("esginv_0"))).isEqualTo(dead);
        services.clock.setToday(LocalDate.of(2026, 3, 30));
        assertThat(get(respondent).id()).isEqualTo(staff.id());
        services.clock.setToday(LocalDate.of(2026, 4, 1));
        assertThat(refusal(() -> dossiers.get(respondent))).isEqualTo(dead);
    }

    @Test
    void theJournalSaysByWhichInvitationTheAnswersWereSubmitted() {
        tx(() -> dossiers.submit(respondent));
        tx(() -> dossiers.submit(respondent));

        assertThat(tx(() -> Sql.rows(
                        services.database.entityManager(), "select * from event where type = 'dossier-submitted'")))
                .extracting(row -> row.text("actor"), row -> row.text("credential"), row -> row.text("issued_by"))
                .containsExactly(tuple("(respondent)", "invitation", "anna"));
    }

    @Test
    void onlyTheTokensHashIsStored() {
        String stored = tx(() -> Sql.rows(
                        services.database.entityManager(), "select cast(i as text) as whole from dossier_invitation i"))
                .get(0)
                .text("whole");

        assertThat(stored).contains(Sha256.of(respondent.token())).doesNotContain(respondent.token());
    }

    @Test
    void whatIsStaffsOwnIsNeitherShownNorTaken() {
        tx(() -> dossiers.edit(staff, edit("correction.social", "-0.8", "тайна")));
        tx(() -> dossiers.edit(staff, edit(LIFE, "74.2", "тайна")));
        DossierEdit note =
                new DossierEdit(Submission.of(Map.of()), Map.of(), Map.of(), Map.of(LIFE, "тайна"), List.of());
        tx(() -> dossiers.edit(staff, note));
        long file = attach(staff, "тайна.txt", LIFE, new byte[] {1}).id();

        assertThat(get(respondent).toString()).doesNotContain("тайна", "correction.social", "anna");
        assertThat(get(respondent).range()).isNull();
        assertThat(refusal(() -> files.download(respondent, file))).startsWith("NOT_FOUND");
        assertThat(refusal(() -> dossiers.edit(respondent, note))).containsExactly("FORBIDDEN", LIFE + " staff-only");
        for (String question : List.of("correction.social", "modifier", "trigger")) {
            assertThat(refusal(() -> dossiers.edit(respondent, edit(question, null, null))))
                    .containsExactly("FORBIDDEN", question + " staff-only");
        }
    }

    @Test
    void afterSubmittingOnlyAQuestionThatIsSentBackCanChange() {
        answerSome(respondent);
        assertThat(refusal(() -> dossiers.submit(staff))).startsWith("FORBIDDEN");
        tx(() -> dossiers.submit(respondent));
        assertThat(refusal(() -> answer(respondent, LIFE, "75"))).containsExactly("CONFLICT", "dossier submitted");
        assertThat(refusal(() -> attach(respondent, "a.txt", null, new byte[] {1})))
                .startsWith("CONFLICT");

        assertThat(tx(() -> dossiers.sendBack(staff, Map.of(LIFE, "За какой год?")))
                        .row()
                        .stage())
                .isEqualTo(Stage.RETURNED);
        assertThat(refusal(() -> answer(respondent, "population", "1")))
                .containsExactly("CONFLICT", "population submitted");
        assertThat(answer(respondent, LIFE, "75").returned()).isEqualTo(Map.of(LIFE, "За какой год?"));

        assertThat(tx(() -> dossiers.submit(respondent)).row().stage()).isEqualTo(Stage.SUBMITTED);
        assertThat(refusal(() -> answer(respondent, LIFE, "76"))).startsWith("CONFLICT");
    }

    @Test
    void theAnalystChangesAnAnswerOnlyWithAReasonAndProposingAcceptsTheRest() {
        answerSome(respondent);
        assertThat(refusal(() -> answer(staff, LIFE, "72"))).containsExactly("INVALID", LIFE + " reason-missing");
        tx(() -> dossiers.edit(staff, edit(LIFE, "73", "По данным Росстата")));
        answer(staff, LIFE, "72");

        long proposal = propose(staff);

        assertThat(get(respondent).submission().reasons()).isEqualTo(Map.of(LIFE, "По данным Росстата"));
        DossierSeal seal = tx(() -> proposals.get(proposal)).decision().dossier();
        assertThat(seal.provenance().get(LIFE))
                .extracting(
                        DossierSeal.Provenance::state, DossierSeal.Provenance::replaced, DossierSeal.Provenance::setBy)
                .containsExactly(AnswerState.CHANGED, number("74.2"), "anna");
        assertThat(seal.provenance().get("population"))
                .extracting(DossierSeal.Provenance::state, DossierSeal.Provenance::setBy)
                .containsExactly(AnswerState.ACCEPTED, "Минэкономики");
    }
}
