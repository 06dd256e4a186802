package org.esgrating.web.pages.committee;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.advice.Comparison;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.approval.Closings;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.comparison.Causes;
import org.esgrating.register.comparison.ComparisonService;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.web.pages.register.Results;
import org.esgrating.web.pages.register.Terms;
import org.esgrating.web.pages.result.ResultView;
import org.jspecify.annotations.Nullable;

/** A proposed action beside the rating that it would change: {@code /committee/proposal?id=}. */
@Named
@RequestScoped
public class ProposalPage extends DecisionPage {

    /** An answer that changed, in words. */
    public record Change(
            Text question,
            String before,
            String after,
            @Nullable String reason) {}

    @Inject
    ProposalService proposals;

    @Inject
    ComparisonService comparisons;

    @Inject
    RatingService ratings;

    @Inject
    Results results;

    @Inject
    Terms terms;

    private @Nullable ProposalDetails details;
    private @Nullable PublishedAction replaced;
    private @Nullable ResultView result;
    private @Nullable Comparison comparison;
    private @Nullable Causes causes;
    private List<Change> changes = List.of();

    @Override
    protected void load(long id) {
        details = proposals.get(id);
        Proposal proposal = details.proposal();
        Entry.Correction correction = proposal.entry().correction();
        replaced = correction == null ? null : ratings.action(correction.replaces());
        Assessment next = proposal.entry().assessment();
        Assessment last = details.lastAssessment();
        if (next != null) {
            result = results.view(proposals.result(proposal.id()));
        }
        if (next != null && last != null) {
            comparison = comparisons.ofProposal(proposal.id()).orElse(null);
            causes = comparisons.causesOfProposal(proposal.id()).orElse(null);
            Questionnaire was = results.questionnaire(proposal.methodology(), last);
            Questionnaire now = results.questionnaire(proposal.methodology(), next);
            changes = details.changes().stream()
                    .map(change -> new Change(
                            change.label(),
                            terms.answer(was.question(change.id()).orElse(null), change.before()),
                            terms.answer(now.question(change.id()).orElse(null), change.after()),
                            change.reason()))
                    .toList();
        }
    }

    public ProposalDetails getDetails() {
        return requireNonNull(details);
    }

    /** The rating as it would be without the proposal; for a correction, as the wrong action left it. */
    public @Nullable RatingState getBefore() {
        return replaced == null ? getDetails().before() : replaced.state();
    }

    public @Nullable ResultView getResult() {
        return result;
    }

    public @Nullable Causes getCauses() {
        return causes;
    }

    public @Nullable Comparison getComparison() {
        return comparison;
    }

    public List<Change> getChanges() {
        return changes;
    }

    @Override
    protected Closings<? extends Proposed> closings() {
        return new Closings<>(proposals::approve, proposals::reject, proposals::cancel).map(ProposalDetails::proposal);
    }
}
