package org.esgrating.register.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.access.Directory;
import org.esgrating.access.Roles;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.approval.Votes;
import org.esgrating.register.proposal.RatingDecision;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.RatingState;
import org.esgrating.report.Pdf;
import org.esgrating.report.Report;
import org.esgrating.report.Report.Fact;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Reports on recorded ratings. They show answers and reasons, so they are not for readers. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class RatingReportService {

    @Inject
    EvidenceService evidence;

    @Inject
    PublishedFacts published;

    @Inject
    EditionArchive editions;

    @Inject
    Ledger ledger;

    @Inject
    Directory directory;

    @Inject
    Votes votes;

    @Inject
    RatingDecision ratingDecision;

    @Inject
    BusinessClock clock;

    /**
     * The rating as an action left it, with the assessment behind it. It warns if that is no longer today's rating.
     *
     * @throws Refusal if the action only annuls another
     */
    public byte[] ofAction(long actionId, Language language) {
        Evidence kept = evidence.evidence(actionId);
        PublishedAction action = kept.action();
        Assessment basis = kept.basis();
        RatingState state = action.state();
        if (basis == null || state == null) {
            throw PublishedFacts.onlyAnnuls(actionId);
        }
        Edition edition = editions.of(action.methodology()).withHash(basis.editionHash());
        Report.Decision decision = new Report.Decision(
                state.lastGrade(),
                published.caution(action, state),
                published.facts(action, state, kept.identifiers()),
                deviations(action.deviation()),
                signatories(action.signatures()),
                PublishedFacts.seal(action),
                published.issuer(),
                sources(action));
        Report report = new Report(
                kept.subject().name(),
                edition,
                basis.submission(),
                edition.score(basis.request(), basis.asOf(), true),
                decision,
                clock.today());
        return Pdf.of(report, language);
    }

    private Map<String, List<Text>> sources(PublishedAction action) {
        History history =
                ledger.history(action.entityId(), action.methodology()).through(action.id());
        return history.basisOf(action.id())
                .flatMap(history::dossierBehind)
                .map(DossierSources::of)
                .orElse(Map.of());
    }

    private static List<Fact> deviations(@Nullable Deviation deviation) {
        return deviation == null
                ? List.of()
                : List.of(
                        new Fact(new Text("Отступление", "Deviation"), Text.same(deviation.description())),
                        new Fact(new Text("Причина", "Reason"), Text.same(deviation.reason())));
    }

    /** All whose votes approved it; the action itself names only the last. */
    private String approvers(Action.Signatures signatures) {
        return Stream.concat(
                        votes.on(ratingDecision, signatures.proposal()).members(true).stream(),
                        Stream.of(signatures.approver()))
                .distinct()
                .map(directory::signature)
                .collect(Collectors.joining("; "));
    }

    private List<Fact> signatories(Action.@Nullable Signatures signatures) {
        return signatures == null
                ? List.of()
                : List.of(
                        new Fact(
                                new Text("Подготовлено аналитиком", "Proposed by the analyst"),
                                Text.same(directory.signature(signatures.author()))),
                        new Fact(
                                new Text("Утверждено комитетом", "Approved for the committee"),
                                Text.same(approvers(signatures))));
    }
}
