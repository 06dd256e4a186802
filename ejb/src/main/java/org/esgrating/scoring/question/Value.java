package org.esgrating.scoring.question;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Text;

/** An answer as a request gives it, before it is held against its question. */
public sealed interface Value {

    Flag YES = new Flag(true);
    Flag NO = new Flag(false);
    Blank BLANK = new Blank();

    /** The value as a message shows it. */
    Text describe();

    static Value of(boolean yes) {
        return yes ? YES : NO;
    }

    static Value of(BigDecimal number) {
        return new Decimal(number);
    }

    static Value of(String text) {
        return new Word(text);
    }

    /** Yes or no. */
    record Flag(boolean yes) implements Value {
        @Override
        public Text describe() {
            return yes ? new Text("да", "yes") : new Text("нет", "no");
        }
    }

    /** An exact number. */
    record Decimal(BigDecimal number) implements Value {
        @Override
        public Text describe() {
            return Decimals.text(number);
        }
    }

    /** An option's id, free text, or a date in ISO form. */
    record Word(String text) implements Value {
        @Override
        public Text describe() {
            return Text.quoted(text);
        }
    }

    /** A calendar date. */
    record Day(LocalDate date) implements Value {
        @Override
        public Text describe() {
            return Text.same(date.toString());
        }
    }

    /** Options' ids. The empty list is an answer. */
    record Items(List<String> ids) implements Value {
        public Items {
            ids = List.copyOf(ids);
        }

        @Override
        public Text describe() {
            return Text.of("список %s", "the list %s", Text.quoted(String.join(", ", ids)));
        }
    }

    /** A null or an empty cell: the question is unanswered. */
    record Blank() implements Value {
        @Override
        public Text describe() {
            return new Text("нет ответа", "no answer");
        }
    }

    /** What no question takes, such as a JSON object. It is passed on so that all faults come in one reply. */
    record Unusable(Text describe) implements Value {}
}
