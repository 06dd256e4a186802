package org.esgrating.table.write;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.esgrating.scoring.Decimals;
import org.esgrating.table.read.TableLimits;
import org.jspecify.annotations.Nullable;

/** What one cell of a written table holds. Each factory gives an empty cell for null. */
public sealed interface Datum {
    Datum EMPTY = new Words("");

    /** Text, which stays text whatever it starts with. */
    static Datum text(@Nullable String text) {
        return text == null ? EMPTY : new Words(text);
    }

    /** A key or a code, whose digits no spreadsheet may take for a number. */
    static Datum identifier(@Nullable String code) {
        return code == null || code.isEmpty() ? EMPTY : new Identifier(code);
    }

    static Datum identifier(@Nullable Long id) {
        return id == null ? EMPTY : new Identifier(id.toString());
    }

    static Datum number(@Nullable BigDecimal number) {
        return number == null ? EMPTY : new Amount(Decimals.trimmed(number));
    }

    static Datum number(@Nullable Integer number) {
        return number == null ? EMPTY : new Amount(BigDecimal.valueOf(number));
    }

    static Datum date(@Nullable LocalDate date) {
        return date == null ? EMPTY : new Day(date);
    }

    /** Text, cut to what a cell can hold. */
    record Words(String text) implements Datum {
        public Words {
            int longest = TableLimits.CELL_LENGTH - 2;
            text = text.length() > longest ? text.substring(0, longest) + "…" : text;
        }

        /** Whether a spreadsheet would take it for a formula, if it were typed. */
        boolean looksLikeFormula() {
            String start = text.stripLeading();
            return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
        }
    }

    /** A key or a code. */
    record Identifier(String code) implements Datum {}

    /** A number. */
    record Amount(BigDecimal number) implements Datum {}

    /** A date. */
    record Day(LocalDate date) implements Datum {}
}
