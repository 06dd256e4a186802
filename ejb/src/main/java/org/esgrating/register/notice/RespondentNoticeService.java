package org.esgrating.register.notice;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import java.util.Optional;
import org.esgrating.journal.EventType;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.QualificationReader;
import org.esgrating.register.dossier.DossierAccess;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.dossier.Opened;
import org.esgrating.register.proposal.ProposedOutcome;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Outcome;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** The entity's side of a notice. {@link DossierAccess} checks who calls, since a respondent has no account. */
@Stateless
@PermitAll
public class RespondentNoticeService {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DossierAccess access;

    @Inject
    ProposalNotices notices;

    @Inject
    Objections objections;

    @Inject
    QualificationReader qualifications;

    @Inject
    EditionArchive editions;

    @Inject
    Ledger ledger;

    @Inject
    BusinessClock clock;

    /** The notice of the dossier's latest proposal, if one was given. Staff see the same as the respondent. */
    public Optional<RespondentNotice> find(DossierKey key) {
        return Optional.ofNullable(access.read(key).dossier().proposalId())
                .map(notices::proposal)
                .flatMap(proposal -> notices.of(proposal).map(notice -> view(proposal, notice)));
    }

    /** @throws Refusal if none was given: until then the proposed grade is not the entity's to know */
    public RespondentNotice get(DossierKey key) {
        return find(key).orElseThrow(NoticeFaults::none);
    }

    public Objection object(DossierKey key, NewObjection request) {
        Opened opened = access.readAsRespondent(key);
        long proposalId = proposalOf(opened);
        long id = objections.raise(proposalId, request, opened.editor(), event -> access.record(opened, event));
        return objections.get(proposalId, id).forRespondent();
    }

    /** Gives up the rest of the period. One that is over already stays as it is. */
    public RespondentNotice end(DossierKey key) {
        Opened opened = access.readAsRespondent(key);
        long proposalId = proposalOf(opened);
        ledger.lock();
        NoticedProposal proposal = notices.proposal(proposalId);
        if (notices.of(proposal).orElseThrow(NoticeFaults::none).open()) {
            Sql.update(
                    em,
                    "update notice set ended_by = ?, ended_at = cast(? as timestamptz) where proposal_id = ?",
                    opened.editor().name(),
                    clock.now(),
                    proposalId);
            access.record(opened, proposal.event(EventType.NOTICE_ENDED));
        }
        return get(key);
    }

    private static long proposalOf(Opened opened) {
        return Optional.ofNullable(opened.dossier().proposalId()).orElseThrow(NoticeFaults::none);
    }

    // A dossier proposes only to rate or to reinstate, and always with answers.
    private RespondentNotice view(NoticedProposal proposal, Notice notice) {
        Outcome outcome = requireNonNull(proposal.entry().outcome());
        Assessment assessment = requireNonNull(outcome.assessment());
        Map<String, Value> given = assessment.submission().answers();
        About edition = editions.of(proposal.methodology())
                .withHash(assessment.editionHash())
                .about();
        return new RespondentNotice(
                proposal.status(),
                new ProposedOutcome(outcome.type(), outcome.state()),
                assessment.figures(),
                qualifications.ofProposal(
                        proposal.id(),
                        proposal.methodology(),
                        proposal.entry(),
                        () -> ledger.history(proposal.entityId(), proposal.methodology())
                                .through(proposal.basedOn())),
                proposal.questions().stream()
                        .map(question -> new RespondentNotice.NoticedAnswer(
                                question,
                                given.getOrDefault(question.id(), Value.BLANK),
                                assessment.missing().contains(question.id())))
                        .filter(answer -> answer.missing() || given.containsKey(answer.question()))
                        .toList(),
                edition.smallPrint(),
                notice.forRespondent(),
                edition);
    }
}
