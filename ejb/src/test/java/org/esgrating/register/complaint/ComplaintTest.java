package org.esgrating.register.complaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.register.rating.Asks.refusalOf;

import java.util.List;
import java.util.function.Supplier;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.approval.CommitteeFixture;
import org.esgrating.register.rating.Asks;
import org.junit.jupiter.api.Test;

class ComplaintTest extends CommitteeFixture {

    private final ComplaintService complaints = services.get(ComplaintService.class);

    @Test
    void itIsAnsweredOnceBySomeoneWhoHadNoHandInTheAction() {
        rules(2, 0);
        long proposal = propose(Asks.nkr("ESG-II"));
        approve("anna", proposal);
        reject("vera", proposal);
        approve("boris", proposal);
        declare("gleb", rating.entityId());
        long id = asReader("bank", () -> complaints.file(new NewComplaint(1L, null, "Too high"), null))
                .id();

        for (String barred : List.of(TestRegister.ANALYST, "anna", "boris")) {
            assertThat(register.as(barred, () -> complaints.get(id)).mayAnswer())
                    .isFalse();
            assertThat(answer(barred, id)).isEqualTo("FORBIDDEN complaint:own-action");
        }
        assertThat(answer("gleb", id)).isEqualTo("FORBIDDEN entity:conflict-of-interest");
        assertThat(register.as("vera", () -> complaints.get(id)).mayAnswer()).isTrue();
        assertThat(TestRegister.together(2, n -> answer("vera", id)))
                .containsExactlyInAnyOrder("accepted", "CONFLICT complaint:complaint-answered");

        assertThat(asReader("bank", () -> complaints.list(1L, true, 0, null)).items())
                .extracting(Complaint::upheld, Complaint::answer, Complaint::answeredBy)
                .containsExactly(tuple(true, "We will review it", null));
        assertThat(register.call(() -> complaints.get(id)).answeredBy()).isEqualTo("vera");
        assertThat(events("complaint")).containsExactly("complaint-filed bank", "complaint-upheld vera");
    }

    @Test
    void othersAreNotShownIt() {
        rating.act("2026-03-01", Asks.nkr("ESG-II"));
        long id = asReader("bank", () -> complaints.file(new NewComplaint(1L, null, "Too high"), null))
                .id();

        assertThat(register.call(() -> complaints.list(null, false, 0, null)).total())
                .isEqualTo(1);
        assertThat(asReader("rival", () -> complaints.list(null, null, 0, null)).total())
                .isZero();
        assertThat(register.limitedTo(0, () -> complaints.list(null, null, 0, null))
                        .total())
                .isZero();
        assertThat(refusalOf(() -> asReader("rival", () -> complaints.get(id))))
                .isEqualTo("NOT_FOUND complaint:unknown-complaint");
    }

    private String answer(String account, long id) {
        return refusalOf(() -> register.as(account, () -> complaints.answer(id, true, "We will review it", null)));
    }

    private <T> T asReader(String account, Supplier<T> work) {
        services.caller.become(account, "reader");
        return tx(work);
    }
}
