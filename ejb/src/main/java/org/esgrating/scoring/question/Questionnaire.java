package org.esgrating.scoring.question;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Answers.Answer;
import org.jspecify.annotations.Nullable;

/** Every question of one profile, and what may be said in answer. */
public final class Questionnaire {

    private final String profile;
    private final List<Question> questions;
    private final List<Section> sections;
    private final List<Switch> switches;
    private final List<Check> checks;
    private final Map<String, List<String>> profilesByQuestion;
    private final Map<String, Question> byId = new HashMap<>();
    private final @Nullable Answer[] fallbacks;
    private final List<Question> needingReasons;
    private final BitSet switching = new BitSet();

    /**
     * Makes the questionnaire of a profile.
     *
     * @param questions in the order of their indexes
     * @param profilesByQuestion the profiles that ask each question of the whole methodology
     */
    public Questionnaire(
            String profile,
            List<Question> questions,
            List<Section> sections,
            List<Switch> switches,
            List<Check> checks,
            Map<String, List<String>> profilesByQuestion) {
        this.profile = profile;
        this.questions = List.copyOf(questions);
        this.sections = List.copyOf(sections);
        this.switches = List.copyOf(switches);
        this.checks = List.copyOf(checks);
        this.profilesByQuestion = profilesByQuestion;
        this.fallbacks = new Answer[questions.size()];
        this.needingReasons = questions.stream().filter(Question::needsReason).toList();
        switches.stream()
                .flatMap(each -> each.ignoredWhen().questions().stream())
                .forEach(question -> switching.set(question.index()));
        for (Question question : questions) {
            byId.put(question.id(), question);
            Value fallback = question.fallback();
            if (fallback != null) {
                fallbacks[question.index()] = Answer.of(fallback);
            }
        }
    }

    public String profile() {
        return profile;
    }

    public List<Question> questions() {
        return questions;
    }

    public List<Section> sections() {
        return sections;
    }

    public List<Switch> switches() {
        return switches;
    }

    public List<Check> checks() {
        return checks;
    }

    public Optional<Question> question(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The conditions, any one of which switches the question off. */
    public List<Condition> ignoredWhen(Question question) {
        return switches.stream()
                .filter(each -> each.question().equals(question))
                .map(Switch::ignoredWhen)
                .toList();
    }

    /**
     * Validates what was sent, and keeps the answers that pass. It does not ask for missing ones: see
     * {@link #requireAll}.
     */
    public Answers read(Submission submission, Findings findings) {
        Answers answers = new SubmissionReader(this, findings).read(submission);
        check(answers, findings);
        warnOfImplausible(answers, findings);
        return answers;
    }

    /** Reports contradictions, doubtful pairs, ignored answers and missing reasons. */
    public void check(Answers answers, Findings findings) {
        for (Check check : checks) {
            if (!check.when().holds(answers)) {
                continue;
            }
            if (check.refuses()) {
                findings.refuse(new Fault(check.id(), check.code(), check.message()));
            } else {
                findings.warn(new Warning(check.id(), check.code(), check.message(), check.rulings()));
            }
        }
        for (Switch each : switches) {
            if (answers.isGiven(each.question()) && each.ignoredWhen().holds(answers)) {
                Text message = Text.of(
                        "Ответ не учтён, так как выполнено условие «%s».",
                        "The answer is ignored, because this holds: %s.",
                        each.ignoredWhen().describe());
                findings.warn(new Warning(each.question().id(), Codes.IGNORED, message));
            }
        }
        for (Question question : needingReasons) {
            if (answers.departsFromDefault(question) && answers.reason(question) == null) {
                Text message = Text.of(
                        "«%s»: для присвоения рейтинга нужно письменное обоснование.",
                        "%s: a written reason is needed before a rating is assigned.", question.label());
                findings.warn(new Warning(question.id(), Codes.REASON_MISSING, message));
            }
        }
    }

    /** Refuses each required question that has no answer. */
    public void requireAll(Answers answers, Findings findings) {
        answers.unanswered(Presence.REQUIRED).forEach(question -> findings.refuse(question.unanswered()));
    }

    private void warnOfImplausible(Answers answers, Findings findings) {
        for (Question question : questions) {
            Plausible plausible = question.plausible();
            if (plausible != null && answers.isGiven(question)) {
                Rational number = answers.number(question);
                if (number != null && !plausible.contains(number)) {
                    findings.warn(plausible.warning(question, number));
                }
            }
        }
    }

    boolean switchesOthers(Question question) {
        return switching.get(question.index());
    }

    Set<String> ids() {
        return byId.keySet();
    }

    List<String> profilesAsking(String id) {
        return profilesByQuestion.getOrDefault(id, List.of());
    }

    @Nullable
    Answer fallback(Question question) {
        return fallbacks[question.index()];
    }
}
