package org.esgrating.scoring.question;

import java.util.List;
import org.esgrating.scoring.Text;

/** A part of the questionnaire: {@code subject}, {@code E}, {@code S}, {@code G} or {@code grading}. */
public record Section(String id, Text label, List<Group> groups) {

    public static Section subject(List<Group> groups) {
        return new Section("subject", new Text("Объект оценки", "The subject"), groups);
    }

    public static Section grading(List<Group> groups) {
        return new Section("grading", new Text("От балла к уровню", "From score to grade"), groups);
    }
}
