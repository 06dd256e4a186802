package org.esgrating.register.dossier;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.notice.ProposalNotices;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.register.rating.Status;
import org.esgrating.register.rating.Verb;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Turns a dossier into a proposal. */
@Stateless
@PermitAll
public class DossierProposalService {
    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DossierAccess access;

    @Inject
    DossierAnswers answers;

    @Inject
    DossierViews views;

    @Inject
    ProposalService proposals;

    @Inject
    EditionArchive editions;

    @Inject
    Ledger ledger;

    @Inject
    ProposalNotices notices;

    @Inject
    Idempotency idempotency;

    @Inject
    BusinessClock clock;

    /**
     * Accepts the respondent's answers, and proposes to rate on them; to reinstate, if the rating is suspended. The
     * dossier cannot change while the proposal is pending, or once it is approved.
     *
     * @throws Refusal as {@link ProposalService#propose} does
     */
    public ProposalDetails propose(DossierKey key, DossierProposal request, @Nullable String idempotencyKey) {
        Opened opened = access.lockAsAnalyst(key);
        return proposals.get(idempotency.once(
                idempotencyKey,
                "propose-dossier",
                Fingerprint.of(key.id(), request),
                () -> store(DossierAccess.inWork(opened), request)));
    }

    private long store(Opened opened, DossierProposal request) {
        DossierRow dossier = opened.dossier();
        LocalDate date = requireNonNullElse(request.date(), clock.today());
        Questionnaire questionnaire = editions.of(dossier.methodology())
                .inForce(date)
                .scorecard(dossier.profile())
                .questionnaire();
        for (StoredAnswer answer : answers.of(dossier.id()).values()) {
            if (answer.state == AnswerState.ANSWERED || answer.request != null) {
                answer.accept();
                answers.save(dossier.id(), answer);
            }
        }
        Sql.update(em, "update dossier_file set proposed = true where dossier_id = ? and not removed", dossier.id());
        List<StoredAnswer> asked = answers.asked(dossier.id(), questionnaire);
        DossierSeal seal = new DossierSeal(
                dossier.id(),
                DossierAnswers.column(
                        asked, each -> each.value == null && each.replaced == null ? null : each.provenance()),
                views.files(opened).stream().map(DossierFile::sealed).toList());
        ActionRequest action = ActionRequest.builder(verb(dossier, date).id())
                .date(request.date())
                .outlook(request.outlook())
                .reason(request.reason())
                .deviation(request.deviation(), request.deviationReason())
                .answers(dossier.profile(), DossierAnswers.submission(asked))
                .dossier(seal)
                .build();

        long id = proposals
                .propose(new ProposalRequest(dossier.entityId(), dossier.methodology(), action), null)
                .proposal()
                .id();
        Sql.update(
                em,
                "update dossier set proposal_id = ?, submitted_at = coalesce(submitted_at, cast(? as timestamptz)) where id = ?",
                id,
                clock.now(),
                dossier.id());
        notices.giveThrough(dossier.id());
        return id;
    }

    private Verb verb(DossierRow dossier, LocalDate date) {
        return ledger.history(dossier.entityId(), dossier.methodology())
                .on(date)
                .filter(state -> state.status() == Status.SUSPENDED)
                .map(suspended -> Verb.REINSTATE)
                .orElse(Verb.RATE);
    }
}
