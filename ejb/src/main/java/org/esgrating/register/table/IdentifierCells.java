package org.esgrating.register.table;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.names.Inn;
import org.esgrating.register.entity.Scheme;
import org.esgrating.table.input.Columns;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.TableField;
import org.jspecify.annotations.Nullable;

/** The columns of identifiers, one for each scheme. */
final class IdentifierCells {
    private IdentifierCells() {}

    /** These columns, and then those of the identifiers. */
    static List<TableField> after(TableField... others) {
        return Stream.concat(Stream.of(others), Stream.of(Scheme.values()).map(IdentifierCells::field))
                .toList();
    }

    private static TableField field(Scheme scheme) {
        List<String> headings = List.of(
                scheme.id(), scheme.label().ru(), "Код " + scheme.label().ru());
        return TableField.identifier(
                        headings,
                        text -> scheme.read(text)
                                .or(() -> scheme.read("0" + text))
                                .isPresent())
                .labelled(scheme.label());
    }

    /** Only an INN gets a lost zero back: an OKTMO has no check digit to confirm it, and the others start with none. */
    static @Nullable String read(Scheme scheme, RowReader row, String path, Columns.Found columns) {
        String id = path + "." + scheme.id();
        int column = columns.of(scheme.id());
        return scheme == Scheme.INN ? row.checkedIdentifier(id, column, Inn::holds) : row.code(id, column);
    }
}
