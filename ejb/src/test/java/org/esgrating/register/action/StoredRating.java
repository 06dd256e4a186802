package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.RatingUnderTest;
import org.esgrating.scoring.Refusal;

/** One rating of a new entity in a {@link TestRegister}. */
public record StoredRating(TestRegister register, long entityId, String methodology) implements RatingUnderTest {

    public ProposalRequest request(ActionRequest.Builder action) {
        return new ProposalRequest(entityId, methodology, action.build());
    }

    public ProposalDetails propose(String date, ActionRequest.Builder action) {
        return register.propose(request(action.date(LocalDate.parse(date))), null);
    }

    public ProposalDetails act(String date, ActionRequest.Builder action) {
        return register.approve(propose(date, action).proposal().id(), null);
    }

    public ProposalDetails correct(ActionRequest.Builder correction) {
        return register.approve(
                register.propose(request(correction), null).proposal().id(), null);
    }

    public List<PublishedAction> actions() {
        return register.call(() -> register.ratings.history(entityId, methodology));
    }

    public List<String> types() {
        return actions().stream().map(action -> action.type().id()).toList();
    }

    public String read(LocalDate asOf, Instant knownAt) {
        try {
            return Asks.describe(register.call(() -> register.ratings.rating(entityId, methodology, asOf, knownAt))
                    .state());
        } catch (Refusal refusal) {
            assertThat(refusal.kind()).isEqualTo(Refusal.Kind.NOT_FOUND);
            return "none";
        }
    }

    @Override
    public void setToday(LocalDate today) {
        register.setToday(today.toString());
    }

    @Override
    public Entry approve(ActionRequest action) {
        long id = register.propose(new ProposalRequest(entityId, methodology, action), null)
                .proposal()
                .id();
        return register.approve(id, null).proposal().entry();
    }

    @Override
    public void runTimer() {
        register.call(register.expiries::recordBatch);
    }

    @Override
    public History history() {
        return register.call(() -> register.ledger.history(entityId, methodology));
    }

    @Override
    public String on(LocalDate day) {
        return read(day, null);
    }
}
