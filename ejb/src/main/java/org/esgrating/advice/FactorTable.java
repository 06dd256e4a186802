package org.esgrating.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Switch;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Node;

/** One factor's value for every valid combination of answers to its own variables. */
final class FactorTable {

    static final int MOST_ROWS = 200_000;

    /** One combination: its number in mixed radix, the first variable being the most significant digit. */
    record Row(int number, Rational value) {}

    /** Two rows that differ in one answer. */
    record Pair(Row low, Row high) {
        Rational spread() {
            return high.value.minus(low.value);
        }
    }

    private final Node factor;
    private final List<Question> variables = new ArrayList<>();
    private final List<List<Value>> choices = new ArrayList<>();
    private final List<Condition> refusals;
    private final List<Question> asleep;
    private final List<Row> rows = new ArrayList<>();

    /**
     * Tries every combination.
     *
     * @param options the answers to try for each variable; {@link Value#BLANK} leaves it as it is
     */
    FactorTable(Node factor, Map<Question, List<Value>> options, List<Condition> refusals, Answers answers) {
        this.factor = factor;
        this.refusals = refusals;
        long size = 1;
        for (Map.Entry<Question, List<Value>> option : options.entrySet()) {
            if (!option.getValue().isEmpty()) {
                variables.add(option.getKey());
                choices.add(option.getValue());
                size *= option.getValue().size();
                limit(factor.id(), size, MOST_ROWS);
            }
        }
        this.asleep = answers.questionnaire().switches().stream()
                .map(Switch::question)
                .filter(question -> question.presence() == Presence.REQUIRED
                        && answers.isIgnored(question)
                        && !answers.isGiven(question))
                .toList();
        fill(0, 0, answers);
    }

    /** Refuses a search that an operator's own edition has made too wide. */
    static void limit(String id, long combinations, int most) {
        if (combinations > most) {
            Text message = Text.of(
                    "Для рекомендаций пришлось бы перебрать более %s {сочетания|сочетаний|сочетаний} ответов. Ответьте на большее число вопросов или исключите часть из рекомендаций (locked).",
                    "Advice would have to try more than %s {combination|combinations} of answers. Answer or lock more questions.",
                    most);
            throw new Refusal(Refusal.Kind.TOO_LARGE, id, Codes.OVER_LIMIT, message);
        }
    }

    List<Question> variables() {
        return variables;
    }

    List<Row> rows() {
        return rows;
    }

    /** The answers of a row, without those that it leaves as they are. */
    Map<Question, Value> answersOf(Row row) {
        Map<Question, Value> answers = new LinkedHashMap<>();
        int rest = row.number;
        for (int i = variables.size() - 1; i >= 0; i--) {
            Value value = choices.get(i).get(rest % choices.get(i).size());
            rest /= choices.get(i).size();
            if (!(value instanceof Value.Blank)) {
                answers.put(variables.get(i), value);
            }
        }
        return answers;
    }

    /** The two rows, alike but for this variable, whose values lie furthest apart. */
    Optional<Pair> widestPair(Question variable) {
        int place = variables.indexOf(variable);
        int stride = 1;
        for (int i = place + 1; i < variables.size(); i++) {
            stride *= choices.get(i).size();
        }
        Map<Integer, Pair> byOtherAnswers = new HashMap<>();
        for (Row row : rows) {
            int digit = row.number / stride % choices.get(place).size();
            byOtherAnswers.merge(
                    row.number - digit * stride,
                    new Pair(row, row),
                    (known, next) -> new Pair(
                            row.value.isBelow(known.low.value) ? row : known.low,
                            row.value.isAbove(known.high.value) ? row : known.high));
        }
        return byOtherAnswers.values().stream().max(Comparator.comparing(Pair::spread));
    }

    private void fill(int place, int number, Answers answers) {
        if (place == variables.size()) {
            if (isValid(answers)) {
                rows.add(new Row(number, factor.value(answers)));
            }
            return;
        }
        List<Value> values = choices.get(place);
        for (int i = 0; i < values.size(); i++) {
            Value value = values.get(i);
            Answers tried = value instanceof Value.Blank ? answers : answers.with(variables.get(place), value);
            fill(place + 1, number * values.size() + i, tried);
        }
    }

    /** No contradiction, and no required question switched on without an answer. */
    private boolean isValid(Answers answers) {
        for (Condition refusal : refusals) {
            if (refusal.holds(answers)) {
                return false;
            }
        }
        for (Question question : asleep) {
            if (!answers.isIgnored(question) && !answers.isGiven(question)) {
                return false;
            }
        }
        return true;
    }
}
