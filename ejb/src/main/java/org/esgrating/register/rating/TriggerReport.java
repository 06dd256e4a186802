package org.esgrating.register.rating;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** A {@code rate} action with a trigger's answers alone. The rest carry over from the last assessment. */
public final class TriggerReport {
    static final String TRIGGER = "trigger";
    static final String DATE = "trigger.date";
    static final String REMEDIED = "trigger.remedied";
    static final Value NONE = Value.of("none");

    private final Submission sent;
    private final Map<String, Value> given;

    private TriggerReport(Submission sent, Map<String, Value> given) {
        this.sent = sent;
        this.given = given;
    }

    /** The report, if these answers are one. Blank answers, such as a form sends, do not count. */
    public static Optional<TriggerReport> in(Submission submission) {
        Map<String, Value> given = new LinkedHashMap<>();
        for (Map.Entry<String, Value> answer : submission.answers().entrySet()) {
            if (!(answer.getValue() instanceof Value.Blank)) {
                if (!isAboutTrigger(answer.getKey())) {
                    return Optional.empty();
                }
                given.put(answer.getKey(), answer.getValue());
            }
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(new TriggerReport(submission, given));
    }

    static Optional<TriggerReport> in(Decision decision) {
        return Optional.ofNullable(decision.submission())
                .filter(answers -> decision.verb() == Verb.RATE)
                .flatMap(TriggerReport::in);
    }

    public static boolean isAboutTrigger(String question) {
        return question.equals(TRIGGER) || question.startsWith(TRIGGER + ".");
    }

    /** The trigger's part of some answers. */
    static Submission triggerPart(Submission submission) {
        return part(submission, TriggerReport::isAboutTrigger);
    }

    boolean setsAside() {
        return NONE.equals(given.get(TRIGGER));
    }

    boolean remedies() {
        return Value.YES.equals(given.get(REMEDIED));
    }

    /** Whether it says what happened, and so could be of a new incident. */
    boolean namesAnEvent() {
        return given.containsKey(TRIGGER) && !setsAside();
    }

    /** Whether, with no {@code incident} to go by, it can be about this one. Another kind or date is another incident. */
    boolean fits(Incident incident) {
        if (!namesAnEvent()) {
            return true;
        }
        boolean sameEvent = Value.of(incident.kind()).equals(given.get(TRIGGER))
                && (!given.containsKey(DATE) || Objects.equals(Incident.dateIn(sent), incident.date()));
        // Undated incidents of one kind look alike, so "not remedied" alone does not make two of them one.
        return sameEvent && (remedies() || (given.containsKey(REMEDIED) && incident.date() != null));
    }

    /** The trigger's answers after this report. A new incident inherits no date, reason or remedy. */
    Submission appliedTo(@Nullable Incident incident) {
        Submission before = incident == null || setsAside() ? Submission.of(Map.of()) : incident.answers();
        return triggerPart(merged(before, new Submission(given, sent.reasons(), sent.borrowed())));
    }

    /** The last assessment's answers, with these answers of a trigger in place of its own. */
    Submission over(Assessment last, Submission trigger) {
        Predicate<String> other = question -> !isAboutTrigger(question);
        Submission carried = merged(part(last.submission(), other), trigger);
        Submission rest = part(sent, other);
        // A blank erases nothing, but its id must still be a question's.
        Map<String, Value> answers = new LinkedHashMap<>(carried.answers());
        sent.answers().forEach((id, value) -> answers.putIfAbsent(id, Value.BLANK));
        return new Submission(
                answers, merged(carried.reasons(), rest.reasons()), merged(carried.borrowed(), rest.borrowed()));
    }

    private static Submission part(Submission whole, Predicate<String> wanted) {
        return new Submission(
                part(whole.answers(), wanted), part(whole.reasons(), wanted), part(whole.borrowed(), wanted));
    }

    private static <V> Map<String, V> part(Map<String, V> whole, Predicate<String> wanted) {
        Map<String, V> part = new LinkedHashMap<>(whole);
        part.keySet().removeIf(wanted.negate());
        return part;
    }

    private static Submission merged(Submission under, Submission over) {
        return new Submission(
                merged(under.answers(), over.answers()),
                merged(under.reasons(), over.reasons()),
                merged(under.borrowed(), over.borrowed()));
    }

    private static <V> Map<String, V> merged(Map<String, V> under, Map<String, V> over) {
        Map<String, V> merged = new LinkedHashMap<>(under);
        merged.putAll(over);
        return merged;
    }
}
