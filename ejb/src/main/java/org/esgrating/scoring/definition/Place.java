package org.esgrating.scoring.definition;

import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * Where something is written.
 *
 * @param file null in a definition that came as one text
 */
public record Place(@Nullable String file, int line) {

    /** The refusal of a definition because of this place. */
    Refusal wrong(Text cause) {
        Text where = file == null
                ? Text.of("Строка %s", "Line %s", line)
                : Text.of("%s, строка %s", "%s, line %s", file, line);
        return new Refusal(
                Refusal.Kind.INVALID,
                "definition",
                Codes.INVALID_DEFINITION,
                Text.of("%s: %s", "%s: %s", where, new Text(ended(cause.ru()), ended(cause.en()))));
    }

    private static String ended(String sentence) {
        return sentence.endsWith(".") || sentence.endsWith("?") ? sentence : sentence + ".";
    }
}
