package org.esgrating.table.subject;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;

/**
 * What a heading stands for. One label may be that of several questions.
 *
 * @param ids of the field, or of the questions in any profile
 */
record Meaning(Role role, List<String> ids) {
    Meaning as(Role other) {
        return new Meaning(other, ids);
    }

    boolean is(SubjectField field) {
        return role == Role.FIELD && ids.contains(field.id());
    }

    List<Question> askedIn(Questionnaire questionnaire) {
        List<Question> asked = new ArrayList<>(1);
        for (String id : ids) {
            questionnaire.question(id).ifPresent(asked::add);
        }
        return asked;
    }
}
