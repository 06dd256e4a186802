package org.esgrating.table.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.esgrating.scoring.Text;

/** The headings of a table whose fields are the same in every request. */
public final class FixedHeadings implements Headings {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int MOST_WORDS = 8;

    private final List<TableField> fields;
    private final Text expected;
    private final boolean listsSubjects;
    private final Map<String, TableField> byHeading = new HashMap<>();

    private FixedHeadings(List<TableField> fields, Text expected, boolean listsSubjects) {
        this.fields = fields;
        this.expected = expected;
        this.listsSubjects = listsSubjects;
        fields.forEach(field -> field.headings().forEach(each -> byHeading.putIfAbsent(Spelling.fold(each), field)));
    }

    public static FixedHeadings of(List<TableField> fields, Text expected) {
        return new FixedHeadings(fields, expected, true);
    }

    /** See {@link Headings#listsSubjects}. */
    public static FixedHeadings ofForm(List<TableField> fields, Text expected) {
        return new FixedHeadings(fields, expected, false);
    }

    @Override
    public Optional<TableField> field(String heading) {
        return Optional.ofNullable(
                byHeading.get(Spelling.fold(Spelling.bracketed(heading).orElse(heading))));
    }

    /** An amount or a name is told by the heading's first word, and an identifier by any of a few. */
    @Override
    public Optional<TableField> resembled(String heading) {
        List<String> words =
                BETWEEN_WORDS.splitAsStream(heading).limit(MOST_WORDS + 1).toList();
        for (int i = 0; i < words.size() && words.size() <= MOST_WORDS; i++) {
            TableField field = byHeading.get(Spelling.fold(words.get(i)));
            if (field != null
                    && (field.content() == TableField.Content.IDENTIFIER
                            || (i == 0 && (field.content() == TableField.Content.AMOUNT || isName(field))))) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    @Override
    public List<TableField> fields() {
        return fields;
    }

    @Override
    public Text expected() {
        return expected;
    }

    @Override
    public boolean listsSubjects() {
        return listsSubjects;
    }

    private static boolean isName(TableField field) {
        return field.id().equals("name");
    }
}
