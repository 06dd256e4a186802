package org.esgrating.scoring.question;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** What a rule can read: an answer, or a figure derived from answers. */
public sealed interface Input permits Question, Figure {

    String id();

    Text label();

    @Nullable
    Text unit();

    /** Null if it is unanswered or ignored. */
    @Nullable
    Value valueIn(Answers answers);

    /** Null if it is unanswered, ignored or not a number. */
    @Nullable
    Rational numberIn(Answers answers);

    /** The questions behind it. */
    List<Question> questions();
}
