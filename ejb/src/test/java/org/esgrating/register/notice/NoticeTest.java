package org.esgrating.register.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.rating.Asks.refusalOf;

import java.time.LocalDate;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.approval.CommitteeFixture;
import org.esgrating.register.approval.ProposalAction;
import org.esgrating.register.rating.Asks;
import org.junit.jupiter.api.Test;

/** Proposals that came from no dossier. Today is Sunday, 1 March 2026. */
class NoticeTest extends CommitteeFixture {

    private final NoticeService notices = services.get(NoticeService.class);

    @Test
    void approvalWaitsForTheNoticeItsLastDayAndEveryReply() {
        rules(1, 2, LocalDate.parse("2026-03-02"));
        long id = propose(Asks.nkr("ESG-II"));
        assertThat(approval(id)).isEqualTo("CONFLICT notice:notice-not-given");
        assertThat(seenBy("anna", id).allowedActions()).containsExactly(ProposalAction.REJECT);

        assertThat(give(id).notice().lastDay()).isEqualTo("2026-03-04");
        assertThat(refusalOf(() -> give(id))).isEqualTo("CONFLICT notice:notice-not-due");
        long first = enter(id, "e.heating", "It is 1");
        long second = enter(id, null, "Too low");
        assertThat(enter(id, "e.heating", "It is 1")).isEqualTo(first);
        assertThat(refusalOf(() -> enter(id, "no.such", " ")))
                .isEqualTo("INVALID question:unknown-question text:required");
        reply(id, first);
        assertThat(refusalOf(() -> reply(id, first))).isEqualTo("CONFLICT objection:objection-answered");

        rules(1, 0);
        register.setToday("2026-03-04");
        assertThat(approval(id)).isEqualTo("CONFLICT notice:notice-running notice:objection-unanswered");
        register.setToday("2026-03-05");
        assertThat(approval(id)).isEqualTo("CONFLICT notice:objection-unanswered");
        reply(id, second);
        assertThat(approval(id)).isEqualTo("accepted");
        assertThat(refusalOf(() -> enter(id, null, "Late"))).isEqualTo("CONFLICT notice:notice-over");
    }

    @Test
    void proposingAnewHidesNoObjection() {
        rules(1, 2);
        long first = propose(Asks.nkr("ESG-II"));
        give(first);
        enter(first, "e.heating", "It is 1");
        register.as(TestRegister.ANALYST, () -> register.proposals.cancel(first, null, null));
        long second = propose(Asks.nkr("ESG-II"));

        ProposalNotice shown = register.call(() -> notices.get(second));
        assertThat(shown.due()).isTrue();
        assertThat(shown.earlierObjections()).extracting(Objection::text).containsExactly("It is 1");
        assertThat(refusalOf(() -> register.limitedTo(0, () -> notices.get(second))))
                .isEqualTo("FORBIDDEN entity:forbidden");
    }

    @Test
    void aTriggerSuspensionWithdrawalOrAnnulmentDoesNotWait() {
        StoredRating plant = register.newRating("bik");
        plant.act("2026-02-01", Asks.bik(""));
        long action =
                rating.act("2026-02-01", Asks.nkr("ESG-II")).recorded().get(0).id();
        rules(1, 2);

        assertThat(approval(propose(Asks.outlook("negative")))).isEqualTo("CONFLICT notice:notice-not-given");
        assertThat(approval(propose(Asks.replace(action, Asks.nkr("ESG-IV")))))
                .isEqualTo("CONFLICT notice:notice-not-given");
        rating.act("2026-02-05", Asks.suspend("2026-02-03", false));
        long withdrawal = rating.act("2026-02-06", Asks.withdraw("contract-ended"))
                .recorded()
                .get(0)
                .id();
        rating.correct(Asks.annul(withdrawal));
        plant.act("2026-02-05", Asks.trigger("trigger=catastrophe trigger.date=2026-02-03 modifier=-"));

        assertThat(rating.types()).containsExactly("assigned", "suspended", "withdrawn", "corrected");
        assertThat(plant.types()).containsExactly("assigned", "triggered");
    }

    private String approval(long id) {
        return refusalOf(() -> approve("anna", id));
    }

    private ProposalNotice give(long id) {
        return register.as(TestRegister.ANALYST, () -> notices.give(id, "By letter", null));
    }

    private long enter(long id, String question, String text) {
        return register.as(TestRegister.ANALYST, () -> notices.enter(id, new NewObjection(question, text), null))
                .id();
    }

    private void reply(long id, long objection) {
        register.as(TestRegister.ANALYST, () -> notices.reply(id, objection, "The source says otherwise", null));
    }
}
