package org.esgrating.authoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;

/** A named questionnaire and what it must give. */
public final class WorkedCase {

    // Only an answer that is a date can make the day matter, and then the case must name it.
    private static final LocalDate ANY_DAY = LocalDate.of(2000, 1, 1);

    private final YamlNode entry;
    private final Text name;

    public WorkedCase(YamlNode entry) {
        this.entry = entry.only("name", "profile", "as-of", "answers", "expect");
        YamlNode given = entry.get("name");
        this.name = given.scalar() == null ? given.text() : Text.same(given.string());
    }

    public Text name() {
        return name;
    }

    /**
     * Scores the case.
     *
     * @throws Refusal if the result is not what it expects
     */
    public void run(Edition edition) {
        String profile = entry.get("profile")
                .oneOf(edition.about().profiles().stream().map(Profile::id).toList());
        Scorecard scorecard = edition.scorecard(profile);
        Map<String, Value> answers = new LinkedHashMap<>();
        entry.get("answers")
                .map()
                .forEach((id, answer) -> answers.put(id, value(scorecard.questionnaire(), id, answer)));
        LocalDate asOf = answers.values().stream().anyMatch(Value.Day.class::isInstance)
                ? entry.get("as-of").date()
                : entry.find("as-of").map(YamlNode::date).orElse(ANY_DAY);
        YamlNode expect = entry.get("expect").only("grade", "base-grade", "score", "components", "refused");
        if (expect.map().isEmpty()) {
            throw expect.wrong("укажите хотя бы один ожидаемый результат", "name at least one expected result");
        }
        ScoreResult result;
        try {
            result = scorecard.score(Submission.of(answers), asOf, false);
        } catch (Refusal refusal) {
            Refusal.ifAny(ofRefusal(expect, refusal));
            return;
        }
        Refusal.ifAny(ofResult(expect, result));
    }

    private List<Fault> ofRefusal(YamlNode expect, Refusal refusal) {
        if (expect.find("refused").isEmpty()) {
            return refusal.faults().stream()
                    .flatMap(fault -> expect
                            .wrong(
                                    "пример %s не принят из-за ответа %s (%s)",
                                    "the case %s is refused over the answer %s (%s)",
                                    quotedName(),
                                    fault.id(),
                                    fault.message())
                            .faults()
                            .stream())
                    .toList();
        }
        Set<String> refused =
                new TreeSet<>(refusal.faults().stream().map(Fault::id).toList());
        return new TreeSet<>(expect.only("refused").each("refused", YamlNode::string)).equals(refused)
                ? List.of()
                : differs("refused", expect.get("refused"), Text.same(refused.toString()));
    }

    private List<Fault> ofResult(YamlNode expect, ScoreResult result) {
        Optional<Score> score = Optional.ofNullable(result.score());
        List<Fault> faults = new ArrayList<>();
        expect.map().forEach((key, expected) -> {
            switch (key) {
                case "grade" -> faults.addAll(grade(key, expected, Optional.of(result.grade())));
                case "base-grade" -> faults.addAll(grade(key, expected, score.map(Score::baseGrade)));
                case "score" -> faults.addAll(number(key, expected, score.map(Score::shown)));
                case "components" ->
                    expected.only("E", "S", "G")
                            .map()
                            .forEach((id, value) -> faults.addAll(number(
                                    id,
                                    value,
                                    score.map(each -> each.components().get(id)).map(Rational::shown))));
                default ->
                    faults.addAll(
                            differs(key, expected, Text.same(result.grade().id())));
            }
        });
        return faults;
    }

    private List<Fault> grade(String key, YamlNode expected, Optional<Grade> actual) {
        return actual.filter(grade -> grade.id().equals(expected.string())).isPresent()
                ? List.of()
                : differs(
                        key,
                        expected,
                        actual.map(grade -> Text.same(grade.id())).orElseGet(WorkedCase::noScore));
    }

    private List<Fault> number(String key, YamlNode expected, Optional<BigDecimal> actual) {
        return actual.map(Rational::of).filter(expected.number()::equals).isPresent()
                ? List.of()
                : differs(key, expected, actual.map(Decimals::text).orElseGet(WorkedCase::noScore));
    }

    private static Text noScore() {
        return new Text("«нет балла»", "no score");
    }

    private List<Fault> differs(String key, YamlNode expected, Text actual) {
        return expected.wrong(
                        "пример %s ожидает %s: %s, а получилось %s",
                        "the case %s expects %s: %s, but gives %s",
                        quotedName(),
                        key,
                        UserText.excerpt(expected.inline()),
                        actual)
                .faults();
    }

    private Text quotedName() {
        return new Text(Text.quoted(name.ru()).ru(), Text.quoted(name.en()).en());
    }

    /** YAML keeps every scalar as written, so the question's type says what it is. */
    private static Value value(Questionnaire questionnaire, String id, YamlNode answer) {
        AnswerType type = questionnaire.question(id).map(Question::type).orElse(AnswerType.TEXT);
        return switch (type) {
            case YES_NO ->
                Value.of(Set.of("yes", "true").contains(answer.oneOf(List.of("yes", "no", "true", "false"))));
            case NUMBER, COUNT, ADJUSTMENT -> Value.of(answer.number().rounded(MathContext.UNLIMITED));
            case DATE -> new Value.Day(answer.date());
            case LIST ->
                new Value.Items(answer.list().stream().map(YamlNode::string).toList());
            case CHOICE, TEXT -> Value.of(answer.string());
        };
    }
}
