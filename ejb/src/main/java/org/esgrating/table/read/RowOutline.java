package org.esgrating.table.read;

import org.jspecify.annotations.Nullable;

/** The little that is kept of each row while the roles of all are decided. */
final class RowOutline {
    /** In {@link #filled}: it has an identifier, or a mistyped one. */
    static final long IDENTIFIER = 1;

    /** In {@link #filled}: it has an answer that is no number. */
    static final long WORDS = 2;

    /** How surely its text is the caption of a total. */
    enum Caption {
        NONE,
        /** The word starts or ends it, as it does some names. */
        POSSIBLE,
        CERTAIN
    }

    /** What a row of text, with no figure or identifier, looks like. */
    enum Look {
        /** It is no such row, or it is a company's name. */
        DATA,
        WORD,
        PHRASE,
        SENTENCE,
        SIGNATURE,
        NOTE,
        SUBHEADING
    }

    final int number;
    final int level;

    /** A bit for each column that describes it and is filled, besides the two above. */
    long filled;

    /** Hashes of its identifier, and of the pattern of letters and digits in its key; 0 if it has none. */
    int identifier;

    int keyPattern;

    boolean hasFigures;
    boolean hasSumFormula;

    /** It has a figure that is not such a formula. */
    boolean hasOwnFigure;

    boolean hasLegalForm;
    boolean isPart;
    boolean filteredOut;

    /** The user said that it is data. */
    boolean settled;

    Caption caption = Caption.NONE;
    Look look = Look.DATA;

    /** Null for a row of data. */
    @Nullable
    SkipReason skip;

    RowOutline(Row row) {
        this.number = row.number();
        this.level = row.level();
    }

    boolean isIdentified() {
        return (filled & IDENTIFIER) != 0;
    }

    boolean isOpen() {
        return skip == null && !settled;
    }

    /** Whether it lacks the identifier, or at least half of the cells, that other rows fill. */
    boolean lacks(long others) {
        long missing = others & ~filled;
        return (missing & IDENTIFIER) != 0 || (missing != 0 && 2 * Long.bitCount(missing) >= Long.bitCount(others));
    }

    /** Whether its key is built like another row's, as К-3 is like К-2. */
    boolean isKeyedLike(RowOutline other) {
        return keyPattern != 0 && keyPattern == other.keyPattern;
    }
}
