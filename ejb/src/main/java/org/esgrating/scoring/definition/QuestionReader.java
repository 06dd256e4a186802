package org.esgrating.scoring.definition;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Effort;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Plausible;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** Reads one question of a definition. */
final class QuestionReader {

    private static final List<String> TYPES =
            Arrays.stream(AnswerType.values()).map(AnswerType::id).toList();
    private static final List<String> EFFORTS =
            Arrays.stream(Effort.values()).map(Effort::id).toList();
    private static final String OR_ZERO = "0 or ";
    private static final List<String> KEYS = List.of(
            "type",
            "label",
            "help",
            "unit",
            "options",
            "range",
            "plausible",
            "effort",
            "former-labels",
            "step",
            "optional",
            "default",
            "required",
            "reason",
            "changeable",
            "borrowable",
            "ignored-when");

    private QuestionReader() {}

    static Question read(int index, String id, YamlNode entry, Presence usual, boolean mayChange) {
        entry.only(KEYS);
        AnswerType type = AnswerType.values()[TYPES.indexOf(entry.get("type").oneOf(TYPES))];
        boolean adjustment = type == AnswerType.ADJUSTMENT;
        List<Option> options =
                type == AnswerType.CHOICE || type == AnswerType.LIST ? options(entry.get("options")) : List.of();
        Presence presence;
        if (adjustment || entry.flag("optional", false)) {
            presence = Presence.OPTIONAL;
        } else {
            presence = entry.flag("required", false) ? Presence.REQUIRED : usual;
        }
        Interval range = adjustment
                ? entry.get("range").interval()
                : entry.find("range").map(YamlNode::interval).orElse(Interval.parse(">= 0"));
        Question question = new Question(
                index,
                entry.id(id),
                type,
                entry.get("label").text(),
                entry.get("help").text(),
                entry.orNull("unit", YamlNode::text),
                options,
                range,
                entry.orNull("step", YamlNode::positive),
                presence,
                presence == Presence.OPTIONAL ? fallback(entry, type, options) : null,
                adjustment || entry.flag("reason", false),
                mayChange && !adjustment && entry.flag("changeable", true),
                entry.flag("borrowable", false),
                entry.orNull("plausible", given -> plausible(given, type)),
                entry.orNull("effort", given -> Effort.values()[EFFORTS.indexOf(given.oneOf(EFFORTS))]),
                entry.each("former-labels", YamlNode::string));
        if (question.fallback() instanceof Value.Decimal && !adjustment) {
            YamlNode given = entry.get("default");
            if (!question.admits(given.number())) {
                throw given.wrong("допускается %s", "it takes %s", question.allowed());
            }
        }
        return question;
    }

    private static Plausible plausible(YamlNode entry, AnswerType type) {
        if (!type.isNumeric()) {
            throw entry.wrong("правдоподобный диапазон бывает только у числа", "only a number has a plausible range");
        }
        String written = entry.string();
        boolean orZero = written.startsWith(OR_ZERO);
        try {
            return new Plausible(Interval.parse(orZero ? written.substring(OR_ZERO.length()) : written), orZero);
        } catch (IllegalArgumentException unreadable) {
            throw entry.wrong(
                    "нужен диапазон, например «30..100», «<= 500» или «0 or 1..100»",
                    "a range is needed, such as \"30..100\", \"<= 500\" or \"0 or 1..100\"");
        }
    }

    private static List<Option> options(YamlNode entry) {
        if (entry.map().isEmpty()) {
            throw entry.wrong("нужен хотя бы один вариант", "at least one option is needed");
        }
        return entry.map().entrySet().stream()
                .map(field -> {
                    YamlNode option = field.getValue().only("label", "help", "advisable");
                    return new Option(
                            option.id(field.getKey()),
                            option.get("label").text(),
                            option.orNull("help", YamlNode::text),
                            option.flag("advisable", true));
                })
                .toList();
    }

    private static @Nullable Value fallback(YamlNode entry, AnswerType type, List<Option> options) {
        List<String> ids = options.stream().map(Option::id).toList();
        return switch (type) {
            case YES_NO -> Value.of(entry.flag("default", false));
            case ADJUSTMENT -> Value.of(BigDecimal.ZERO);
            case NUMBER, COUNT ->
                entry.orNull("default", given -> Value.of(given.number().shown()));
            case CHOICE -> entry.orNull("default", given -> Value.of(given.oneOf(ids)));
            case LIST, DATE, TEXT -> null;
        };
    }
}
