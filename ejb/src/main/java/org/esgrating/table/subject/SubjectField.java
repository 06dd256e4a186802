package org.esgrating.table.subject;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.names.Inn;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.TableField;

/**
 * A column that says something about a subject, and is not a question.
 *
 * @param aliases other headings that it is known by
 */
public record SubjectField(String id, Text label, List<String> aliases) {
    public static final SubjectField KEY = new SubjectField("key", new Text("Ключ", "Key"), List.of("Код"));
    public static final SubjectField NAME =
            new SubjectField("name", new Text("Название", "Name"), List.of("Наименование"));
    public static final SubjectField PROFILE = new SubjectField("profile", new Text("Профиль", "Profile"), List.of());
    public static final SubjectField AS_OF =
            new SubjectField("asOf", new Text("Дата оценки", "Assessment date"), List.of("as-of"));

    /** As a column of a table. */
    public TableField column() {
        if (id.equals("inn")) {
            return TableField.identifier(headings(), Inn::holds).labelled(label);
        }
        boolean names = id.equals(KEY.id) || id.equals(NAME.id);
        return TableField.of(names ? TableField.Content.LABEL : TableField.Content.DETAIL, headings())
                .labelled(label);
    }

    /** Its id, and then all else that it is known by. */
    public List<String> headings() {
        return Stream.concat(Stream.of(id, label.ru(), label.en()), aliases.stream())
                .toList();
    }
}
