package org.esgrating.web.pages.committee;

import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.esgrating.register.approval.Closings;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;

/** A page on which a proposal is approved, rejected or taken back; {@code decision.xhtml} draws the form. */
public abstract class DecisionPage {

    @Inject
    protected RequestParameters parameters;

    @Inject
    TypedForm form;

    @Inject
    protected Notices notices;

    @Inject
    Query query;

    @Inject
    Messages messages;

    protected abstract Closings<? extends Proposed> closings();

    protected abstract void load(long id);

    public void prepare() {
        long id = parameters.whole("id");
        ProposalStatus outcome = Stream.of(ProposalStatus.APPROVED, ProposalStatus.REJECTED, ProposalStatus.CANCELLED)
                .filter(each -> parameters.pressed(each.id()))
                .findFirst()
                .orElse(null);
        if (outcome == null) {
            load(id);
        } else {
            notices.attempt(() -> decide(id, outcome));
        }
    }

    private void decide(long id, ProposalStatus outcome) {
        form.put("reason", parameters.text("reason"));
        Proposed after;
        try {
            after = form.write(key -> closings().as(outcome).close(id, form.text("reason"), key));
        } catch (RuntimeException refused) {
            // The refusal is shown with the proposal as it stands now.
            load(id);
            throw refused;
        }
        notices.done(
                after.status() == ProposalStatus.PENDING
                        ? messages.get("voting", "voted")
                        : messages.get("committee", outcome.id()));
        Replies.redirect(query.getAddress());
    }
}
