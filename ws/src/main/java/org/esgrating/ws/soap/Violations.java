package org.esgrating.ws.soap;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;

/** Rewords the JDK validator's messages in both languages, under the codes that REST gives to the same mistakes. */
final class Violations {

    private static final int LONGEST_DETAIL = 300;
    private static final Pattern EXPECTED = Pattern.compile("One of '\\{(.*)}' is expected");
    private static final Pattern NAMESPACE = Pattern.compile("\"[^\"]*\":");
    private static final Pattern NOT_OF_TYPE =
            Pattern.compile(": '(.*)' is not a valid value for '(\\w+)'\\.$", Pattern.DOTALL);

    /** These only repeat, for the element or attribute, what has just been said of its value. */
    private static final Set<String> ECHOES = Set.of("cvc-type.3.1.3", "cvc-attribute.3");

    private Violations() {}

    static Optional<Fault> fault(String place, String element, String message, Contract contract) {
        String rule = message.substring(0, Math.max(0, message.indexOf(':')));
        if (ECHOES.contains(rule)) {
            return Optional.empty();
        }
        Matcher expected = EXPECTED.matcher(message);
        if (rule.startsWith("cvc-complex-type.2.4") && expected.find()) {
            return Optional.of(
                    rule.equals("cvc-complex-type.2.4.b")
                            ? incomplete(place, element, expected.group(1))
                            : misplaced(place, element, expected.group(1), contract));
        }
        Matcher value = NOT_OF_TYPE.matcher(message);
        if (rule.startsWith("cvc-datatype-valid") && value.find()) {
            Text wrong = Text.of(
                    "Указано %s, а допускается %s.",
                    "%s was given, but it takes %s.", Text.quoted(value.group(1)), typeInWords(value.group(2)));
            return Optional.of(new Fault(place, Codes.WRONG_TYPE, wrong));
        }
        String detail = message.substring(message.indexOf(':') + 1).strip();
        Text broken = Text.of(
                "Элемент %s не соответствует схеме. Валидатор сообщает: %s",
                "The element %s does not fit the schema. The validator says: %s",
                Text.quoted(element),
                UserText.printable(detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL))));
        return Optional.of(new Fault(place, code(rule), broken));
    }

    private static Fault incomplete(String place, String element, String expected) {
        return new Fault(
                place,
                Codes.REQUIRED,
                Text.of(
                        "В элементе %s не хватает обязательной части. Дальше допускаются: %s.",
                        "The element %s lacks a required part. Allowed next: %s.",
                        Text.quoted(element),
                        String.join(", ", localNames(expected))));
    }

    private static Fault misplaced(String place, String element, String expected, Contract contract) {
        List<String> allowed = localNames(expected);
        if (allowed.contains(element)) {
            return new Fault(
                    place,
                    Codes.UNKNOWN_FIELD,
                    Text.of(
                            "У элемента %s не то пространство имён. Здесь допускаются: %s.",
                            "The element %s is in the wrong namespace. Allowed here: %s.",
                            Text.quoted(element),
                            expected));
        }
        boolean declared = contract.elements().contains(element);
        Text hint = declared
                ? new Text(
                        " Перед ним пропущен обязательный элемент, или нарушен порядок.",
                        " A required element is missing before it, or the order is wrong.")
                : Suggestion.didYouMean(element, allowed);
        return new Fault(
                place,
                declared ? Codes.REQUIRED : Codes.UNKNOWN_FIELD,
                Text.of(
                        "Элемент %s здесь не ожидается. Допускаются: %s.%s",
                        "The element %s is not expected here. Allowed: %s.%s",
                        Text.quoted(element),
                        String.join(", ", allowed),
                        hint));
    }

    private static List<String> localNames(String expected) {
        return List.of(NAMESPACE.matcher(expected).replaceAll("").split(", "));
    }

    private static Text typeInWords(String type) {
        return switch (type) {
            case "decimal" ->
                new Text(
                        "число с десятичной точкой, без показателя степени",
                        "a number with a decimal point and no exponent");
            case "integer" -> new Text("целое число", "a whole number");
            case "boolean" -> new Text("true или false", "true or false");
            case "date" -> new Text("существующая дата в виде ГГГГ-ММ-ДД", "an existing date as YYYY-MM-DD");
            default -> Text.of("значение типа xs:%s", "a value of the type xs:%s", type);
        };
    }

    private static String code(String rule) {
        return switch (rule) {
            case "cvc-enumeration-valid" -> Codes.UNKNOWN_OPTION;
            case "cvc-maxLength-valid" -> Codes.TOO_LONG;
            case "cvc-complex-type.4" -> Codes.REQUIRED;
            case "cvc-complex-type.2.4.d", "cvc-complex-type.2.4.f", "cvc-complex-type.3.2.2", "cvc-type.3.1.1" ->
                Codes.UNKNOWN_FIELD;
            default ->
                rule.endsWith("clusive-valid") || rule.endsWith("Digits-valid") ? Codes.OUT_OF_RANGE : Codes.WRONG_TYPE;
        };
    }
}
