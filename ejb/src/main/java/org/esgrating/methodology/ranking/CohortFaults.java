package org.esgrating.methodology.ranking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Collects the faults of a cohort. Each id is the field's path, such as {@code participants[3].answers.headcount}, with
 * places counted from 0, and each message begins by naming the participant.
 */
public final class CohortFaults {
    /** Checking stops at this many faults. */
    public static final int MOST = 10_000;

    private final List<Fault> faults = new ArrayList<>();

    /** Refuses a list that is longer than its limit, before any of it is read. */
    public static void limit(String field, int size, int most) {
        if (size > most) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    field,
                    Codes.OVER_LIMIT,
                    Text.of(
                            "Число записей в поле %s — %s; допускается не более %s.",
                            "The field %s has %s {entry|entries}; at most %s are allowed.", field, size, most));
        }
    }

    /**
     * Adds a fault.
     *
     * @throws Refusal once there are too many to go on
     */
    public void add(Fault fault) {
        if (faults.size() == MOST) {
            faults.add(new Fault(
                    "request",
                    Codes.OVER_LIMIT,
                    Text.of(
                            "Ошибок больше %s, проверка остановлена. Исправьте эти и повторите запрос.",
                            "There are more than %s {fault|faults}, so checking stopped. Correct these and send it again.",
                            MOST)));
            refuseIfAny();
        }
        faults.add(fault);
    }

    public int count() {
        return faults.size();
    }

    public void refuseIfAny() {
        Refusal.ifAny(faults);
    }

    /** One entry of a list, with the words that name it; they are made only if it has a fault. */
    public Place at(String path, Supplier<Text> who) {
        return new Place(path, who);
    }

    /** Checks the fields of one entry. */
    public final class Place {
        private final String path;
        private final Supplier<Text> who;

        private Place(String path, Supplier<Text> who) {
            this.path = path;
            this.who = who;
        }

        public String path() {
            return path;
        }

        public void refuse(String field, String code, Text message) {
            add(new Fault(path + "." + field, code, Text.of("%s. %s", "%s. %s", who.get(), message)));
        }

        public void refuse(Fault fault) {
            refuse(fault.id(), fault.code(), fault.message());
        }

        /** The trimmed text; empty if it is absent, and cut short if it was refused as too long. */
        public String text(String field, @Nullable String given, int longest) {
            String text = Fields.trimmed(given);
            UserText.check(field, text, longest).ifPresent(this::refuse);
            return text.substring(0, Math.min(text.length(), longest));
        }

        public String requiredText(String field, @Nullable String given, int longest) {
            String text = text(field, given, longest);
            if (text.isEmpty()) {
                refuse(Fault.required(field));
            }
            return text;
        }

        /** The number, or null after it has been refused as absent or out of range. */
        public @Nullable Rational number(String field, @Nullable BigDecimal given, Interval range) {
            return checked(field, given, range, false);
        }

        public @Nullable Rational whole(String field, @Nullable BigDecimal given, Interval range) {
            return checked(field, given, range, true);
        }

        private @Nullable Rational checked(String field, @Nullable BigDecimal given, Interval range, boolean whole) {
            if (given == null || !Decimals.isReasonable(given)) {
                refuse(given == null ? Fault.required(field) : Decimals.unreasonable(field, given.toString()));
                return null;
            }
            Rational number = Rational.of(given);
            if (range.contains(number) && (!whole || number.isWhole())) {
                return number;
            }
            refuse(
                    field,
                    Codes.OUT_OF_RANGE,
                    Text.of(
                            "В поле %s указано %s, а допускается %s %s.",
                            "The field %s is %s, but it takes %s %s.",
                            field,
                            Decimals.text(given),
                            whole ? new Text("целое число", "a whole number") : new Text("число", "a number"),
                            range.describe()));
            return null;
        }
    }
}
