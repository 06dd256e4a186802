package org.esgrating.web.request;

import java.util.List;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;

/** The words for a field that is not what its route takes. */
final class Mismatches {

    static final Text OBJECT = new Text("объект {…}", "an object {…}");
    static final Text ARRAY = new Text("массив […]", "an array […]");
    static final Text MIXED_ARRAY =
            new Text("значение-массив не только из строк", "an array of something other than strings");
    static final Text STRING = new Text("строка", "a string");
    static final Text FLAG = new Text("true или false", "true or false");
    static final Text NUMBER = new Text("число", "a number");
    static final Text DATE = new Text("существующая дата в виде ГГГГ-ММ-ДД", "an existing date as YYYY-MM-DD");
    static final Text INSTANT = new Text(
            "момент времени с часовым поясом, например 2026-03-01T09:00:00+03:00",
            "a moment with its offset, such as 2026-03-01T09:00:00+03:00");

    private Mismatches() {}

    static Text whole(long least, long most) {
        return Text.of("целое число от %s до %s", "a whole number from %s to %s", least, most);
    }

    static Text oneOf(List<String> ids) {
        return Text.of("один из вариантов: %s", "one of: %s", String.join(", ", ids));
    }

    static Text message(String path, JsonTree given, Text allowed) {
        return Text.of(
                "В поле %s указано %s, а допускается %s.",
                "The field %s is %s, but it takes %s.", UserText.excerpt(path), given.describe(), allowed);
    }

    static Fault unknownField(String path, String given, List<String> allowed) {
        Text known = allowed.isEmpty()
                ? new Text("Здесь не допускается никаких полей.", "None are allowed here.")
                : Text.of("Допускаются: %s.", "Allowed: %s.", String.join(", ", allowed));
        return new Fault(
                path,
                Codes.UNKNOWN_FIELD,
                Text.of(
                        "Неизвестное поле или параметр %s. %s%s",
                        "There is no field or parameter %s. %s%s",
                        Text.quoted(given),
                        known,
                        Suggestion.didYouMean(given, allowed)));
    }
}
