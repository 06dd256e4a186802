package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Bands;
import org.esgrating.scoring.rule.Cap;
import org.esgrating.scoring.rule.Checklist;
import org.esgrating.scoring.rule.Choice;
import org.esgrating.scoring.rule.Criterion;
import org.esgrating.scoring.rule.Ladder;
import org.esgrating.scoring.rule.Level;
import org.esgrating.scoring.rule.LinearRule;
import org.esgrating.scoring.rule.Matrix;
import org.esgrating.scoring.rule.Plan;
import org.esgrating.scoring.rule.RuleValue;
import org.esgrating.scoring.rule.Slope;

/**
 * Reads the rule kinds that have no parts.
 *
 * @param range of the score, in which every value that a rule gives must lie
 */
record RuleReader(QuestionnaireReader questions, List<Level> levels, Interval range) {

    Choice choice(YamlNode entry) {
        entry.only("of", "values");
        Question question = questions.question(entry.get("of"), AnswerType.CHOICE, AnswerType.YES_NO);
        return new Choice(question, byOption(question, entry.get("values"), this::outcome));
    }

    Bands bands(YamlNode entry) {
        entry.only("list", "otherwise", "tolerates", "shifts");
        List<Bands.Band> bands = entry.get("list").list().stream()
                .map(band -> new Bands.Band(
                        when(band.only("when", "value", "rulings")),
                        outcome(band.get("value")),
                        questions.rulings(band)))
                .toList();
        List<Question> tolerated = entry.each("tolerates", questions::question);
        List<Input> needed = bands.stream()
                .flatMap(band -> band.when().condition().tests().stream())
                .map(Condition.Test::input)
                .filter(input -> !(input instanceof Question question
                        && (question.presence() == Presence.OPTIONAL
                                || tolerated.contains(question)
                                || questions.canBeIgnored(question))))
                .distinct()
                .toList();
        RuleValue otherwise = outcome(entry.get("otherwise"));
        List<Bands.Shift> shifts = entry.each(
                "shifts",
                shift -> new Bands.Shift(
                        when(shift.only("when", "by")), shift.get("by").whole()));
        if (!shifts.isEmpty()
                && (otherwise.level() == null
                        || bands.stream().anyMatch(band -> band.outcome().level() == null))) {
            throw entry.wrong("для shifts все значения должны быть уровнями", "shifts need every value to be a level");
        }
        return new Bands(bands, otherwise, needed, shifts, levels);
    }

    LinearRule line(YamlNode entry) {
        return new LinearRule(
                questions.number(entry.only("of", "from", "to", "gives").get("of")), slope(entry));
    }

    Checklist checklist(YamlNode entry) {
        entry.only("items", "sums", "otherwise", "gaps");
        List<Checklist.Item> items = entry.get("items").list().stream()
                .map(item -> new Checklist.Item(
                        when(item.only("when", "points", "otherwise", "rulings")),
                        item.get("points").number(),
                        item.find("otherwise").map(YamlNode::number).orElse(Rational.ZERO),
                        questions.rulings(item)))
                .toList();
        List<Checklist.Minimum> sums = new ArrayList<>();
        for (YamlNode sum : entry.get("sums").list()) {
            Rational points = sum.only("min", "value").get("min").number();
            if (!sums.isEmpty() && !points.isBelow(sums.get(sums.size() - 1).points())) {
                throw sum.wrong("пороги должны убывать", "the thresholds must fall from first to last");
            }
            sums.add(new Checklist.Minimum(points, outcome(sum.get("value"))));
        }
        Map<Rational, String> gaps = new LinkedHashMap<>();
        entry.find("gaps")
                .ifPresent(listed -> listed.map()
                        .forEach((sum, id) -> gaps.put(id.withScalar(sum).number(), questions.ruling(id))));
        return new Checklist(items, List.copyOf(sums), outcome(entry.get("otherwise")), Map.copyOf(gaps));
    }

    Plan plan(YamlNode entry) {
        entry.only("items", "credit", "from", "to", "gives", "if-none", "if-none-rulings");
        List<Plan.Item> items = new ArrayList<>();
        entry.get("items")
                .map()
                .forEach((id, weight) -> items.add(new Plan.Item(
                        questions.question(weight.withScalar(id), AnswerType.CHOICE), weight.positive())));
        Map<String, Rational> credit = new LinkedHashMap<>();
        entry.get("credit").map().forEach((option, share) -> {
            items.forEach(item -> share.oneOf(option, item.question().optionIds()));
            credit.put(option, share.number());
        });
        Slope slope = slope(entry);
        return new Plan(
                List.copyOf(items),
                Map.copyOf(credit),
                slope,
                entry.find("if-none").map(this::value).orElse(slope.highest()),
                entry.each("if-none-rulings", questions::ruling));
    }

    Ladder ladder(YamlNode entry) {
        return new Ladder(value(entry.only("start", "caps").get("start")), entry.each("caps", this::cap));
    }

    Matrix matrix(YamlNode entry) {
        entry.only("rows", "columns", "values");
        Question rows = questions.question(entry.get("rows"), AnswerType.CHOICE, AnswerType.YES_NO);
        List<Criterion> columns = entry.get("columns").list().stream()
                .map(column -> Criterion.of(questions.condition(column)))
                .toList();
        return new Matrix(rows, columns, byOption(rows, entry.get("values"), row -> {
            if (row.list().size() != columns.size() || columns.isEmpty()) {
                throw row.wrong("нужно по одному значению на столбец", "one value is needed for each column");
            }
            return row.list().stream().map(this::outcome).toList();
        }));
    }

    Cap cap(YamlNode entry) {
        boolean isRequirement = entry.find("require").isPresent();
        entry.only(isRequirement ? "require" : "when", "cap", "rulings");
        Criterion when = isRequirement
                ? Criterion.of(new Condition.OneOf(
                        questions.question(entry.get("require"), AnswerType.YES_NO), List.of(Value.NO)))
                : when(entry);
        return new Cap(when, value(entry.get("cap")), questions.rulings(entry));
    }

    /** An interval with both ends, inside the score's range. */
    Interval span(YamlNode entry) {
        Interval span = entry.interval();
        if (span.ends().size() != 2) {
            throw entry.wrong("у интервала должны быть оба конца", "the interval needs both its ends");
        }
        span.ends().forEach(end -> inRange(end, entry));
        return span;
    }

    private Slope slope(YamlNode entry) {
        List<Rational> gives = span(entry.get("gives")).ends();
        Rational from = entry.get("from").number();
        Rational to = entry.get("to").number();
        if (from.equals(to)) {
            throw entry.wrong("from и to должны различаться", "from and to must differ");
        }
        return new Slope(from, to, gives.get(0), gives.get(1));
    }

    private Criterion when(YamlNode entry) {
        return Criterion.of(questions.condition(entry.get("when")));
    }

    private Rational value(YamlNode entry) {
        return outcome(entry).value();
    }

    private RuleValue outcome(YamlNode entry) {
        if (entry.isNumber() || levels.isEmpty()) {
            return new RuleValue(inRange(entry.number(), entry), null);
        }
        List<String> ids = levels.stream().map(Level::id).toList();
        Level level = levels.get(ids.indexOf(entry.oneOf(ids)));
        inRange(level.value(), entry);
        return RuleValue.of(level);
    }

    private Rational inRange(Rational value, YamlNode entry) {
        if (!range.contains(value)) {
            throw entry.wrong(
                    "значение %s вне диапазона баллов (%s)",
                    "the value %s is outside the range of scores (%s)", value, range.describe());
        }
        return value;
    }

    private static <T> Map<Value, T> byOption(Question question, YamlNode values, Function<YamlNode, T> reader) {
        Map<Value, T> byOption = new LinkedHashMap<>();
        values.map()
                .forEach((option, value) ->
                        byOption.put(ConditionReader.option(question, value.withScalar(option)), reader.apply(value)));
        if (byOption.size()
                != (question.type() == AnswerType.YES_NO
                        ? 2
                        : question.options().size())) {
            throw values.wrong(
                    "значение нужно каждому варианту вопроса %s", "every option of %s needs a value", question.id());
        }
        return Collections.unmodifiableMap(byOption);
    }
}
