package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * A band, item or cap that a step tested.
 *
 * @param questions the ids of the answers that decided it
 * @param met whether it held; for a cap, whether it is the one that decided the value
 * @param value the points earned, the cap set or the value given
 */
public record Match(
        Kind kind,
        Text text,
        List<String> questions,
        boolean met,
        @Nullable Rational value) {

    /** What was tested. */
    public enum Kind {
        OPTION,
        BAND,
        SHIFT,
        ITEM,
        SUM,
        LINE,
        CELL,
        CAP,
        LIMIT,
        NOTE
    }

    public static Match note(Text text) {
        return new Match(Kind.NOTE, text, List.of(), true, null);
    }
}
