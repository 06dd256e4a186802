package org.esgrating.register.notice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esgrating.access.Caller;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.EntryJson;
import org.esgrating.register.approval.StoredRules;
import org.esgrating.register.dossier.InvitationMail;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Entry;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Gives notices, and says what a proposal still waits for. It checks no roles. */
@ApplicationScoped
public class ProposalNotices {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    StoredRules rules;

    @Inject
    EditionArchive editions;

    @Inject
    Journal journal;

    @Inject
    InvitationMail mail;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** Why a pending proposal cannot be approved yet; empty if it can. */
    public List<Fault> awaited(long proposalId, Entry entry) {
        if (!NoticedProposal.waits(entry)) {
            return List.of();
        }
        Sql.Row notice = row(proposalId).orElse(null);
        if (notice == null) {
            int days = rules.get().noticeDays();
            return days == 0 ? List.of() : List.of(NoticeFaults.notGiven(days));
        }
        List<Fault> faults = new ArrayList<>();
        if (isRunning(notice)) {
            faults.add(NoticeFaults.running(notice.date("last_day")));
        }
        long unanswered =
                Sql.number(em, "select count(*) from objection where proposal_id = ? and reply is null", proposalId);
        if (unanswered > 0) {
            faults.add(NoticeFaults.unanswered(unanswered));
        }
        return faults;
    }

    /** Starts the notice of a dossier's proposal, if one is due and an invitation will last to its end. */
    public void giveThrough(long dossierId) {
        Instant end = lastDay().plusDays(1).atStartOfDay(clock.zone()).toInstant();
        Sql.first(em, """
                select proposal_id from dossier d
                where id = ? and proposal_id is not null and exists (
                    select from dossier_invitation
                    where dossier_id = d.id and revoked_at is null and expires_at >= cast(? as timestamptz))""", dossierId, end)
                .map(row -> proposal(row.number("proposal_id")))
                .ifPresent(proposal -> give(proposal, null));
    }

    /** Starts a notice if one is due, and says whether it did. */
    boolean give(NoticedProposal proposal, @Nullable String delivery) {
        if (!isDue(proposal)) {
            return false;
        }
        LocalDate lastDay = lastDay();
        long given =
                Sql.number(em, """
                with given as (
                    insert into notice (proposal_id, dossier_id, delivery, given_by, given_at, last_day)
                    values (?, cast(? as bigint), cast(? as text), ?, cast(? as timestamptz), cast(? as date))
                    on conflict do nothing returning 1)
                select count(*) from given""", proposal.id(), proposal.dossierId(), delivery, caller.name(), clock.now(), lastDay);
        if (given == 0) {
            return false;
        }
        Long dossier = proposal.dossierId();
        if (dossier != null) {
            mail.tellRespondents(
                    dossier,
                    new Text("Уведомление о предлагаемом ESG-рейтинге", "Notice of a proposed ESG rating"),
                    Text.of(
                            "По вашим данным подготовлен проект решения о рейтинге. Ознакомиться с предлагаемым уровнем и исходными данными и подать возражения можно до %s включительно по ссылке в конце письма. Не пересылайте её посторонним.",
                            "A rating has been proposed from your dossier. Up to and including %s you can see the grade and its data, and object, by the link at the end of this mail. Keep it from outsiders.",
                            lastDay));
        }
        journal.record(
                proposal.event(EventType.NOTICE_GIVEN).with("lastDay", lastDay).with("delivery", delivery));
        return true;
    }

    boolean isDue(NoticedProposal proposal) {
        return proposal.isPending()
                && NoticedProposal.waits(proposal.entry())
                && rules.get().noticeDays() > 0
                && row(proposal.id()).isEmpty();
    }

    Optional<Notice> of(NoticedProposal proposal) {
        return row(proposal.id())
                .map(row -> new Notice(
                        row.instant("given_at"),
                        row.date("last_day"),
                        row.optionalText("delivery"),
                        row.optionalText("ended_by"),
                        row.optionalInstant("ended_at"),
                        proposal.isPending() && isRunning(row),
                        objections(proposal)));
    }

    List<Objection> objections(NoticedProposal proposal) {
        return Sql.rows(em, "select * from objection where proposal_id = ? order by id", proposal.id()).stream()
                .map(row -> Objection.of(row, proposal))
                .toList();
    }

    NoticedProposal proposal(long id) {
        Sql.Row row = Sql.rows(
                        em, "select entity_id, methodology, based_on, status, entry from proposal where id = ?", id)
                .get(0);
        Entry entry = EntryJson.read(row.text("entry"));
        Assessment assessment = entry.assessment();
        return new NoticedProposal(
                id,
                row.number("entity_id"),
                row.text("methodology"),
                row.number("based_on"),
                Coded.of(ProposalStatus.values(), row.text("status")),
                entry,
                assessment == null
                        ? List.of()
                        : editions.of(row.text("methodology"))
                                .withHash(assessment.editionHash())
                                .scorecard(assessment.profile())
                                .questionnaire()
                                .questions());
    }

    private LocalDate lastDay() {
        return rules.get().lastDayOfNotice(clock.today());
    }

    private boolean isRunning(Sql.Row notice) {
        return notice.isNull("ended_at") && !clock.today().isAfter(notice.date("last_day"));
    }

    private Optional<Sql.Row> row(long proposalId) {
        return Sql.first(em, "select * from notice where proposal_id = ?", proposalId);
    }
}
