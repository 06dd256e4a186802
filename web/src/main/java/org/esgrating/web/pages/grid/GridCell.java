package org.esgrating.web.pages.grid;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import org.esgrating.report.Figures;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a shown table.
 *
 * @param number what a column of numbers shows, and what any other column is sorted by if it is there
 */
public record GridCell(Text text, @Nullable BigDecimal number) {

    public static final GridCell EMPTY = new GridCell(Text.same(""), null);

    public static GridCell of(@Nullable String text) {
        return new GridCell(Text.same(Objects.requireNonNullElse(text, "")), null);
    }

    public static GridCell of(Text text) {
        return new GridCell(text, null);
    }

    public static GridCell of(@Nullable BigDecimal number) {
        return new GridCell(EMPTY.text, number);
    }

    public static GridCell of(@Nullable Integer number) {
        return number == null ? EMPTY : of(BigDecimal.valueOf(number));
    }

    public static GridCell of(@Nullable LocalDate date) {
        return date == null ? EMPTY : new GridCell(Figures.date(date), BigDecimal.valueOf(date.toEpochDay()));
    }

    /** A grade, which is sorted by its place on the scale and not by its letters. */
    public static GridCell grade(Text name, int place) {
        return new GridCell(name, BigDecimal.valueOf(place));
    }

    boolean isBlank() {
        return number == null && text.ru().isEmpty();
    }

    static Comparator<GridCell> order(Language language, Comparator<? super String> alphabet) {
        return Comparator.comparing(GridCell::number, Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()))
                .thenComparing(cell -> cell.text.in(language), alphabet);
    }
}
