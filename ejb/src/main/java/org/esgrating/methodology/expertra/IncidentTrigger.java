package org.esgrating.methodology.expertra;

import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Grading;
import org.jspecify.annotations.Nullable;

/** A critical or recurring incident sets the grade whatever the score, unless it has been remedied. §III.12. */
final class IncidentTrigger {

    private static final Text SET_ASIDE = new Text(
            "Последствия происшествия устранены, поэтому триггер не действует",
            "The incident has been remedied, so the trigger is set aside");

    private final Group group;
    private final Question incident;
    private final Question remedied;
    private final Grade watch;
    private final Grade lowest;

    IncidentTrigger(ProfileDefinition definition) {
        group = definition.group("triggers");
        incident = definition.question("trigger", AnswerType.CHOICE);
        remedied = definition.question("trigger.remedied", AnswerType.YES_NO);
        watch = definition.grade("ESG-W");
        lowest = definition.grade("ESG-V");
    }

    @Nullable
    Grade forcedGrade(Answers answers) {
        if (!answers.departsFromDefault(incident) || answers.isYes(remedied)) {
            return null;
        }
        return "responsibility-open".equals(answers.word(incident)) ? watch : lowest;
    }

    void apply(Grading grading, Answers answers) {
        Grade forced = forcedGrade(answers);
        if (forced == null) {
            // With no incident at all, the move is not recorded.
            grading.move(group, 0, () -> SET_ASIDE);
        } else {
            grading.trigger(
                    group,
                    forced,
                    () -> Text.of(
                            "Триггер задаёт уровень %s независимо от балла",
                            "The trigger gives %s, whatever the score", forced.id()));
        }
    }
}
