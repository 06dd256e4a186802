package org.esgrating.web.pages.form;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.esgrating.advice.AdviceService;
import org.esgrating.advice.Range;
import org.esgrating.methodology.Catalog;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;
import org.esgrating.time.BusinessClock;
import org.esgrating.web.pages.shell.Visitor;

/** Asks the methodology what it makes of a form. */
@RequestScoped
public class FormChecker {

    // The API's message lists the options' ids; a form shows the options themselves.
    private static final Text UNANSWERED =
            new Text("На этот вопрос нужно ответить.", "This question is required, and has no answer.");

    @Inject
    Catalog catalog;

    @Inject
    AdviceService advice;

    @Inject
    BusinessClock clock;

    @Inject
    Visitor visitor;

    public FormView check(AnswerForm form) {
        LocalDate asOf = Objects.requireNonNullElseGet(form.getAsOf(), clock::today);
        Edition edition = catalog.scorecard(form.getMethodology()).edition(asOf);
        Scorecard scorecard = edition.scorecard(form.getProfile());
        Questionnaire questionnaire = scorecard.questionnaire();

        List<Fault> unreadable = new ArrayList<>();
        Submission submission = submission(form, questionnaire, unreadable);
        Findings findings = new Findings();
        unreadable.forEach(findings::refuse);
        Submission scored = scored(form, submission, findings);
        Answers answers = scorecard.read(scored, asOf, findings);

        ScoreResult result = null;
        Range range = null;
        if (findings.faults().isEmpty()) {
            ScoreRequest request = new ScoreRequest(form.getProfile(), asOf, scored);
            try {
                range = advice.range(form.getMethodology(), request);
                result = catalog.scorecard(form.getMethodology()).score(request, false);
            } catch (Refusal incomplete) {
                if (range == null) {
                    incomplete.faults().forEach(findings::refuse);
                }
            }
        }
        if (form.isRefused() && result == null) {
            questionnaire.requireAll(answers, findings);
        }
        form.refusedAnswers().forEach(findings::refuse);

        List<FormView.Part> parts = questionnaire.sections().stream()
                .map(section -> new FormView.Part(
                        section,
                        section.groups().stream()
                                .filter(group -> group.questions().stream().anyMatch(form::asks))
                                .map(group -> new FormView.Block(
                                        group,
                                        group.questions().stream()
                                                .filter(form::asks)
                                                .map(question -> field(question, form, answers, findings))
                                                .toList()))
                                .toList()))
                .filter(part -> !part.blocks().isEmpty())
                .toList();
        List<Text> general = findings.faults().stream()
                .filter(fault ->
                        questionnaire.question(fault.id()).filter(form::asks).isEmpty())
                .map(Fault::message)
                .toList();
        return new FormView(edition, questionnaire, submission, unreadable, general, parts, result, range);
    }

    private static Submission scored(AnswerForm form, Submission sent, Findings findings) {
        try {
            return form.scored(sent);
        } catch (Refusal refusal) {
            refusal.faults().forEach(findings::refuse);
            return sent;
        }
    }

    private Submission submission(AnswerForm form, Questionnaire questionnaire, List<Fault> unreadable) {
        Map<String, Value> answers = new LinkedHashMap<>();
        Map<String, String> reasons = new LinkedHashMap<>();
        Map<String, String> borrowed = new LinkedHashMap<>();
        for (Question question : questionnaire.questions()) {
            String id = question.id();
            try {
                answers.put(id, AnswerText.read(question, form.typed(AnswerForm.ANSWER + id), visitor.getLanguage()));
            } catch (Refusal refusal) {
                unreadable.addAll(refusal.faults());
            }
            reasons.put(id, form.typed(AnswerForm.REASON + id));
            borrowed.put(id, form.typed(AnswerForm.BORROWED + id));
        }
        answers.values().removeIf(Value.BLANK::equals);
        reasons.values().removeIf(String::isEmpty);
        borrowed.values().removeIf(String::isEmpty);
        return new Submission(answers, reasons, borrowed);
    }

    private static FieldView field(Question question, AnswerForm form, Answers answers, Findings findings) {
        String id = question.id();
        List<Text> faults = findings.faults().stream()
                .filter(fault -> fault.id().equals(id))
                .map(fault -> fault.equals(question.unanswered()) ? UNANSWERED : fault.message())
                .distinct()
                .toList();
        List<Text> warnings = findings.warnings().stream()
                .filter(warning -> warning.id().equals(id) && !warning.code().equals(Codes.IGNORED))
                .map(Warning::message)
                .filter(message -> !faults.contains(message))
                .toList();
        Text ignoredBecause = answers.questionnaire().ignoredWhen(question).stream()
                .filter(condition -> condition.holds(answers))
                .map(Condition::describe)
                .findFirst()
                .orElse(null);
        return new FieldView(
                question,
                form.typed(AnswerForm.ANSWER + id),
                form.typed(AnswerForm.REASON + id),
                form.typed(AnswerForm.BORROWED + id),
                answers.isGiven(question),
                question.needsReason() && answers.departsFromDefault(question),
                ignoredBecause,
                faults,
                warnings);
    }
}
