package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;

/** Reads a condition, and checks each test against the type of its question. */
record ConditionReader(QuestionnaireReader questions) {

    Condition read(YamlNode entry) {
        if (entry.scalar() != null) {
            return new Condition.OneOf(questions.question(entry, AnswerType.YES_NO), List.of(Value.YES));
        }
        List<Condition> parts = new ArrayList<>();
        entry.map().forEach((key, test) -> parts.add(key.equals("any") ? any(test) : test(test.withScalar(key), test)));
        return parts.size() == 1 ? parts.get(0) : new Condition.All(List.copyOf(parts));
    }

    /** The answer that a choice's or a yes/no question's option stands for. */
    static Value option(Question question, YamlNode option) {
        if (question.type() == AnswerType.YES_NO) {
            String written = option.oneOf(List.of("yes", "no", "true", "false"));
            return Value.of(written.equals("yes") || written.equals("true"));
        }
        return Value.of(option.oneOf(question.optionIds()));
    }

    private Condition any(YamlNode list) {
        List<Condition> parts = list.list().stream().map(this::read).toList();
        return parts.size() == 1 ? parts.get(0) : new Condition.Any(parts);
    }

    private Condition test(YamlNode id, YamlNode test) {
        if ("answered".equals(test.scalar()) || "unanswered".equals(test.scalar())) {
            return new Condition.Answered(questions.question(id), "answered".equals(test.scalar()));
        }
        if (questions.find(id.string()).map(each -> each.type().isNumeric()).orElse(true)) {
            return new Condition.Within(questions.number(id), test.interval());
        }
        Question question = questions.question(id, AnswerType.YES_NO, AnswerType.CHOICE);
        List<YamlNode> options = test.scalar() == null ? test.list() : List.of(test);
        return new Condition.OneOf(
                question, options.stream().map(each -> option(question, each)).toList());
    }
}
