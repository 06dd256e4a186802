package org.esgrating.table.read;

import java.util.Set;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Text;

/** Why a row of a file was not read as data. */
public enum SkipReason {
    TITLE("стоит выше заголовков", "stands above the header"),
    REPEATED_HEADER("повторяет заголовки", "repeats the header"),
    COLUMN_NUMBERS("нумерует столбцы", "numbers the columns"),
    UNITS(
            "называет единицы измерения (числа по ним не пересчитываются)",
            "gives units (no figure is converted by them)"),
    NO_CONTENT("состоит из одних прочерков или знаков", "holds only dashes or other marks"),
    SUBHEADING("принята за подзаголовок", "was taken for a subheading"),
    TOTAL("принята за итог", "was taken for a total"),
    PART("принята за часть строки выше", "was taken for a part of the row above"),
    NOTE("принята за примечание или подпись", "was taken for a note or a signature"),
    FILTERED("не содержит заданного значения", "lacks the value that is to be kept"),
    EXCLUDED("исключена в разметке", "is excluded by the assignment"),
    REGISTERED("описывает объект, который уже есть в реестре", "is of an entity that is already registered");

    private final String ru;
    private final String en;

    SkipReason(String ru, String en) {
        this.ru = ru;
        this.en = en;
    }

    /** Goes on from the words "The row". */
    public Text label() {
        return new Text(ru, en);
    }

    public String id() {
        return Constants.id(name());
    }

    /** Whether the reader judged so by itself, and might be wrong, so that the user is warned. */
    boolean isJudged() {
        return !Set.of(TITLE, REPEATED_HEADER, FILTERED, EXCLUDED, REGISTERED).contains(this);
    }
}
