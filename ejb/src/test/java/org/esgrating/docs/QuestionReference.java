package org.esgrating.docs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;

/** Writes a methodology's question reference from its compiled definition. */
final class QuestionReference {

    /** Table rows with the profiles that have them, by group heading, by section heading. */
    private final Map<String, Map<String, Map<String, List<String>>>> sections = new LinkedHashMap<>();

    private final About about;

    QuestionReference(About about, Function<String, Questionnaire> questionnaires) {
        this.about = about;
        for (Profile profile : about.profiles()) {
            Questionnaire questionnaire = questionnaires.apply(profile.id());
            if (questionnaire.sections().get(0).id().equals("subject")) {
                sections.putIfAbsent(questionnaire.sections().get(0).label().en(), new LinkedHashMap<>());
            }
        }
        about.profiles().forEach(profile -> add(questionnaires.apply(profile.id())));
    }

    String markdown() {
        StringBuilder page =
                new StringBuilder("# Questions of `%s`, edition %s\n\n".formatted(about.id(), about.edition()));
        page.append(
                "Generated from the definition; see [development](../development.md) to write it again. The Russian help is in the questionnaire route.\nWhat an answer takes to improve is model-labelled.\n");
        if (!about.guidance().isEmpty()) {
            page.append("\n## Before you answer\n\n");
            about.guidance().forEach(note -> page.append("- ").append(note.en()).append('\n'));
        }
        if (!about.documents().isEmpty()) {
            page.append("\n## Documents to ask for\n\n");
            about.documents()
                    .forEach(document -> page.append("- ")
                            .append(document.label().en())
                            .append(
                                    document.profiles().isEmpty()
                                            ? ""
                                            : " (" + String.join(", ", document.profiles()) + ")")
                            .append('\n'));
        }
        sections.forEach((section, groups) -> {
            page.append("\n## ").append(section).append('\n');
            groups.forEach((group, rows) -> {
                page.append("\n### ").append(group).append("\n\n");
                page.append("| Id | Question | Answer | Profiles |\n| --- | --- | --- | --- |\n");
                rows.forEach((row, profiles) -> page.append(row)
                        .append(profiles.size() == about.profiles().size() ? "all" : String.join(", ", profiles))
                        .append(" |\n"));
            });
        });
        return page.toString();
    }

    @Override
    public String toString() {
        return about.id();
    }

    private void add(Questionnaire questionnaire) {
        for (Section section : questionnaire.sections()) {
            for (Group group : section.groups()) {
                Map<String, List<String>> rows = sections.computeIfAbsent(
                                section.label().en(), first -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                "%s (%s)"
                                        .formatted(
                                                group.label().en(),
                                                group.clause().en()),
                                first -> new LinkedHashMap<>());
                for (Question question : group.questions()) {
                    rows.computeIfAbsent(row(question, questionnaire), first -> new ArrayList<>())
                            .add(questionnaire.profile());
                }
            }
        }
    }

    private static String row(Question question, Questionnaire questionnaire) {
        List<String> answer = new ArrayList<>();
        if (question.options().isEmpty()) {
            String allowed = question.type() == AnswerType.YES_NO
                    ? "yes or no"
                    : question.allowed().en();
            answer.add(
                    question.unit() == null
                            ? allowed
                            : allowed + ", " + question.unit().en());
        } else if (question.type() == AnswerType.LIST) {
            answer.add("a list of any of:");
        }
        question.options().forEach(option -> answer.add(describe(option)));
        if (question.presence() != Presence.EXPECTED) {
            answer.add("*" + question.presence().id() + "*");
        }
        if (question.plausible() != null && !question.plausible().range().equals(question.range())) {
            answer.add("*plausible:* " + question.plausible().describe().en());
        }
        if (question.effort() != null) {
            answer.add("*to improve:* " + question.effort().id());
        }
        if (question.needsReason()) {
            answer.add("*needs a reason*");
        }
        if (question.borrowable()) {
            answer.add("*may be borrowed*");
        }
        questionnaire
                .ignoredWhen(question)
                .forEach(when -> answer.add("*ignored when* " + when.describe().en()));
        Text label = question.label();
        return "| `%s` | **%s**<br>%s<br>%s | %s | "
                .formatted(
                        question.id(),
                        cell(label.en()),
                        cell(label.ru()),
                        cell(question.help().en()),
                        String.join(
                                "<br>",
                                answer.stream().map(QuestionReference::cell).toList()));
    }

    private static String describe(Option option) {
        String named = "`%s`: %s".formatted(option.id(), option.label().en());
        return option.help() == null ? named : named + ". " + option.help().en();
    }

    private static String cell(String text) {
        return text.replace("|", "\\|").replace("<", "&lt;").replace('\n', ' ');
    }
}
