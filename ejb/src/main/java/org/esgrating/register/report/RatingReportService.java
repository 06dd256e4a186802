package org.esgrating.register.report;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.access.Directory;
import org.esgrating.access.Roles;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.approval.Votes;
import org.esgrating.register.proposal.RatingDecision;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.esgrating.report.Figures;
import org.esgrating.report.Pdf;
import org.esgrating.report.Report;
import org.esgrating.report.Report.Fact;
import org.esgrating.scoring.Codes;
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
    RatingService ratings;

    @Inject
    EditionArchive editions;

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
            Text message = Text.of(
                    "Действие %s лишь аннулирует другое, и отчёта по нему нет.",
                    "Action %s only annuls another, and has no report.", actionId);
            throw new Refusal(Refusal.Kind.NOT_FOUND, "action", Codes.NOT_RATED, message);
        }
        Edition edition = editions.of(action.methodology()).withHash(basis.editionHash());
        Report.Decision decision = new Report.Decision(
                state.lastGrade(),
                caution(action, state),
                facts(kept, state),
                deviations(action.deviation()),
                signatories(action.signatures()),
                new Fact(
                        new Text("Запись в реестре", "Register entry"),
                        Text.of("№ %s, SHA-256 %s", "No. %s, SHA-256 %s", action.id(), action.hash())));
        Report report = new Report(
                kept.subject().name(),
                edition,
                basis.submission(),
                edition.score(basis.request(), basis.asOf(), true),
                decision,
                clock.today());
        return Pdf.of(report, language);
    }

    private @Nullable Text caution(PublishedAction action, RatingState state) {
        PublishedRating today = ratings.ratings(action.entityId()).stream()
                .filter(rating -> rating.methodology().equals(action.methodology()))
                .findFirst()
                .orElse(null);
        if (today == null) {
            return new Text("Этот рейтинг аннулирован.", "This rating has been annulled.");
        }
        RatingState now = today.state();
        if (now.status() != Status.ACTIVE) {
            return Text.of(
                    "На %s рейтинг %s; уровень приведён для справки.",
                    "On %s the rating is %s; the grade is shown for the record.",
                    Figures.date(today.asOf()),
                    status(now));
        }
        return today.actionId() == action.id() && now.equals(state)
                ? null
                : Text.of(
                        "Есть более поздние решения. На %s действует уровень %s.",
                        "There are later decisions. On %s the grade in force is %s.",
                        Figures.date(today.asOf()),
                        now.lastGrade());
    }

    private static List<Fact> facts(Evidence kept, RatingState state) {
        PublishedAction action = kept.action();
        List<Fact> facts = new ArrayList<>();
        kept.identifiers().forEach((scheme, code) -> facts.add(new Fact(scheme.label(), Text.same(code))));
        facts.add(new Fact(
                new Text("Решение", "Decision"),
                Text.of("%s, %s", "%s, %s", action.type().label(), Figures.date(action.date()))));
        if (action.reason() != null) {
            facts.add(new Fact(new Text("Основание", "Reason"), Text.same(action.reason())));
        }
        facts.add(new Fact(new Text("Статус", "Status"), status(state)));
        facts.add(new Fact(
                new Text("Прогноз", "Outlook"),
                state.outlook() == null
                        ? new Text("нет", "none")
                        : state.outlook().explained()));
        if (state.isLive()) {
            facts.add(new Fact(new Text("Действует по", "Valid through"), Figures.date(state.validUntil())));
        } else {
            facts.add(new Fact(
                    new Text("Основание отзыва", "Ground"),
                    requireNonNull(state.withdrawalGround()).meaning()));
        }
        Qualifications qualifications = action.qualifications();
        qualifications
                .incidents()
                .forEach(incident ->
                        facts.add(new Fact(new Text("Действующее событие", "Standing incident"), incident.describe())));
        qualifications
                .warnings()
                .forEach(warning -> facts.add(new Fact(new Text("Оговорка", "Qualification"), warning.message())));
        return facts;
    }

    private static Text status(RatingState state) {
        return state.isLive()
                ? state.status().label()
                : Text.of(
                        "%s (%s)",
                        "%s (%s)",
                        state.status().label(),
                        requireNonNull(state.withdrawalGround()).label());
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
                                new Text("Предложение: аналитик", "Proposed by the analyst"),
                                Text.same(directory.signature(signatures.author()))),
                        new Fact(
                                new Text("Утверждение: комитет", "Approved for the committee"),
                                Text.same(approvers(signatures))));
    }
}
