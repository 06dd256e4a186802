package org.esgrating.register.rating;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Lifecycle;
import org.jspecify.annotations.Nullable;

/** What an analyst may propose. */
public enum Verb implements Coded {
    RATE,
    OUTLOOK,
    SUSPEND,
    REINSTATE,
    WITHDRAW,
    CORRECT;

    /** The actions that an edition has. A rating that was suspended under an earlier one can still be reinstated. */
    public static List<Verb> under(Lifecycle lifecycle, boolean wasSuspended) {
        return Stream.of(values())
                .filter(verb -> lifecycle.suspension() || (verb != SUSPEND && (verb != REINSTATE || wasSuspended)))
                .toList();
    }

    /** The actions of a built-in edition. It is kept for released callers, and knows of no other edition. */
    public static List<Verb> under(String methodology) {
        return under(
                Stream.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD)
                        .filter(method -> method.id().equals(methodology))
                        .map(method -> method.builtIn().lifecycle())
                        .findFirst()
                        .orElse(Lifecycle.PLAIN),
                false);
    }

    /** Whether a rating with this status can take it. With no rating yet, the status is null. */
    public boolean isOpenTo(@Nullable Status status) {
        return switch (this) {
            case RATE -> status != Status.SUSPENDED;
            case OUTLOOK, SUSPEND -> status == Status.ACTIVE;
            case REINSTATE -> status == Status.SUSPENDED;
            case WITHDRAW -> status == Status.ACTIVE || status == Status.SUSPENDED;
            case CORRECT -> true;
        };
    }

    @Override
    public Text label() {
        return switch (this) {
            case RATE -> new Text("присвоить или пересмотреть", "assign or review");
            case OUTLOOK -> new Text("изменить прогноз", "change the outlook");
            case SUSPEND -> new Text("приостановить", "suspend");
            case REINSTATE -> new Text("восстановить", "reinstate");
            case WITHDRAW -> new Text("отозвать", "withdraw");
            case CORRECT -> new Text("исправить действие", "correct an action");
        };
    }
}
