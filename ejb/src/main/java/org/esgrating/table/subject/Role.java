package org.esgrating.table.subject;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Text;

/** What a cell says. */
public enum Role {
    ANSWER("", new Text("Ответ", "Answer")),
    REASON("reason", new Text("Обоснование", "Reason")),
    BORROWED("borrowed", new Text("Заимствовано у территории", "Borrowed from")),
    /** One of the {@link SubjectField}s. */
    FIELD("", Text.same(""));

    private final String suffix;
    private final Text label;

    Role(String suffix, Text label) {
        this.suffix = suffix;
        this.label = label;
    }

    public Text label() {
        return label;
    }

    /** The id of this role's column for a question, such as {@code correction.social.reason}. */
    public String columnId(String question) {
        return suffix.isEmpty() ? question : question + "." + suffix;
    }

    /** Every heading of this role's column, for a question that is called so. */
    List<String> headings(String question) {
        if (suffix.isEmpty()) {
            return List.of(question);
        }
        List<String> headings =
                new ArrayList<>(List.of(columnId(question), suffix + "." + question, suffix + "s." + question));
        for (String word : List.of(suffix, label.ru(), label.en())) {
            headings.addAll(List.of(word + ":" + question, question + ":" + word, question + "(" + word + ")"));
        }
        return headings;
    }
}
