package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.Scorecard;
import org.jspecify.annotations.Nullable;

/**
 * The incidents that a rating knows of after some of its actions. They are worked out from what was decided, and not
 * from the assessments, each of which holds only the incident that set its grade.
 */
public final class Incidents {
    // Every row of the history, to tell ids from ordinals.
    private final List<Action> recorded;
    // In the order of reporting. Whether one stands depends on the day and the edition.
    private final List<Incident> known;
    // The ordinal of the one that the latest report or review was about.
    private final int lastMentioned;

    private Incidents(List<Action> recorded, List<Incident> known, int lastMentioned) {
        this.recorded = recorded;
        this.known = known;
        this.lastMentioned = lastMentioned;
    }

    static Incidents none(List<Action> recorded) {
        return new Incidents(recorded, List.of(), 0);
    }

    /** Grades from the mildest to the worst: any that is in the order of grades is worse than one outside it. */
    static Comparator<Grade> bySeverity(Scale scale) {
        return Comparator.comparing(Grade::ordered).thenComparing(scale::place);
    }

    /** Those that stand on a day, in the order of reporting. */
    public List<StandingIncident> standing(Scorecard scorecard, LocalDate day) {
        return known.stream()
                .flatMap(incident -> describe(incident, scorecard, day).stream())
                .toList();
    }

    /** Those that stand on a day, and that the later ones no longer have. */
    List<StandingIncident> droppedIn(Incidents later, Scorecard scorecard, LocalDate day) {
        List<Incident> dropped = known.stream()
                .filter(incident -> later.withOrdinal(incident.ordinal())
                        .flatMap(kept -> kept.grade(scorecard, day))
                        .isEmpty())
                .toList();
        return new Incidents(recorded, dropped, 0).standing(scorecard, day);
    }

    /** The grade of the worst that stands on a day. */
    Optional<Grade> worstGrade(Scorecard scorecard, LocalDate day) {
        return known.stream()
                .flatMap(incident -> incident.grade(scorecard, day).stream())
                .max(bySeverity(scorecard.scale()));
    }

    /** The incidents after an action. A report changes one of them, and a full review states them anew. */
    Incidents after(int ordinal, Decision decision) {
        Submission sent = decision.submission();
        // A review with no answer at all, which can be found in stored histories, states nothing.
        if (sent == null || sent.answers().values().stream().allMatch(Value.BLANK::equals)) {
            return this;
        }
        return TriggerReport.in(decision)
                .map(report -> afterReport(ordinal, report, decision.incident()))
                .orElseGet(() -> afterReview(ordinal, sent));
    }

    /**
     * The id of the incident that a new report is about: the one that it names, or else the latest standing one that
     * it fits. It is stored with the report, so that no later correction can turn the report on another incident.
     *
     * @throws Refusal if the named one does not stand, or the report would make it milder without a remedy
     */
    @Nullable
    Long identify(TriggerReport report, @Nullable Long named, Scorecard scorecard, LocalDate day) {
        Incident incident = named == null
                ? latest(each -> report.fits(each) && each.grade(scorecard, day).isPresent())
                        .orElse(null)
                // One that has only left its window can still be set aside.
                : withId(named)
                        .filter(each -> each.date() != null
                                || each.grade(scorecard, day).isPresent())
                        .orElseThrow(() -> IncidentFaults.notStanding(named, standing(scorecard, day)));
        if (incident == null) {
            return null;
        }
        Long id = idOf(incident);
        if (!report.setsAside() && !report.remedies()) {
            Incident amended = new Incident(incident.ordinal(), report.appliedTo(incident));
            if (isValid(amended, scorecard) && isMilder(amended, incident, scorecard, day)) {
                throw IncidentFaults.madeMilder(requireNonNull(id));
            }
        }
        return id;
    }

    /**
     * The trigger's answers of the incident that a report is about, as the report leaves them.
     *
     * @throws Refusal if there is no incident for it to be about
     */
    Submission reported(TriggerReport report, @Nullable Long named) {
        Optional<Incident> about = about(report, named);
        if (about.isEmpty() && named != null) {
            throw IncidentFaults.notStanding(named, List.of());
        }
        if (about.isEmpty() && !report.namesAnEvent() && !report.setsAside()) {
            throw IncidentFaults.noIncident();
        }
        return report.appliedTo(about.orElse(null));
    }

    /** Whether a report remedies or sets aside, as against bringing news of an incident. Only then may a grade rise. */
    boolean areEasedBy(TriggerReport report, @Nullable Long named) {
        return report.setsAside() || (report.remedies() && about(report, named).isPresent());
    }

    /** The trigger's answers of the worst incident that stands after a report. Of equals, the reported one is taken. */
    Optional<Submission> worstAfter(TriggerReport report, @Nullable Long named, Scorecard scorecard, LocalDate day) {
        Incidents after = afterReport(Integer.MAX_VALUE, report, named);
        Optional<Grade> worst = after.worstGrade(scorecard, day);
        Predicate<Incident> decides =
                each -> worst.isPresent() && each.grade(scorecard, day).equals(worst);
        return after.withOrdinal(after.lastMentioned)
                .filter(decides)
                .or(() -> after.latest(decides))
                .map(Incident::answers);
    }

    /**
     * What would be scored if these answers were sent as a report, for a form to show as it is filled in.
     *
     * @throws Refusal if they are about no incident
     */
    public Submission preview(
            Assessment last, Submission sent, @Nullable Long named, Scorecard scorecard, LocalDate day) {
        TriggerReport report = TriggerReport.in(sent).orElse(null);
        if (report == null) {
            return last.submission();
        }
        Long id = identify(report, named, scorecard, day);
        Submission own = report.over(last, reported(report, id));
        return Assessor.triggerFaults(scorecard, own, day).isEmpty()
                ? worstAfter(report, id, scorecard, day)
                        .map(worst -> report.over(last, worst))
                        .orElse(own)
                : own;
    }

    private Incidents afterReport(int ordinal, TriggerReport report, @Nullable Long named) {
        Incident about = about(report, named).orElse(null);
        int mentioned = about == null ? ordinal : about.ordinal();
        List<Incident> next = new ArrayList<>(known);
        next.remove(about);
        Incident.in(mentioned, report.appliedTo(about)).ifPresent(next::add);
        next.sort(Comparator.comparingInt(Incident::ordinal));
        return new Incidents(recorded, next, mentioned);
    }

    private Incidents afterReview(int ordinal, Submission sent) {
        return Incident.in(ordinal, sent)
                .map(stated -> latest(each -> each.isRestatedBy(stated))
                        .map(same -> new Incident(same.ordinal(), stated.answers()))
                        .orElse(stated))
                .map(stated -> new Incidents(recorded, List.of(stated), stated.ordinal()))
                .orElseGet(() -> none(recorded));
    }

    // A stored report with no id is of a new incident, or was made when a report could only mean the last one.
    private Optional<Incident> about(TriggerReport report, @Nullable Long named) {
        return named == null ? withOrdinal(lastMentioned).filter(report::fits) : withId(named);
    }

    // The id of a correction of the reporting action serves as well as that action's own.
    private Optional<Incident> withId(long id) {
        return recorded.stream()
                .filter(action -> action.id() == id)
                .findFirst()
                .flatMap(action -> withOrdinal(action.entry().ordinal()));
    }

    private Optional<Incident> withOrdinal(int ordinal) {
        return latest(each -> each.ordinal() == ordinal);
    }

    private Optional<Incident> latest(Predicate<Incident> wanted) {
        return known.stream().filter(wanted).reduce((earlier, later) -> later);
    }

    private @Nullable Long idOf(Incident incident) {
        return recorded.stream()
                .filter(action -> action.entry().ordinal() == incident.ordinal())
                .filter(action -> Optional.ofNullable(action.entry().decision())
                        .map(Decision::submission)
                        .flatMap(sent -> Incident.in(incident.ordinal(), sent))
                        .isPresent())
                .map(Action::id)
                .findFirst()
                .orElse(null);
    }

    private Optional<StandingIncident> describe(Incident incident, Scorecard scorecard, LocalDate day) {
        return incident.grade(scorecard, day)
                .map(grade -> new StandingIncident(
                        idOf(incident),
                        incident.kind(),
                        scorecard
                                .questionnaire()
                                .question(TriggerReport.TRIGGER)
                                .orElseThrow()
                                .describe(Value.of(incident.kind())),
                        incident.date(),
                        incident.remedied(),
                        grade.id()));
    }

    // An answer that is not valid is refused as such, when it is scored.
    private static boolean isValid(Incident incident, Scorecard scorecard) {
        Findings findings = new Findings();
        scorecard.questionnaire().read(incident.answers(), findings);
        return findings.faults().isEmpty();
    }

    private static boolean isMilder(Incident amended, Incident was, Scorecard scorecard, LocalDate day) {
        Comparator<@Nullable Grade> severity = Comparator.nullsFirst(bySeverity(scorecard.scale()));
        return severity.compare(
                        amended.grade(scorecard, day).orElse(null),
                        was.grade(scorecard, day).orElse(null))
                < 0;
    }
}
