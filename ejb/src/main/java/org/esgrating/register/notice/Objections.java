package org.esgrating.register.notice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.dossier.Editor;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** Stores objections, whoever enters them. It checks no roles. */
@ApplicationScoped
public class Objections {

    private static final int MOST = 200;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    ProposalNotices notices;

    @Inject
    Ledger ledger;

    @Inject
    BusinessClock clock;

    /**
     * Stores an objection, and gives its id. The same words on the same question are one objection, so a retry is safe.
     *
     * @param journal records the event in the name of whoever objects
     */
    long raise(long proposalId, NewObjection request, Editor by, Consumer<NewEvent> journal) {
        // An approval either sees the objection, or has closed the proposal before it.
        ledger.lock();
        NoticedProposal proposal = notices.proposal(proposalId);
        Notice notice = notices.of(proposal).orElseThrow(NoticeFaults::none);
        String question = request.question();
        List<Fault> faults = new ArrayList<>();
        if (question != null && proposal.question(question).isEmpty()) {
            faults.add(NoticeFaults.unknownQuestion(question));
        }
        LifecycleFaults.ofText("text", request.text(), true).ifPresent(faults::add);
        Refusal.ifAny(faults);
        for (Objection earlier : notice.objections()) {
            if (Objects.equals(earlier.question(), question) && earlier.text().equals(request.text())) {
                return earlier.id();
            }
        }
        // A letter that was sent in time can reach the analyst late.
        if (by.isRespondent() ? !notice.open() : !proposal.isPending()) {
            throw NoticeFaults.over();
        }
        if (notice.objections().size() >= MOST) {
            throw NoticeFaults.tooMany(MOST);
        }
        long id = Sql.number(
                em,
                "insert into objection (proposal_id, question, text, raised_by, by_respondent, raised_at)"
                        + " values (?, cast(? as text), ?, ?, ?, cast(? as timestamptz)) returning id",
                proposalId,
                question,
                request.text(),
                by.name(),
                by.isRespondent(),
                clock.now());
        journal.accept(proposal.event(EventType.OBJECTION_RAISED)
                .with("objection", id)
                .with("methodology", proposal.methodology())
                .with("question", question)
                .with("comment", request.text()));
        return id;
    }

    Objection get(long proposalId, long id) {
        return notices.objections(notices.proposal(proposalId)).stream()
                .filter(each -> each.id() == id)
                .findFirst()
                .orElseThrow(() -> NoticeFaults.noObjection(id));
    }
}
