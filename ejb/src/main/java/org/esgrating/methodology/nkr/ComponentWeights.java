package org.esgrating.methodology.nkr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Reweighting;

/**
 * Divides the joint weight of E and S for a non-financial company: the heavier its impact, the more goes to E. The
 * analyst's own figure comes before that of the impact category. Table 1.
 */
final class ComponentWeights {

    private static final Set<String> PUBLISHED_CATEGORIES = Set.of("I", "IV");

    private final Question category;
    private final Question stated;
    private final Rational joint;
    private final Map<String, Map<String, Reweighting>> byCategory = new HashMap<>();

    ComponentWeights(ProfileDefinition definition, Question category) {
        this.category = category;
        this.stated = definition.question("e.weight", AnswerType.NUMBER);
        this.joint = definition.node("E").weight().plus(definition.node("S").weight());
        List<String> assumed = List.of(definition.ruling("NKR-4"));
        for (String option : category.optionIds()) {
            YamlNode parameter = definition.parameter("e-weight-" + option);
            Rational weight = parameter.positive();
            if (!weight.isBelow(joint)) {
                throw parameter.wrong("вес E должен быть меньше %s", "the weight of E must be below %s", joint);
            }
            Text why = Text.of(
                    "Вес %s%% по категории объектов (%s)",
                    "Weight %s%%, by the impact category (%s)", weight, category.describe(Value.of(option)));
            byCategory.put(
                    option, split(weight, why, category, PUBLISHED_CATEGORIES.contains(option) ? List.of() : assumed));
        }
    }

    Map<String, Reweighting> of(Answers answers) {
        Rational weight = answers.number(stated);
        if (weight == null) {
            return byCategory.getOrDefault(answers.word(category), Map.of());
        }
        return split(
                weight,
                Text.of("Вес %s%% задан аналитиком", "Weight %s%%, set by the analyst", weight),
                stated,
                List.of());
    }

    private Map<String, Reweighting> split(Rational weight, Text why, Question cause, List<String> rulings) {
        Rational rest = joint.minus(weight);
        Text whyRest =
                Text.of("Вес %s%%: %s%% за вычетом веса E", "Weight %s%%: %s%% less the weight of E", rest, joint);
        return Map.of(
                "E", new Reweighting(weight, why, List.of(cause), rulings),
                "S", new Reweighting(rest, whyRest, List.of(cause), rulings));
    }
}
