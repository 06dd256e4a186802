package org.esgrating.register.listing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** The last rating that a page has passed, written as {@code 7.nkr}. */
record Cursor(long entityId, String methodology) {
    private static final Pattern FORM = Pattern.compile("([0-9]{1,18})\\.([!-~]{1,100})");

    static Cursor of(Sql.Row row) {
        return new Cursor(row.number("entity_id"), row.text("methodology"));
    }

    /** The start of the list, for null. */
    static Cursor read(@Nullable String written) {
        if (written == null || written.isEmpty() || written.equals("0")) {
            return new Cursor(0, "");
        }
        Matcher parts = FORM.matcher(written);
        if (!parts.matches()) {
            Text message = Text.of(
                    "Указано %s, а нужно значение next из предыдущего ответа.",
                    "%s was given, but it takes the next of the last reply.", Text.quoted(written));
            throw new Refusal(Refusal.Kind.INVALID, "after", Codes.WRONG_TYPE, message);
        }
        return new Cursor(Long.parseLong(parts.group(1)), parts.group(2));
    }

    String written() {
        return entityId + "." + methodology;
    }
}
