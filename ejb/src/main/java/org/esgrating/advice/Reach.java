package org.esgrating.advice;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.scoring.question.Check;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Figure;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Switch;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.scorecard.Scorecard;
import org.jspecify.annotations.Nullable;

/** Which factors of a scorecard each question can affect. */
final class Reach {

    private final Scorecard scorecard;
    private final Map<String, Set<Question>> readByFactor = new HashMap<>();
    private final Map<Question, String> owners = new HashMap<>();
    private final Set<Question> aboveFactors;

    Reach(Scorecard scorecard) {
        this.scorecard = scorecard;
        List<Node> factors = scorecard.factors();
        factors.forEach(factor -> readByFactor.put(factor.id(), findRead(factor)));
        this.aboveFactors = findAboveFactors(factors);
        Set<Question> shared = new HashSet<>(aboveFactors);
        // A dividend's edges are known only once its divisor is.
        scorecard.root().tree().flatMap(Reach::inputsOf).forEach(input -> {
            if (input instanceof Figure figure) {
                shared.add(figure.divisor());
            }
        });
        readByFactor.forEach((factor, read) -> read.forEach(question -> {
            if (owners.put(question, factor) != null) {
                shared.add(question);
            }
        }));
        owners.keySet().removeAll(shared);
    }

    /** The id of the one factor that the question affects, or null if it reaches further. */
    @Nullable
    String owner(Question question) {
        return owners.get(question);
    }

    /** Whether the question can change the score in no other way than through the values of factors. */
    boolean actsOnlyOnFactors(Question question) {
        return !aboveFactors.contains(question)
                && readByFactor.values().stream().anyMatch(read -> read.contains(question));
    }

    Set<Question> readBy(Node factor) {
        return readByFactor.getOrDefault(factor.id(), Set.of());
    }

    /** What the factor's rules read, what switches those off, and what they can contradict. */
    private Set<Question> findRead(Node factor) {
        Set<Question> read = new HashSet<>();
        factor.tree().flatMap(Reach::inputsOf).forEach(input -> read.addAll(input.questions()));
        Questionnaire questionnaire = scorecard.questionnaire();
        Set<Question> direct = Set.copyOf(read);
        Stream.concat(
                        questionnaire.switches().stream()
                                .filter(each -> direct.contains(each.question()))
                                .map(Switch::ignoredWhen),
                        refusals().filter(when -> when.questions().stream().anyMatch(direct::contains)))
                .forEach(when -> when.questions().forEach(read::add));
        return read;
    }

    private Set<Question> findAboveFactors(List<Node> factors) {
        Set<Question> far = new HashSet<>();
        Node root = scorecard.root();
        Stream.concat(Stream.of(root), scorecard.components().stream())
                .filter(node -> !readByFactor.containsKey(node.id()))
                .flatMap(Reach::inputsOf)
                .forEach(input -> far.addAll(input.questions()));
        factors.stream()
                .flatMap(factor -> Stream.ofNullable(factor.ignoredWhen()))
                .forEach(when -> when.condition().questions().forEach(far::add));
        return far;
    }

    Stream<Condition> refusals() {
        return scorecard.questionnaire().checks().stream()
                .filter(Check::refuses)
                .map(Check::when);
    }

    private static Stream<Input> inputsOf(Node node) {
        return Stream.concat(
                node.rule().operands().stream(),
                Condition.testsOf(node.conditions()).stream().map(Condition.Test::input));
    }
}
