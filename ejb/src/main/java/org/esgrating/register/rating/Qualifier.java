package org.esgrating.register.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.esgrating.advice.Assumption;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;

/** Works out the {@link Qualifications} of a grade from a history. None is stored, so every old action has them too. */
public final class Qualifier {
    private final History history;
    private final Editions editions;

    public Qualifier(History history, Editions editions) {
        this.history = history;
        this.editions = editions;
    }

    /** Of an action on its own date, recorded or proposed. */
    public Qualifications ofAction(Entry entry) {
        return of(entry, entry.date(), true);
    }

    /** Of the rating on a day. */
    public Qualifications ofRating(LocalDate day) {
        return history.latestOn(day)
                .map(action -> of(action.entry(), day, false))
                .orElse(Qualifications.NONE);
    }

    private Qualifications of(Entry entry, LocalDate day, boolean withDropped) {
        Outcome outcome = entry.outcome();
        Assessment basis = history.basisOf(entry).orElse(null);
        if (outcome == null || basis == null) {
            return Qualifications.NONE;
        }
        Edition edition = editions.withHash(basis.editionHash());
        Scorecard scorecard = edition.scorecard(basis.profile());
        ScoreResult result = scorecard.score(basis.submission(), basis.asOf(), false);
        Incidents before = history.incidentsBefore(entry);
        Decision decision = outcome.decision();
        Incidents after = decision == null ? before : before.after(entry.ordinal(), decision);

        List<Warning> warnings = new ArrayList<>();
        RatingState state = outcome.state().on(day);
        if (state.isLive()) {
            Grade grade = edition.scale().grade(state.lastGrade()).orElseThrow();
            mismatch(grade, basis, after.worstGrade(scorecard, day), edition.scale())
                    .ifPresent(warnings::add);
        }
        if (withDropped && decision != null && TriggerReport.in(decision).isEmpty()) {
            before.droppedIn(after, scorecard, day).forEach(incident -> warnings.add(dropped(incident)));
        }
        incomplete(result).ifPresent(warnings::add);
        if (result.score() != null && !result.triggered()) {
            Assumption.behind(result, edition, basis.submission()).stream()
                    .filter(Assumption::changesGrade)
                    .forEach(assumption -> warnings.add(assumed(assumption)));
        }
        LocalDate published = edition.lifecycle().published();
        if (published != null && basis.asOf().isBefore(published)) {
            warnings.add(tooEarly(basis.asOf(), published));
        }
        return new Qualifications(result.coverage(), after.standing(scorecard, day), List.copyOf(warnings));
    }

    /** The warning of a grade that is not the one that the standing incidents give. */
    private static Optional<Warning> mismatch(Grade grade, Assessment basis, Optional<Grade> worst, Scale scale) {
        Comparator<Grade> severity = Incidents.bySeverity(scale);
        // A grade that the score gave should have yielded to any incident but one that would have raised it.
        Predicate<Grade> overrides =
                each -> severity.compare(each, grade) > 0 || (!basis.triggered() && !each.ordered());
        if (worst.filter(overrides).isPresent()) {
            Text message = Text.of(
                    "Негативному событию соответствует уровень %s, а в реестре указан %s: в более позднем действии событие было пропущено. Рейтинг требует решения комитета.",
                    "A standing incident gives %s, but %s is recorded: a later action overlooked that incident. The committee must decide on the rating.",
                    worst.get().id(),
                    grade.id());
            return Optional.of(new Warning("incident", Qualifications.INCIDENT_OVERLOOKED, message, List.of()));
        }
        if (basis.triggered()
                && worst.map(each -> severity.compare(each, grade) < 0).orElse(true)) {
            Text message = Text.of(
                    "Событие, из-за которого установлен уровень %s, больше не учитывается за давностью. Уровень сохраняется до пересмотра или снятия события (LIF-9).",
                    "The incident that set %s is now too old to stand. The grade stays until a review, or until the incident is set aside (LIF-9).",
                    grade.id());
            return Optional.of(new Warning("incident", Qualifications.INCIDENT_LAPSED, message, List.of("LIF-9")));
        }
        return Optional.empty();
    }

    private static Warning dropped(StandingIncident incident) {
        Text message = Text.of(
                "При полном пересмотре негативные события указываются заново, поэтому перестаёт учитываться событие %s.",
                "A full review states the incidents anew, and drops the standing incident %s.", incident.describe());
        return new Warning("incident", Qualifications.INCIDENT_DROPPED, message);
    }

    // Missing answers cannot have lowered a grade that an incident sets.
    private static Optional<Warning> incomplete(ScoreResult result) {
        if (!result.triggered() || result.coverage().isComplete()) {
            return result.warnings().stream()
                    .filter(warning -> warning.code().equals(Codes.INCOMPLETE))
                    .findFirst();
        }
        Text consequence = new Text(
                ". Уровень установлен в связи с негативным событием и от недостающих ответов не зависит.",
                ". An incident sets the grade, whatever the missing answers are.");
        return Optional.of(new Warning(
                "answers", Codes.INCOMPLETE, result.coverage().describe().then(consequence)));
    }

    private static Warning assumed(Assumption assumption) {
        List<Text> others = assumption.alternatives().stream()
                .filter(Assumption.Alternative::changesGrade)
                .map(Assumption.Alternative::result)
                .map(other -> other == null
                        ? new Text("отказ в оценке", "a refusal")
                        : Text.same(other.grade().id()))
                .distinct()
                .toList();
        String ruling = assumption.ruling().id();
        Text message = Text.of(
                "Уровень зависит от нашего допущения %s: при другом прочтении методологии расчёт даёт %s.",
                "The grade rests on our assumption %s: under another reading of the methodology, the answers give %s.",
                ruling,
                Text.join(new Text(" или ", " or "), others));
        return new Warning("grade", Qualifications.ASSUMPTION, message, List.of(ruling));
    }

    private static Warning tooEarly(LocalDate date, LocalDate published) {
        Text message = Text.of(
                "Оценка датирована %s, а методология вышла позже, %s. Это расчёт задним числом: такого рейтинга в то время быть не могло (LIF-8).",
                "The assessment is dated %s, but the methodology came out later, on %s. It is a calculation in hindsight: no such rating could have existed then (LIF-8).",
                date,
                published);
        return new Warning("date", Qualifications.BEFORE_METHODOLOGY, message, List.of("LIF-8"));
    }
}
