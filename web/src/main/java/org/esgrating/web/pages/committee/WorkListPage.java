package org.esgrating.web.pages.committee;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.worklist.WorkList;
import org.esgrating.register.worklist.WorkListService;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The list of work: {@code /committee?offset=}. */
@Named
@RequestScoped
public class WorkListPage {

    private static final int PAGE_SIZE = 50;

    @Inject
    WorkListService work;

    @Inject
    EditionService editionService;

    @Inject
    RequestParameters parameters;

    private @Nullable WorkList list;
    private List<EditionProposal> editions = List.of();
    private long longest;

    public void prepare() {
        list = work.workList(parameters.offset(), PAGE_SIZE);
        Slice<EditionProposal> pending =
                editionService.proposals(null, ProposalStatus.PENDING, parameters.offset(), PAGE_SIZE);
        editions = pending.items();
        longest = Stream.of(list.proposals(), list.rankings(), list.expiring(), list.watch(), pending)
                .mapToLong(Slice::total)
                .reduce(0, Math::max);
    }

    public @Nullable WorkList getList() {
        return list;
    }

    public List<EditionProposal> getEditions() {
        return editions;
    }

    /** The length of the longest part, since they are paged together. */
    public long getLongest() {
        return longest;
    }

    public int getPageSize() {
        return PAGE_SIZE;
    }
}
