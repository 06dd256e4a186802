package org.esgrating.scoring;

import java.util.Optional;
import org.esgrating.view.Doc;

/** One thing that is wrong with a request. Its code is one of {@link Codes}, or a package's own. */
public record Fault(
        @Doc("The question's id, the field's path, or body.")
        String id,

        @Doc("What is wrong, for programs.") String code,
        @Doc("What was given and what is allowed.") Text message) {

    public Fault {
        // An unknown id is the user's own text.
        id = UserText.printable(id.length() > 300 ? id.substring(0, 300) : id);
    }

    public static Fault required(String id) {
        return new Fault(id, Codes.REQUIRED, Text.of("Поле %s обязательно.", "The field %s is required.", id));
    }

    /** The fault of a whole number, if it is outside the range. Both ends are allowed. */
    public static Optional<Fault> ifOutside(String id, int given, int least, int most) {
        if (given >= least && given <= most) {
            return Optional.empty();
        }
        Text message = Text.of(
                "Указано %s, а допускается от %s до %s.", "%s was given, but it takes %s to %s.", given, least, most);
        return Optional.of(new Fault(id, Codes.OUT_OF_RANGE, message));
    }
}
