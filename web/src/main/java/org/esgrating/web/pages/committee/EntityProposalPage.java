package org.esgrating.web.pages.committee;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.register.approval.Closings;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.entity.EntityProposal;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.entity.Scheme;
import org.jspecify.annotations.Nullable;

/** A proposal about who an entity is: {@code /committee/entity?id=}. */
@Named
@RequestScoped
public class EntityProposalPage extends DecisionPage {

    @Inject
    EntityProposalService proposals;

    private @Nullable EntityProposal proposal;

    @Override
    protected void load(long id) {
        proposal = proposals.get(id);
    }

    @Override
    protected Closings<? extends Proposed> closings() {
        return new Closings<>(proposals::approve, proposals::reject, proposals::cancel);
    }

    public EntityProposal getProposal() {
        return requireNonNull(proposal);
    }

    public List<Scheme> getSchemes() {
        return List.of(Scheme.values());
    }
}
