package org.esgrating.table.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.FixedHeadings;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.Table;
import org.esgrating.table.read.TableField;

/** The fixed columns that one kind of table may have. */
public final class Columns {
    private final List<TableField> known;
    private final Headings headings;

    /** The expected columns are given in words, for the message about a file that lacks them. */
    public Columns(Text expected, List<TableField> known) {
        this(FixedHeadings.of(known, expected));
    }

    public Columns(Headings headings) {
        this.known = headings.fields();
        this.headings = headings;
    }

    /** The first of the headings is the field's id. */
    public static TableField field(TableField.Content content, String... headings) {
        return TableField.of(content, List.of(headings));
    }

    public Headings headings() {
        return headings;
    }

    /**
     * Finds the columns in a table.
     *
     * @throws Refusal if two mean the same
     */
    public Found in(Table table) {
        return new Found(table);
    }

    /** Where the columns stand in one table. */
    public final class Found {
        private final Table table;
        private final Map<String, Integer> numbers = new HashMap<>();

        private Found(Table table) {
            this.table = table;
            known.forEach(
                    each -> numbers.put(each.id(), table.column(each.headings().toArray(String[]::new))));
        }

        /** The column with this id, or -1, which reads as empty cells. */
        public int of(String id) {
            return numbers.getOrDefault(id, -1);
        }

        public boolean hasAny(String... ids) {
            return Stream.of(ids).anyMatch(id -> of(id) >= 0);
        }

        /** All of the table that was not read. */
        public List<Remark> warnings() {
            return table.warnings(
                    known.stream().flatMap(each -> each.headings().stream()).toList());
        }

        /**
         * Says once what would otherwise be said of every row.
         *
         * @throws Refusal unless the table has one of these columns
         */
        public void requireAny(String... ids) {
            if (hasAny(ids)) {
                return;
            }
            Text cause = Text.of(
                    "В таблице нет столбца %s. Ожидаются столбцы: %s.",
                    "The table has no column %s. Expected columns: %s.",
                    Text.join(
                            new Text(" или ", " or "),
                            Stream.of(ids).map(Text::same).toList()),
                    headings.expected());
            Refusal.ifAny(Stream.concat(
                            Stream.of(new Remark(ids[0], Codes.REQUIRED, cause, table.headerPlace())),
                            warnings().stream())
                    .map(Remark::asFault)
                    .toList());
        }
    }
}
