package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.Scorecard;
import org.jspecify.annotations.Nullable;

/**
 * One entity's rating under one methodology, after some of its actions. Each verb says what a further action would
 * do, or refuses; nothing changes until the outcome is passed to {@link #after}.
 */
final class Rating {

    /** After a failure of decision-making, the former grade and all above it are barred through a day (LIF-3). */
    private record Bar(HeldGrade former, LocalDate through) {}

    /** The grade that an action gives, and what held it down. */
    private record Awarded(Grade grade, @Nullable GradeLimit limit) {}

    private final Assessor assessor;
    private final @Nullable Outcome latest;
    private final @Nullable Assessment lastAssessment;
    // The last grade since assignment that has a place in the order of grades: never ESG-W.
    private final @Nullable HeldGrade lastOrdered;
    // They outlast a withdrawal, or withdrawing and assigning anew would lift them.
    private final List<Bar> bars;
    private final Incidents incidents;

    private Rating(
            Assessor assessor,
            @Nullable Outcome latest,
            @Nullable Assessment lastAssessment,
            @Nullable HeldGrade lastOrdered,
            List<Bar> bars,
            Incidents incidents) {
        this.assessor = assessor;
        this.latest = latest;
        this.lastAssessment = lastAssessment;
        this.lastOrdered = lastOrdered;
        this.bars = bars;
        this.incidents = incidents;
    }

    /** The rating after these approved actions. Expiries are not among them: they follow from the dates. */
    static Rating of(List<Action> approved, Incidents none, Assessor assessor) {
        Rating rating = new Rating(assessor, null, null, null, List.of(), none);
        for (Action action : approved) {
            rating = rating.after(action.entry().ordinal(), action.outcome());
        }
        return rating;
    }

    Rating after(int ordinal, Outcome outcome) {
        Assessment assessment = requireNonNull(outcome.assessment() == null ? lastAssessment : outcome.assessment());
        HeldGrade held = held(assessment, outcome.state());
        HeldGrade ordered = held.grade().ordered() ? held : orderedOn(outcome.date());
        List<Bar> barred = new ArrayList<>(bars);
        Decision decision = requireNonNull(outcome.decision());
        if (Objects.equals(decision.governanceFailure(), true)) {
            barred.add(new Bar(held, requireNonNull(decision.incidentDate()).plusYears(1)));
        }
        return new Rating(assessor, outcome, assessment, ordered, barred, incidents.after(ordinal, decision));
    }

    /** What an action that was approved earlier does now that an action before it has been corrected. */
    Outcome repeat(Outcome earlier) {
        if (latest == null && earlier.carriedAnswersOver()) {
            throw LifecycleFaults.nothingToCarryOver();
        }
        return new Rating(
                        assessor.repeating(earlier.assessment()), latest, lastAssessment, lastOrdered, bars, incidents)
                .take(requireNonNull(earlier.decision()));
    }

    /** What a new action does. A report is first tied to the incident that it is about. */
    Outcome decide(Decision decision) {
        TriggerReport report = TriggerReport.in(decision).orElse(null);
        Long named = decision.incident();
        if (report != null && named != null && latest == null) {
            throw IncidentFaults.notStanding(named, List.of());
        }
        if (report == null || lastAssessment == null || !isLiveOn(decision.date())) {
            return take(decision);
        }
        Scorecard scorecard = assessor.editionOn(decision.date()).scorecard(lastAssessment.profile());
        return take(decision.about(incidents.identify(report, named, scorecard, decision.date())));
    }

    private Outcome take(Decision decision) {
        if (latest != null && decision.date().isBefore(latest.date())) {
            throw LifecycleFaults.beforeLatestAction(decision.date(), latest.date());
        }
        return switch (decision.verb()) {
            case RATE -> rate(decision);
            case OUTLOOK -> changeOutlook(decision);
            case SUSPEND -> suspend(decision);
            case REINSTATE -> reinstate(decision);
            case WITHDRAW -> withdraw(decision);
            case CORRECT -> throw new IllegalArgumentException("A correction is made to the history");
        };
    }

    /** Assigns or reviews, which starts a new term, or takes a report. */
    private Outcome rate(Decision decision) {
        LocalDate date = decision.date();
        RatingState live = isLiveOn(date) ? require(decision) : null;
        TriggerReport report = TriggerReport.in(decision).orElse(null);
        if (report != null && live != null) {
            return report(decision, report, live);
        }
        if (report != null && latest != null) {
            throw LifecycleFaults.triggerAfterWithdrawal(date);
        }
        Assessment assessment = assessor.assess(decision.profile(), requireNonNull(decision.submission()), date);
        // An incident alone can give a first rating (LIF-6).
        if (latest != null || !assessment.triggered()) {
            requireScoredAnswer(assessment);
        }
        return rated(decision, assessment, award(assessment, date), endOfTerm(assessment));
    }

    /** Scores the last answers with the worst incident that then stands. The term stays. */
    private Outcome report(Decision decision, TriggerReport report, RatingState live) {
        LocalDate date = decision.date();
        Assessment last = requireNonNull(lastAssessment);
        if (decision.profile() != null && !decision.profile().equals(last.profile())) {
            throw IncidentFaults.otherProfile(decision.profile(), last.profile());
        }
        Scorecard scorecard = assessor.editionOn(date).scorecard(last.profile());
        Submission own = report.over(last, incidents.reported(report, decision.incident()));
        Refusal.ifAny(Assessor.triggerFaults(scorecard, own, date));
        Optional<Submission> worst = incidents.worstAfter(report, decision.incident(), scorecard, date);
        boolean eases = incidents.areEasedBy(report, decision.incident());
        if (worst.isEmpty() && !assessor.hasScoredAnswer(last)) {
            if (eases) {
                throw IncidentFaults.nothingLeftToGrade();
            }
            return unchanged(decision, live);
        }
        Assessment assessment = assessor.assess(
                last.profile(), worst.map(trigger -> report.over(last, trigger)).orElse(own), date);
        Awarded awarded = award(assessment, date);
        return !eases && wouldRaise(live, assessment, awarded.grade())
                ? unchanged(decision, live)
                : rated(decision, assessment, awarded, live.validUntil());
    }

    // A window or a bar may have run out since the last assessment, or a kinder edition come into force.
    private boolean wouldRaise(RatingState live, Assessment next, Grade grade) {
        Assessment last = requireNonNull(lastAssessment);
        if (last.triggered() && !next.triggered()) {
            return true;
        }
        HeldGrade held = held(last, live);
        if (!held.grade().ordered()) {
            return false;
        }
        Scale scale = assessor.editionOf(next).scale();
        return grade.ordered() ? scale.place(grade) < held.placeOn(scale) : last.triggered();
    }

    /** News of an incident never raises a grade: the report is recorded, and the last assessment stays (LIF-9). */
    private Outcome unchanged(Decision decision, RatingState live) {
        Assessment last = requireNonNull(lastAssessment);
        GradeLimit limit = live.lastGrade().equals(last.grade()) ? null : GradeLimit.FORMER_GRADE;
        return rated(decision, last, new Awarded(held(last, live).grade(), limit), live.validUntil());
    }

    private Outcome rated(Decision decision, Assessment assessment, Awarded awarded, LocalDate validUntil) {
        Scale scale = assessor.editionOf(assessment).scale();
        ActionType type = assessment.triggered() ? ActionType.TRIGGERED : move(awarded.grade(), scale, decision.date());
        RatingState state = RatingState.active(awarded.grade().id(), decision.outlook(), validUntil);
        return new Outcome(type, decision.date(), state, decision, assessment, awarded.limit());
    }

    private Awarded award(Assessment assessment, LocalDate date) {
        Scale scale = assessor.editionOf(assessment).scale();
        return withinBars(new Awarded(scale.grade(assessment.grade()).orElseThrow(), null), scale, date);
    }

    private HeldGrade held(Assessment basis, RatingState state) {
        Scale scale = assessor.editionOf(basis).scale();
        return new HeldGrade(scale.grade(state.lastGrade()).orElseThrow(), scale);
    }

    private void requireScoredAnswer(Assessment assessment) {
        if (!assessor.hasScoredAnswer(assessment)) {
            throw IncidentFaults.noScoredAnswer();
        }
    }

    private Outcome changeOutlook(Decision decision) {
        RatingState state = require(decision);
        return unscored(
                ActionType.OUTLOOK_CHANGED,
                decision,
                RatingState.active(state.lastGrade(), decision.outlook(), state.validUntil()));
    }

    private Outcome suspend(Decision decision) {
        return unscored(ActionType.SUSPENDED, decision, require(decision).suspended());
    }

    /** Brings the rating back at no more than its former grade. Only new answers start a new term. */
    private Outcome reinstate(Decision decision) {
        RatingState suspended = require(decision);
        HeldGrade former = requireNonNull(lastOrdered);
        Awarded awarded = new Awarded(former.grade(), null);
        Scale scale = former.scale();
        LocalDate validUntil = suspended.validUntil();
        Assessment assessment = null;
        Submission sent = decision.submission();
        if (sent != null) {
            String lastProfile = requireNonNull(lastAssessment).profile();
            assessment =
                    assessor.assess(Objects.requireNonNullElse(decision.profile(), lastProfile), sent, decision.date());
            requireScoredAnswer(assessment);
            scale = assessor.editionOf(assessment).scale();
            validUntil = endOfTerm(assessment);
            Awarded scored = new Awarded(scale.grade(assessment.grade()).orElseThrow(), null);
            awarded = atMost(scored, former.placeOn(scale), scale, GradeLimit.FORMER_GRADE);
        }
        awarded = withinBars(awarded, scale, decision.date());
        RatingState state = RatingState.active(awarded.grade().id(), decision.outlook(), validUntil);
        return new Outcome(ActionType.REINSTATED, decision.date(), state, decision, assessment, awarded.limit());
    }

    private Outcome withdraw(Decision decision) {
        RatingState state = require(decision);
        return unscored(ActionType.WITHDRAWN, decision, state.withdrawn(requireNonNull(decision.ground())));
    }

    private ActionType move(Grade grade, Scale scale, LocalDate date) {
        HeldGrade before = orderedOn(date);
        if (before == null) {
            return ActionType.ASSIGNED;
        }
        int steps = before.placeOn(scale) - scale.place(grade);
        if (steps == 0) {
            return ActionType.AFFIRMED;
        }
        return steps > 0 ? ActionType.UPGRADED : ActionType.DOWNGRADED;
    }

    private Awarded withinBars(Awarded awarded, Scale scale, LocalDate date) {
        Awarded held = awarded;
        for (Bar bar : bars) {
            if (!date.isAfter(bar.through())) {
                // Nothing lies below the lowest grade, so a rating suspended at it may return at it.
                int best =
                        Math.min(bar.former().placeOn(scale) + 1, scale.scored().size() - 1);
                held = atMost(held, best, scale, GradeLimit.GOVERNANCE_FAILURE);
            }
        }
        return held;
    }

    private static Awarded atMost(Awarded awarded, int place, Scale scale, GradeLimit limit) {
        return scale.place(awarded.grade()) < place ? new Awarded(scale.grades().get(place), limit) : awarded;
    }

    /** The same day of the month, or the month's last day if it has no such one (LIF-2). */
    private LocalDate endOfTerm(Assessment assessment) {
        return assessment.asOf().plusMonths(assessor.editionOf(assessment).validityMonths());
    }

    private static Outcome unscored(ActionType type, Decision decision, RatingState state) {
        return new Outcome(type, decision.date(), state, decision, null, null);
    }

    private RatingState require(Decision decision) {
        RatingState state = latest == null ? null : latest.state().on(decision.date());
        if (state == null || !decision.verb().isOpenTo(state.status())) {
            throw LifecycleFaults.wrongState(decision, state);
        }
        return state;
    }

    private @Nullable HeldGrade orderedOn(LocalDate date) {
        return isLiveOn(date) ? lastOrdered : null;
    }

    private boolean isLiveOn(LocalDate date) {
        return latest != null && latest.state().on(date).isLive();
    }
}
