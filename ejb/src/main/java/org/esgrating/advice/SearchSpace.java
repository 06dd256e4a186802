package org.esgrating.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Question;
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

    static final int MOST_SETTINGS = 5000;

    /** Answers to the pivots, and the questionnaire with them filled in. */
    record Setting(Map<Question, Value> pivots, Answers answers) {}

    private record TableKey(String factor, Map<Question, Value> pivots) {}

    private final AdviceInput subject;
    private final BiFunction<Question, Answers, List<Value>> choices;
    private final Reach reach;
    private final Map<String, List<Question>> ownVariables = new HashMap<>();
    private final List<Question> pivots = new ArrayList<>();
    private final Map<TableKey, FactorTable> tables = new HashMap<>();

    /**
     * Sorts the variables.
     *
     * @param choices the answers to try for a variable; {@link Value#BLANK} leaves it as it is
     */
    SearchSpace(AdviceInput subject, List<Question> variables, BiFunction<Question, Answers, List<Value>> choices) {
        this(subject, new Reach(subject.scorecard()), variables, choices);
    }

    SearchSpace(
            AdviceInput subject,
            Reach reach,
            List<Question> variables,
            BiFunction<Question, Answers, List<Value>> choices) {
        this.subject = subject;
        this.reach = reach;
        this.choices = choices;
        for (Question variable : variables) {
            String owner = reach.owner(variable);
            if (owner == null) {
                pivots.add(variable);
            } else {
                ownVariables.computeIfAbsent(owner, first -> new ArrayList<>()).add(variable);
            }
        }
    }

    boolean hasVariables(Node factor) {
        return ownVariables.containsKey(factor.id());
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
        felt.keySet().removeIf(pivot -> !reach.readBy(factor).contains(pivot));
        return tables.computeIfAbsent(new TableKey(factor.id(), felt), key -> {
            List<Question> variables = ownVariables.getOrDefault(factor.id(), List.of());
            Map<Question, List<Value>> options = new LinkedHashMap<>();
            variables.forEach(variable -> options.put(variable, choices.apply(variable, setting.answers)));
            List<Condition> refusals = reach.refusals()
                    .filter(when -> when.questions().stream().anyMatch(variables::contains))
                    .toList();
            return new FactorTable(factor, options, refusals, setting.answers);
        });
    }
}
