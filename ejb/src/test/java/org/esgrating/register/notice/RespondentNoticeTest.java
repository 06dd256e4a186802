package org.esgrating.register.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.approval.CommitteeRules;
import org.esgrating.register.approval.CommitteeRulesService;
import org.esgrating.register.complaint.Complaint;
import org.esgrating.register.complaint.RespondentComplaintService;
import org.esgrating.register.dossier.DossierFixture;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.dossier.NewInvitation;
import org.esgrating.register.entity.Drafts;
import org.esgrating.register.proposal.ProposalStatus;
import org.junit.jupiter.api.Test;

/** Today is Sunday, 1 March 2026, so two working days end on the 3rd. */
class RespondentNoticeTest extends DossierFixture {

    private static final NewObjection OBJECTION = new NewObjection("s.life.years", "It is 75.1");

    private final RespondentNoticeService shown = services.get(RespondentNoticeService.class);
    private final RespondentComplaintService complaints = services.get(RespondentComplaintService.class);

    @Test
    void withNoPeriodTheEntityIsShownNothingAndNothingWaits() {
        DossierKey respondent = invite(staff);
        answerSome(staff);
        long id = propose(staff);

        assertThat(refusal(() -> shown.get(respondent))).containsExactly("NOT_FOUND", "notice no-notice");
        assertThat(refusal(() -> complaints.file(respondent, "Too low")))
                .containsExactly("NOT_FOUND", "action not-published");
        approve(id);
        Complaint filed = tx(() -> complaints.file(respondent, "Too low"));
        assertThat(tx(() -> complaints.file(respondent, "Too low"))).isEqualTo(filed);
        assertThat(tx(() -> complaints.list(respondent)))
                .extracting(Complaint::complainant)
                .containsExactly("Минэкономики");
    }

    @Test
    void theRespondentSeesTheGradeObjectsAndCanEndTheNoticeEarly() {
        setPeriod();
        DossierKey respondent = invite(staff);
        answerSome(staff);
        long id = propose(staff);

        RespondentNotice notice = tx(() -> shown.get(respondent));
        assertThat(notice.outcome())
                .isEqualTo(tx(() -> proposals.get(id)).proposal().outcome());
        assertThat(notice.notice().lastDay()).isEqualTo("2026-03-03");
        assertThat(notice.answers().stream().filter(answer -> !answer.missing()))
                .extracting(RespondentNotice.NoticedAnswer::question)
                .containsExactlyInAnyOrder("population", "area-km2", "s.life.years");

        long objection = tx(() -> shown.object(respondent, OBJECTION)).id();
        tx(() -> services.get(NoticeService.class).reply(id, objection, "Rosstat says 74.2", null));
        assertThat(tx(() -> shown.end(respondent)).notice().objections())
                .extracting(Objection::raisedBy, Objection::reply, Objection::repliedBy)
                .containsExactly(tuple("Минэкономики", "Rosstat says 74.2", null));
        assertThat(refusal(() -> shown.object(respondent, new NewObjection(null, "And more"))))
                .containsExactly("CONFLICT", "notice notice-over");
        approve(id);
        assertThat(tx(() -> shown.get(respondent)).status()).isEqualTo(ProposalStatus.APPROVED);
    }

    @Test
    void theNoticeStartsOnlyWithAnInvitationThatOutlastsIt() {
        setPeriod();
        answerSome(staff);
        tx(() -> invitations.invite(staff, new NewInvitation("Too brief", null, 2), null));
        propose(staff);
        assertThat(tx(() -> shown.find(staff))).isEmpty();

        services.clock.setToday(LocalDate.parse("2026-03-05"));
        DossierKey respondent = invite(staff);
        services.clock.setToday(LocalDate.parse("2026-03-10"));
        invite(staff);
        assertThat(tx(() -> shown.get(respondent)).notice().lastDay()).isEqualTo("2026-03-09");
        assertThat(refusal(() -> shown.object(respondent, OBJECTION)))
                .containsExactly("CONFLICT", "notice notice-over");
    }

    @Test
    void neitherStaffNorAnotherDossiersRespondentSpeaksForTheEntity() {
        setPeriod();
        invite(staff);
        answerSome(staff);
        propose(staff);
        long other = create(Drafts.place("region", "Другая область", null, null));
        DossierKey stranger = new DossierKey(staff.id(), invite(blank(other)).token());

        for (DossierKey key : List.of(staff, stranger)) {
            assertThat(refusal(() -> shown.object(key, OBJECTION))).startsWith("FORBIDDEN");
            assertThat(refusal(() -> shown.end(key))).startsWith("FORBIDDEN");
            assertThat(refusal(() -> complaints.file(key, "Too low"))).startsWith("FORBIDDEN");
        }
        assertThat(refusal(() -> shown.get(stranger))).startsWith("FORBIDDEN");
    }

    @Test
    void whoeverSetAnAnswerHasNoVote() {
        answerSome(staff);
        analyst("vera");
        long id = propose(staff);

        services.caller.become("anna", "committee");
        assertThat(refusal(() -> proposals.approve(id, null, null)))
                .containsExactly("FORBIDDEN", "proposal own-proposal");
    }

    private void setPeriod() {
        tx(() -> services.get(CommitteeRulesService.class).set(new CommitteeRules(1, 2, List.of(), List.of()), null));
    }
}
