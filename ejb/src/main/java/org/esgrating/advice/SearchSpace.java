package org.esgrating.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Check;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Figure;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Switch;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Node;

/**
 * Splits a search over many questions into small ones that can be done exhaustively.
 *
 * <p>Most questions belong to one factor, and a higher factor never lowers the score, so each factor is searched
 * alone. The few that reach further (they set weights, cap a component, or feed two factors) are <em>pivots</em>, and
 * every combination of those is tried.
 */
final class SearchSpace {

    private static final int MOST_SETTINGS = 5000;

    /** Answers to the pivots, and the questionnaire with them filled in. */
    record Setting(Map<Question, Value> pivots, Answers answers) {}

    private record TableKey(String factor, Map<Question, Value> pivots) {}

    private final AdviceInput subject;
    private final BiFunction<Question, Answers, List<Value>> choices;
    private final Map<String, Set<Question>> readByFactor = new LinkedHashMap<>();
    private final Map<String, List<Question>> ownVariables = new HashMap<>();
    private final List<Question> pivots = new ArrayList<>();
    private final Map<TableKey, FactorTable> tables = new HashMap<>();

    /**
     * Sorts the variables.
     *
     * @param choices the answers to try for a variable; {@link Value#BLANK} leaves it as it is
     */
    SearchSpace(AdviceInput subject, List<Question> variables, BiFunction<Question, Answers, List<Value>> choices) {
        this.subject = subject;
        this.choices = choices;
        List<Node> factors = subject.scorecard().factors();
        factors.forEach(factor -> readByFactor.put(factor.id(), readBy(factor)));
        Set<Question> farReaching = farReaching(factors);
        for (Question variable : variables) {
            List<String> readers = readByFactor.keySet().stream()
                    .filter(factor -> reads(factor, variable))
                    .toList();
            if (readers.size() == 1 && !farReaching.contains(variable)) {
                ownVariables
                        .computeIfAbsent(readers.get(0), first -> new ArrayList<>())
                        .add(variable);
            } else {
                pivots.add(variable);
            }
        }
    }

    List<Question> pivots() {
        return pivots;
    }

    /** Every combination of the pivots' answers that the scorecard accepts. */
    List<Setting> settings() {
        List<Setting> settings = List.of(new Setting(Map.of(), subject.answers()));
        for (Question pivot : pivots) {
            List<Setting> extended = new ArrayList<>();
            for (Setting setting : settings) {
                for (Value value : choices.apply(pivot, setting.answers)) {
                    Map<Question, Value> chosen = new LinkedHashMap<>(setting.pivots);
                    if (!(value instanceof Value.Blank)) {
                        chosen.put(pivot, value);
                    }
                    extended.add(new Setting(chosen, subject.answers().with(chosen)));
                }
            }
            FactorTable.limit(pivot.id(), extended.size(), MOST_SETTINGS);
            settings = extended.isEmpty() ? settings : extended;
        }
        return settings.stream()
                .filter(setting -> subject.scorecard().accepts(setting.answers, subject.asOf()))
                .toList();
    }

    /** The factor's values under a setting. Settings that differ only elsewhere share one table. */
    FactorTable table(Node factor, Setting setting) {
        Map<Question, Value> felt = new HashMap<>(setting.pivots);
        felt.keySet().removeIf(pivot -> !reads(factor.id(), pivot));
        return tables.computeIfAbsent(new TableKey(factor.id(), felt), key -> {
            List<Question> variables = ownVariables.getOrDefault(factor.id(), List.of());
            Map<Question, List<Value>> options = new LinkedHashMap<>();
            variables.forEach(variable -> options.put(variable, choices.apply(variable, setting.answers)));
            List<Condition> refusals = refusals()
                    .filter(when -> when.questions().stream().anyMatch(variables::contains))
                    .toList();
            return new FactorTable(factor, options, refusals, setting.answers);
        });
    }

    private boolean reads(String factor, Question question) {
        return readByFactor.getOrDefault(factor, Set.of()).contains(question);
    }

    /** What the factor's rules read, what switches those off, and what they can contradict. */
    private Set<Question> readBy(Node factor) {
        Set<Question> read = new HashSet<>();
        factor.tree().flatMap(SearchSpace::inputsOf).forEach(input -> read.addAll(input.questions()));
        Questionnaire questionnaire = subject.scorecard().questionnaire();
        Set<Question> direct = Set.copyOf(read);
        Stream.concat(
                        questionnaire.switches().stream()
                                .filter(each -> direct.contains(each.question()))
                                .map(Switch::ignoredWhen),
                        refusals().filter(when -> when.questions().stream().anyMatch(direct::contains)))
                .forEach(when -> when.questions().forEach(read::add));
        return read;
    }

    private Set<Question> farReaching(List<Node> factors) {
        Set<Question> far = new HashSet<>();
        Node root = subject.scorecard().root();
        Stream.concat(Stream.of(root), subject.scorecard().components().stream())
                .filter(node -> !readByFactor.containsKey(node.id()))
                .flatMap(SearchSpace::inputsOf)
                .forEach(input -> far.addAll(input.questions()));
        factors.stream()
                .flatMap(factor -> Stream.ofNullable(factor.ignoredWhen()))
                .forEach(when -> when.condition().questions().forEach(far::add));
        // A dividend's edges are known only once its divisor is.
        root.tree().flatMap(SearchSpace::inputsOf).forEach(input -> {
            if (input instanceof Figure figure) {
                far.add(figure.divisor());
            }
        });
        return far;
    }

    private Stream<Condition> refusals() {
        return subject.scorecard().questionnaire().checks().stream()
                .filter(Check::refuses)
                .map(Check::when);
    }

    private static Stream<Input> inputsOf(Node node) {
        return Stream.concat(
                node.rule().operands().stream(),
                Condition.testsOf(node.conditions()).stream().map(Condition.Test::input));
    }
}
