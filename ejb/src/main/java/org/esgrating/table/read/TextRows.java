package org.esgrating.table.read;

import java.util.List;
import java.util.Set;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.RowOutline.Caption;
import org.esgrating.table.read.RowOutline.Look;
import org.jspecify.annotations.Nullable;

/** Decides which rows of bare text are subheadings, notes and signatures, by how they differ from the table's other rows. */
final class TextRows {
    private static final Set<Look> CLOSING = Set.of(Look.SIGNATURE, Look.NOTE, Look.SENTENCE);

    private final List<RowOutline> rows;
    private final Findings findings;
    private final List<RowOutline> full;
    private final boolean figures;
    private final boolean identified;
    private final boolean companies;

    TextRows(List<RowOutline> rows, Findings findings) {
        this.rows = rows;
        this.findings = findings;
        this.full = rows.stream()
                .filter(row -> row.skip == null && row.look == Look.DATA && row.caption != Caption.CERTAIN)
                .filter(row -> row.hasFigures || row.isIdentified() || Long.bitCount(row.filled) > 1)
                .toList();
        this.figures = full.stream().anyMatch(row -> row.hasFigures);
        this.identified = !full.isEmpty() && full.stream().allMatch(RowOutline::isIdentified);
        this.companies = full.stream().allMatch(row -> row.hasLegalForm);
    }

    /** In a form, only what is marked as a note at its end is one. */
    static void decideInForm(List<RowOutline> rows) {
        for (int i = rows.size() - 1; i >= 0 && (rows.get(i).skip != null || rows.get(i).look == Look.NOTE); i--) {
            if (rows.get(i).isOpen()) {
                rows.get(i).skip = SkipReason.NOTE;
            }
        }
    }

    void decide() {
        int tail = rows.size();
        while (tail > 0 && isTextOrTotal(rows.get(tail - 1))) {
            tail--;
        }
        // In a list of bare names all rows are text, so a signature must come after the last of the names.
        int closing = rows.size();
        while (closing > 1 && (rows.get(closing - 1).skip != null || CLOSING.contains(rows.get(closing - 1).look))) {
            closing--;
        }
        for (int i = 0; i < rows.size(); i++) {
            RowOutline row = rows.get(i);
            if (row.isOpen() && !row.hasFigures && !row.isIdentified()) {
                boolean signs = i >= closing && row.look == Look.SIGNATURE && rows.get(0).look != Look.SIGNATURE;
                row.skip = signs ? SkipReason.NOTE : reason(i, i >= tail);
                if (row.skip == null && row.look != Look.DATA && identified && !figures) {
                    doubt(row, i >= tail);
                }
            }
        }
    }

    private static boolean isTextOrTotal(RowOutline row) {
        return row.skip != null || row.look != Look.DATA || (row.caption == Caption.CERTAIN && !row.isIdentified());
    }

    private @Nullable SkipReason reason(int index, boolean inTail) {
        RowOutline row = rows.get(index);
        boolean othersAreFuller = !full.isEmpty();
        if (row.caption == Caption.CERTAIN
                || (row.caption == Caption.POSSIBLE
                        && index == rows.size() - 1
                        && row.look != Look.DATA
                        && othersAreFuller)) {
            return SkipReason.TOTAL;
        }
        if (row.look == Look.DATA) {
            return null;
        }
        boolean headsGroup = index + 1 < rows.size() && rows.get(index + 1).level > row.level;
        if (row.look == Look.SUBHEADING || (headsGroup && othersAreFuller)) {
            return inTail && othersAreFuller ? SkipReason.NOTE : SkipReason.SUBHEADING;
        }
        if ((row.look == Look.NOTE && (inTail || othersAreFuller))
                || (inTail && othersAreFuller && row.look == Look.SIGNATURE)
                || (inTail && index > 0 && goesOnAsNote(rows.get(index - 1), row))) {
            return SkipReason.NOTE;
        }
        // Beside rows with an identifier and figures, a text with neither says nothing about anyone.
        if (identified && figures && !row.isKeyedLike(full.get(0))) {
            return inTail ? SkipReason.NOTE : SkipReason.SUBHEADING;
        }
        return null;
    }

    private boolean goesOnAsNote(RowOutline before, RowOutline row) {
        boolean apart =
                before.skip == SkipReason.NOTE || before.skip == SkipReason.TOTAL || row.number > before.number + 1;
        return apart && row.look != Look.WORD && (!full.isEmpty() || row.look != Look.PHRASE);
    }

    /** An entity cannot be deleted, so a name that stands out from the rest is not taken for one in silence. */
    private void doubt(RowOutline row, boolean inTail) {
        if (full.size() > 1 && (companies || (inTail && row.look != Look.WORD))) {
            findings.twoReadings(
                    row,
                    new Text(
                            "либо объект без идентификатора, либо подзаголовок или подпись: у всех остальных строк идентификатор есть",
                            "either an entity with no identifier, or a subheading or a signature: every other row has an identifier"));
        } else {
            findings.warn(
                    row,
                    TableCodes.ASSUMED,
                    new Text(
                            "В строке только название, без идентификатора; она прочитана как данные.",
                            "The row has only a name and no identifier; it was read as data."));
        }
    }
}
