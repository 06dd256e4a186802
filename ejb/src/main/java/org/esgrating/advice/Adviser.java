package org.esgrating.advice;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;
import org.jspecify.annotations.Nullable;

/** Validates a request for advice, and gives each part of it. */
public final class Adviser {

    private static final int MOST_IDS = 1000;

    private final Edition edition;
    private final ScoreRequest request;
    private final AdviceInput subject;
    private final Findings findings = new Findings();
    private final Set<Question> locked = new HashSet<>();
    private final Map<Question, Rational> costs = new HashMap<>();
    private final @Nullable Grade target;
    private final Preference prefer;

    /**
     * Reads the request. Missing required answers are no fault here: they make it a draft.
     *
     * @throws Refusal with every fault of the request
     */
    public Adviser(Edition edition, AdviceRequest asked, LocalDate asOf) {
        this.edition = edition;
        this.request = asked.request();
        this.prefer = asked.prefer();
        Scorecard scorecard = edition.scorecard(request.profile());
        Answers answers = scorecard.read(request.submission(), asOf, findings);
        this.subject = new AdviceInput(scorecard, answers, asOf, new Candidates(scorecard));
        this.target = asked.target() == null ? null : readTarget(asked.target());
        if (asked.locked().size() + asked.costs().size() > MOST_IDS) {
            Text message = Text.of(
                    "В locked и costs вместе допускается не более %s {вопроса|вопросов|вопросов}.",
                    "locked and costs together may name at most %s {question|questions}.", MOST_IDS);
            throw new Refusal(Refusal.Kind.TOO_LARGE, "locked", Codes.OVER_LIMIT, message);
        }
        asked.locked().forEach(id -> question("locked", id).ifPresent(locked::add));
        asked.costs().forEach((id, cost) -> question("costs", id).ifPresent(question -> readCost(question, cost)));
        // An incident's date is not something to try values for.
        answers.unanswered(Presence.REQUIRED).stream()
                .filter(question -> question.type() == AnswerType.DATE || question.type() == AnswerType.TEXT)
                .forEach(question -> findings.refuse(question.unanswered()));
        Refusal.ifAny(findings.faults());
    }

    public Advice advice() {
        ScoreResult current = current();
        return new Advice(
                edition.about(),
                subject.scorecard().questionnaire().profile(),
                subject.asOf(),
                current,
                current == null ? findings.warnings() : current.warnings(),
                range(),
                wayUp(),
                current == null
                        ? null
                        : new RiskSearch(subject, Standing.of(current))
                                .wayDown()
                                .orElse(null),
                current == null ? List.of() : Assumption.behind(current, edition, request.submission()));
    }

    public Range range() {
        return new RangeSearch(subject).range();
    }

    public WayUp wayUp() {
        ScoreResult current = current();
        if (current == null) {
            return WayUp.none(WayUp.Status.DRAFT, target);
        }
        Grade goal = target == null ? edition.scale().moved(current.grade(), 1) : target;
        if (subject.isAtLeast(current.grade(), goal)) {
            return WayUp.none(WayUp.Status.ALREADY_REACHED, goal);
        }
        return current.triggered()
                ? WayUp.none(WayUp.Status.TRIGGERED, goal)
                : new PathSearch(subject, locked, costs, prefer).to(goal);
    }

    private @Nullable ScoreResult current() {
        return subject.answers().unanswered(Presence.REQUIRED).isEmpty()
                ? subject.scorecard().calculate(subject.answers(), subject.asOf(), findings.warnings(), false)
                : null;
    }

    private @Nullable Grade readTarget(String id) {
        List<String> allowed = edition.scale().scored().stream().map(Grade::id).toList();
        if (allowed.contains(id)) {
            return edition.scale().grade(id).orElseThrow();
        }
        Text message = Text.of(
                "Уровень %s не может быть целью. Допускаются: %s.%s",
                "The grade %s cannot be a target. Allowed: %s.%s",
                Text.quoted(id),
                String.join(", ", allowed),
                Suggestion.didYouMean(id, allowed));
        findings.refuse(new Fault("target", Codes.UNKNOWN_OPTION, message));
        return null;
    }

    private Optional<Question> question(String field, String id) {
        Optional<Question> question = subject.scorecard().questionnaire().question(id);
        if (question.isEmpty()) {
            List<String> known = subject.scorecard().questionnaire().questions().stream()
                    .map(Question::id)
                    .toList();
            Text message = Text.of(
                    "В %s указан вопрос %s, которого нет в анкете этого профиля.%s",
                    "%s names the question %s, which this profile does not have.%s",
                    field,
                    Text.quoted(id),
                    Suggestion.didYouMean(id, known));
            findings.refuse(new Fault(field + "." + id, Codes.UNKNOWN_QUESTION, message));
        }
        return question;
    }

    private void readCost(Question question, BigDecimal cost) {
        String field = "costs." + question.id();
        if (!Decimals.isReasonable(cost)) {
            findings.refuse(Decimals.unreasonable(field, cost.toString()));
        } else if (cost.signum() < 0) {
            Text message = Text.of(
                    "Указана стоимость %s, а допускается число не менее 0.",
                    "The cost %s was given, but it takes a number of at least 0.", Decimals.text(cost));
            findings.refuse(new Fault(field, Codes.OUT_OF_RANGE, message));
        } else {
            costs.put(question, Rational.of(cost));
        }
    }
}
