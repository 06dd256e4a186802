package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;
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

    private Rating(
            Assessor assessor,
            @Nullable Outcome latest,
            @Nullable Assessment lastAssessment,
            @Nullable HeldGrade lastOrdered,
            List<Bar> bars) {
        this.assessor = assessor;
        this.latest = latest;
        this.lastAssessment = lastAssessment;
        this.lastOrdered = lastOrdered;
        this.bars = bars;
    }

    /** The rating after these approved actions. Expiries are not among them: they follow from the dates. */
    static Rating of(List<Outcome> approved, Assessor assessor) {
        Rating rating = new Rating(assessor, null, null, null, List.of());
        for (Outcome outcome : approved) {
            rating = rating.after(outcome);
        }
        return rating;
    }

    Rating after(Outcome outcome) {
        Assessment assessment = requireNonNull(outcome.assessment() == null ? lastAssessment : outcome.assessment());
        Scale scale = assessor.editionOf(assessment).scale();
        HeldGrade held = new HeldGrade(scale.grade(outcome.state().lastGrade()).orElseThrow(), scale);
        HeldGrade ordered = held.grade().ordered() ? held : orderedOn(outcome.date());
        List<Bar> barred = new ArrayList<>(bars);
        Decision decision = requireNonNull(outcome.decision());
        if (Objects.equals(decision.governanceFailure(), true)) {
            barred.add(new Bar(held, requireNonNull(decision.incidentDate()).plusYears(1)));
        }
        return new Rating(assessor, outcome, assessment, ordered, barred);
    }

    /** What an action that was approved earlier does now that an action before it has been corrected. */
    Outcome repeat(Outcome earlier) {
        if (latest == null && earlier.carriedAnswersOver()) {
            throw LifecycleFaults.nothingToCarryOver();
        }
        return new Rating(assessor.repeating(earlier.assessment()), latest, lastAssessment, lastOrdered, bars)
                .decide(requireNonNull(earlier.decision()));
    }

    Outcome decide(Decision decision) {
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

    /** Assigns or reviews. A trigger reported by itself keeps the term; any other assessment starts a new one. */
    private Outcome rate(Decision decision) {
        LocalDate date = decision.date();
        Submission sent = requireNonNull(decision.submission());
        RatingState live = isLiveOn(date) ? require(decision) : null;
        Optional<TriggerReport> report = TriggerReport.in(sent);
        if (report.isPresent() && live == null && latest != null) {
            throw LifecycleFaults.triggerAfterWithdrawal(date);
        }
        Assessment assessment;
        LocalDate validUntil;
        if (live != null && report.isPresent()) {
            Assessment last = requireNonNull(lastAssessment);
            assessment = assessor.assess(last.profile(), report.get().over(last, decision.profile()), date);
            validUntil = live.validUntil();
        } else {
            assessment = assessor.assess(decision.profile(), sent, date);
            validUntil = endOfTerm(assessment);
        }
        Scale scale = assessor.editionOf(assessment).scale();
        Awarded awarded = withinBars(new Awarded(scale.grade(assessment.grade()).orElseThrow(), null), scale, date);
        ActionType type = assessment.triggered() ? ActionType.TRIGGERED : move(awarded.grade(), scale, date);
        RatingState state = RatingState.active(awarded.grade().id(), decision.outlook(), validUntil);
        return new Outcome(type, date, state, decision, assessment, awarded.limit());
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
