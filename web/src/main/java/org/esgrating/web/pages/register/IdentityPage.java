package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.esgrating.register.entity.EntityDetails;
import org.esgrating.register.entity.EntityProposal;
import org.esgrating.register.entity.EntityProposalRequest;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.entity.EntityProposalType;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;
import org.jspecify.annotations.Nullable;

/**
 * Who the entity in {@code ?id=} is, for its own page, and the form that proposes a change to that:
 * {@code /register/identity?id=&type=&original=}.
 */
@Named
@RequestScoped
public class IdentityPage {

    private static final int PROPOSALS_SHOWN = 20;

    @Inject
    EntityService entities;

    @Inject
    EntityProposalService proposals;

    @Inject
    EntityFinder finder;

    @Inject
    TypedForm form;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Notices notices;

    private @Nullable EntityDetails details;
    private @Nullable List<EntityProposal> pending;

    public void prepare() {
        Long original = query.id("original");
        if (!form.isPosted() && original != null) {
            form.put("original", EntityFinder.numbered(entities.get(original)));
        }
    }

    public void propose() {
        notices.attempt(() -> {
            String original = form.text("original");
            EntityProposalRequest request = new EntityProposalRequest(
                    parameters.whole("id"),
                    getType().id(),
                    original == null ? null : finder.find("original", original),
                    form.text("reason"));
            Replies.redirect("/committee/entity?id="
                    + form.write(key -> proposals.propose(request, key)).id());
        });
    }

    public EntityProposalType getType() {
        return Objects.requireNonNullElse(
                query.choice("type", EntityProposalType.values()), EntityProposalType.DUPLICATE);
    }

    public EntityDetails getDetails() {
        if (details == null) {
            details = entities.details(parameters.whole("id"));
        }
        return details;
    }

    /** For staff only. */
    public List<EntityProposal> getPending() {
        if (pending == null) {
            pending = proposals
                    .list(ProposalStatus.PENDING, parameters.whole("id"), 0, PROPOSALS_SHOWN)
                    .items();
        }
        return pending;
    }
}
