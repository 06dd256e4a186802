package org.esgrating.methodology;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.LinearRule;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Scorecard;

/** Valid random questionnaires, whose numbers fall on and around the definition's edges. */
public final class RandomAnswers {

    private final Scorecard scorecard;
    private final Random random;
    private final Map<String, List<Rational>> edges = new LinkedHashMap<>();

    public RandomAnswers(Scorecard scorecard, Random random) {
        this.scorecard = scorecard;
        this.random = random;
        for (Node node : scorecard.root().tree().toList()) {
            for (Condition.Test test : Condition.testsOf(node.conditions())) {
                if (test instanceof Condition.Within within) {
                    edgesOf(within.input().id()).addAll(within.interval().ends());
                }
            }
            if (node.rule() instanceof LinearRule line) {
                edgesOf(line.input().id())
                        .addAll(List.of(line.slope().from(), line.slope().to()));
            }
        }
    }

    /** For a profile that the seed picks. */
    public static RandomAnswers of(Edition edition, long seed) {
        // Random's first draws hardly differ between neighbouring seeds.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int profile = random.nextInt(edition.about().profiles().size());
        return new RandomAnswers(
                edition.scorecard(edition.about().profiles().get(profile).id()), random);
    }

    public Scorecard scorecard() {
        return scorecard;
    }

    public Random random() {
        return random;
    }

    /** Answers that the scorecard accepts: every required one, most expected ones and a few optional ones. */
    public Map<String, Value> valid() {
        double yesShare = 0.4 + 0.6 * random.nextDouble();
        Map<String, Value> answers = new LinkedHashMap<>();
        for (Question question : scorecard.questionnaire().questions()) {
            double share = question.presence() == Presence.OPTIONAL ? 0.12 : 0.93;
            if (question.presence() == Presence.REQUIRED || random.nextDouble() < share) {
                answers.put(question.id(), value(question, yesShare));
            }
        }
        for (int attempt = 0; attempt < 20; attempt++) {
            List<Fault> faults = faults(answers);
            if (faults.isEmpty()) {
                return answers;
            }
            for (Fault fault : faults) {
                scorecard.questionnaire().question(fault.id()).ifPresent(question -> {
                    if (question.presence() != Presence.OPTIONAL || !answers.containsKey(question.id())) {
                        answers.put(question.id(), value(question));
                    } else {
                        answers.remove(question.id());
                    }
                });
            }
        }
        return valid();
    }

    public List<Fault> faults(Map<String, Value> answers) {
        Findings findings = new Findings();
        scorecard.read(Submission.of(answers), Requests.TODAY, findings);
        return findings.faults();
    }

    /** Any answer that the question takes. */
    public Value value(Question question) {
        return value(question, 0.5);
    }

    private Value value(Question question, double yesShare) {
        return switch (question.type()) {
            case YES_NO -> Value.of(random.nextDouble() < yesShare);
            case CHOICE -> Value.of(pick(question.optionIds()));
            case LIST -> new Value.Items(List.of(pick(question.optionIds())));
            case NUMBER, COUNT, ADJUSTMENT -> Value.of(number(question));
            case DATE -> new Value.Day(Requests.TODAY.minusDays(random.nextInt(1500)));
            case TEXT -> Value.of(pick(List.of("spill", "strike")));
        };
    }

    private BigDecimal number(Question question) {
        List<Rational> near = new ArrayList<>(edgesOf(question.id()));
        near.addAll(question.range().ends());
        while (true) {
            Rational edge = near.isEmpty() ? Rational.ZERO : pick(near);
            Rational number = switch (random.nextInt(5)) {
                case 0 -> edge;
                case 1 -> edge.plus(Rational.of(random.nextInt(9) - 4, 100));
                case 2 -> edge.plus(Rational.of(random.nextInt(17) - 8, 4));
                case 3 -> edge.times(Rational.of(random.nextInt(200), 100));
                default -> Rational.of(random.nextInt((int) Math.pow(10, 1 + random.nextInt(7))));
            };
            if (question.admits(number)) {
                return number.shown();
            }
        }
    }

    private List<Rational> edgesOf(String id) {
        return edges.computeIfAbsent(id, first -> new ArrayList<>());
    }

    private <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
