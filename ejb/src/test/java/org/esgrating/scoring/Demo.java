package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.function.Function;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.definition.EditionReader;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;

/**
 * A small invented scorecard. E is the node under test and weighs 50; S is always 40 and weighs 30; G is always 10 and
 * weighs 20. To keep tests short, {@code text(X)}, {@code label(X)}, {@code named(X)} (a label and help) and
 * {@code head(X)} (an id, a label and a clause) are spelled out before the YAML is read.
 */
public record Demo(String template, Function<ProfileDefinition, AgencyRules> agency) {

    private static final String TEMPLATE = """
            id: demo
            edition: "1"
            name: text(Demo)
            publisher: text(Invented agency)
            source: text(Invented source)
            unanswered: worst
            unanswered-ruling: D-0
            validity-months: 12
            range: "0..100"
            profiles:
              city: {named(City), entities: [city]}
              bank: {named(Bank), entities: [company]}
            scale:
              - {grade: A, label(Top), score: ">= 60"}
              - {grade: B, label(Middle), score: "> 30"}
              - {grade: C, label(Bottom), score: any}
              - {grade: W, label(Watch), ordered: false}
            scale-clause: table 9
            levels:
              good: {value: $top, label(Good)}
              fair: {value: 50, label(Fair), rulings: [D-3]}
              poor: {value: 0, label(Poor)}
            parameters:
              top: 100
            rulings:
              D-0: {text: text(Gap), decision: text(Worst)}
              D-1: {text: text(Gap), decision: text(First)}
              D-2: {text: text(Gap), decision: text(Second)}
              D-3:
                text: text(Gap)
                decision: text(Third)
                assumed: true
                alternatives: [{label(Lower top), parameters: {top: 90}}]
            subject:
              - {head(facts), questions: {
                  a: {type: yes-no, named(A)},
                  b: {type: yes-no, named(B)},
                  x: {type: number, named(X), range: any},
                  y: {type: number, named(Y)},
                  size: {type: choice, named(Size), options: {small: {label(Small)}, large: {label(Large)}}},
                  <questions>}, <facts>}
            score: {head(total), mean: {of: [
              {head(E), weight: 50, <node>},
              {head(S), weight: 30, ladder: {start: 40}},
              {head(G), weight: 20, ladder: {start: 10}}]}}
            <top>
            """;

    /** The scorecard whose E has these keys. */
    public static Demo of(String node) {
        return new Demo(TEMPLATE.replace("<node>", node), blueprint -> (grading, answers, asOf) -> {});
    }

    /** The scorecard whose E is 80, and whose score is 54. */
    public static Demo plain() {
        return of("ladder: {start: 80}");
    }

    public Demo withQuestions(String questions) {
        return replacing("<questions>", questions);
    }

    /** With more keys, such as checks and figures, in the group of questions about the subject. */
    public Demo withFacts(String keys) {
        return replacing("<facts>", keys);
    }

    /** With more keys at the top of the document. */
    public Demo withTop(String keys) {
        return replacing("<top>", keys);
    }

    public Demo withAgency(Function<ProfileDefinition, AgencyRules> rules) {
        return new Demo(template, rules);
    }

    public Demo replacing(String old, String replacement) {
        assertThat(template).contains(old);
        return new Demo(template.replace(old, replacement), agency);
    }

    public String yaml() {
        return template.replaceAll("<(questions|facts|top)>", "")
                .replaceAll("head\\((.+?)\\)", "id: $1, label($1), clause: table 1")
                .replaceAll("named\\((.+?)\\)", "label($1), help: text(About $1)")
                .replaceAll("label\\((.+?)\\)", "label: text($1)")
                .replaceAll("text\\((.+?)\\)", "{ru: \"ру $1\", en: \"$1\"}");
    }

    /** What {@code text(X)} stands for. */
    public static Text text(String english) {
        return new Text("ру " + english, english);
    }

    public Edition edition() {
        return EditionReader.read(yaml(), agency);
    }

    public Scorecard scorecard() {
        return edition().scorecard("city");
    }

    public Question question(String id) {
        return scorecard().questionnaire().question(id).orElseThrow();
    }

    /** Reads answers in the notation of {@link Requests#answers(String)}, dropping the invalid ones. */
    public Answers answers(String answers) {
        return scorecard().read(Submission.of(Requests.answers(answers)), Requests.TODAY, new Findings());
    }

    public ScoreResult score(String answers) {
        return score(Submission.of(Requests.answers(answers)));
    }

    /** Scores with a trace, and checks that scoring without one gives the same. */
    public ScoreResult score(Submission submission) {
        Scorecard scorecard = scorecard();
        ScoreResult traced = scorecard.score(submission, Requests.TODAY, true);
        assertThat(scorecard.score(submission, Requests.TODAY, false))
                .extracting(ScoreResult::grade, ScoreResult::score, ScoreResult::rulings, ScoreResult::trace)
                .containsExactly(traced.grade(), traced.score(), traced.rulings(), null);
        return traced;
    }

    /** The trace of E. */
    public TraceStep trace(String answers) {
        return Results.step(score(answers), "E");
    }

    /** The one fault for which the definition is refused, in English. */
    public String refusal() {
        Refusal refusal = catchThrowableOfType(Refusal.class, this::edition);
        assertThat(refusal).as("the refusal").isNotNull();
        assertThat(refusal.faults())
                .extracting(Fault::id, Fault::code)
                .containsExactly(tuple("definition", "invalid-definition"));
        return refusal.faults().get(0).message().en();
    }
}
