package org.esgrating.register.dossier;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esgrating.register.rating.TriggerReport;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;

/** The part of a questionnaire that the rated entity answers. Adjustments, corrections, weights and triggers are the analyst's. */
public final class RespondentQuestions {
    private static final String GRADING = Section.grading(List.of()).id();

    private static final Pattern WEIGHT = Pattern.compile("(.*\\.)?weight(-multiplier)?");

    private RespondentQuestions() {}

    /** The questions' ids. */
    public static Set<String> of(Questionnaire questionnaire) {
        return sections(questionnaire).stream()
                .flatMap(section -> section.groups().stream())
                .flatMap(group -> group.questions().stream())
                .map(Question::id)
                .collect(Collectors.toSet());
    }

    /** The same questionnaire, whose sections list only those questions. */
    static Questionnaire shown(Questionnaire whole) {
        return new Questionnaire(
                whole.profile(), whole.questions(), sections(whole), whole.switches(), whole.checks(), Map.of());
    }

    private static List<Section> sections(Questionnaire questionnaire) {
        return questionnaire.sections().stream()
                .filter(section -> !section.id().equals(GRADING))
                .map(section -> new Section(section.id(), section.label(), groups(section)))
                .filter(section -> !section.groups().isEmpty())
                .toList();
    }

    private static List<Group> groups(Section section) {
        return section.groups().stream()
                .map(group -> new Group(
                        group.id(),
                        group.label(),
                        group.clause(),
                        group.questions().stream()
                                .filter(question -> !isJudgement(question) && !detailsJudgement(question, group))
                                .toList(),
                        group.rulings()))
                .filter(group -> !group.questions().isEmpty())
                .toList();
    }

    private static boolean isJudgement(Question question) {
        return question.type() == AnswerType.ADJUSTMENT
                || TriggerReport.isAboutTrigger(question.id())
                || WEIGHT.matcher(question.id()).matches();
    }

    /** Such as the date of the damage that an adjustment is for. */
    private static boolean detailsJudgement(Question question, Group group) {
        return group.questions().stream()
                .anyMatch(other -> isJudgement(other) && question.id().startsWith(other.id() + "."));
    }
}
