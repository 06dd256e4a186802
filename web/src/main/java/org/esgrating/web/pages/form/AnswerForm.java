package org.esgrating.web.pages.form;

import jakarta.enterprise.inject.spi.CDI;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.register.dossier.Dossier;
import org.esgrating.register.rating.TriggerReport;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.web.pages.shell.InputParser;
import org.esgrating.web.pages.shell.Notices;
import org.jspecify.annotations.Nullable;

/**
 * One questionnaire exactly as it has been typed, mistakes and all. {@code questionnaire.xhtml} shows and fills
 * it. It can be kept in a view-scoped bean.
 */
public final class AnswerForm implements Serializable {

    public static final String ANSWER = "answer:";
    public static final String REASON = "reason:";
    public static final String BORROWED = "borrowed:";
    // Only a dossier has these.
    public static final String SOURCE = "source:";
    public static final String DATED = "dated:";
    public static final String NOTE = "note:";
    public static final String CONFIRM = "confirm:";
    public static final List<String> KINDS = List.of(ANSWER, REASON, BORROWED, SOURCE, DATED, NOTE, CONFIRM);
    private static final String REPORT_REASON = REASON + "trigger";

    private final String methodology;
    private final String profile;
    private final Map<String, String> fields = new LinkedHashMap<>();
    private @Nullable LocalDate asOf;
    private boolean refused;
    private transient @Nullable List<Fault> refusedAnswers;
    private transient @Nullable FormView view;
    private transient @Nullable UnaryOperator<Submission> report;
    private transient @Nullable Dossier dossier;
    private transient @Nullable Set<String> respondents;

    /** An empty form. */
    public AnswerForm(String methodology, String profile) {
        this.methodology = methodology;
        this.profile = profile;
    }

    /** Fills it with answers that were given before. */
    public AnswerForm fill(Submission submission, Language language) {
        Map<String, String> typed = new LinkedHashMap<>();
        submission.answers().forEach((id, value) -> typed.put(ANSWER + id, AnswerText.of(value, language)));
        submission.reasons().forEach((id, reason) -> typed.put(REASON + id, reason));
        submission.borrowed().forEach((id, territory) -> typed.put(BORROWED + id, territory));
        return fill(typed);
    }

    /** Fills it from what {@link #fields} gave, such as a draft. Other entries are left out. */
    public AnswerForm fill(Map<String, String> typed) {
        fields.clear();
        typed.forEach((name, text) -> {
            if (KINDS.stream().anyMatch(name::startsWith) && !text.isBlank()) {
                fields.put(name, text);
            }
        });
        refusedAnswers = null;
        view = null;
        return this;
    }

    /**
     * For this request, shows a dossier.
     *
     * @param respondents the only questions to ask, of a respondent; null for staff
     */
    public AnswerForm inDossier(Dossier shown, @Nullable Set<String> respondents, Language language) {
        this.dossier = shown;
        this.respondents = respondents;
        fill(shown.submission(), language);
        shown.sources().forEach((id, source) -> fields.put(SOURCE + id, source));
        shown.dataDates().forEach((id, day) -> fields.put(DATED + id, InputParser.of(day, language)));
        shown.notes().forEach((id, note) -> fields.put(NOTE + id, note));
        return this;
    }

    public @Nullable Dossier getDossier() {
        return dossier;
    }

    /** A respondent is shown progress, and no grade. */
    public boolean isGraded() {
        return respondents == null;
    }

    /** A field without what a browser may change in it by itself: blanks around it, and the order of ticks. */
    public String comparable(String name) {
        String text = typed(name).replace("\r\n", "\n").strip();
        if (!name.startsWith(ANSWER)) {
            return text;
        }
        boolean ticks = text.matches("[a-z][a-z0-9,-]*");
        return ticks
                ? Stream.of(text.split(",")).sorted().collect(Collectors.joining(","))
                : text.replaceFirst("^\\?$", "");
    }

    /** Shows these faults beside their questions. */
    public void mark(List<Fault> faults) {
        refusedAnswers = faults;
        view = null;
    }

    /** For this request, asks only about an incident. The function says what is then scored. */
    public AnswerForm asReport(UnaryOperator<Submission> withCarriedAnswers) {
        report = withCarriedAnswers;
        view = null;
        return this;
    }

    /** A report has one reason, which the page asks for beside the action's own fields. */
    public boolean isReport() {
        return report != null;
    }

    public String getReportReason() {
        return typed(REPORT_REASON);
    }

    public void setReportReason(String reason) {
        fields.put(REPORT_REASON, reason);
        view = null;
    }

    public Map<String, String> fields() {
        return new LinkedHashMap<>(fields);
    }

    /**
     * The answers, for a service.
     *
     * @throws Refusal if a number or date cannot be read
     */
    public Submission submission() {
        Refusal.ifAny(getView().unreadable());
        return getView().submission();
    }

    /** As {@link Notices#attempt}, but the fault of a question is shown beside that question. */
    public boolean attempt(Runnable call) {
        return CDI.current().select(Notices.class).get().attempt(() -> {
            try {
                call.run();
            } catch (Refusal refusal) {
                throw keepOwnFaults(refusal);
            }
        });
    }

    public FormView getView() {
        if (view == null) {
            view = CDI.current().select(FormChecker.class).get().check(this);
        }
        return view;
    }

    public String getMethodology() {
        return methodology;
    }

    public String getProfile() {
        return profile;
    }

    public @Nullable LocalDate getAsOf() {
        return asOf;
    }

    /** The date that picks the edition and that the answers are held against; today if null. */
    public void setAsOf(@Nullable LocalDate asOf) {
        this.asOf = asOf;
        view = null;
    }

    /** Whether it has been submitted in vain. Only from then on is an unanswered question marked as a fault. */
    public boolean isRefused() {
        return refused;
    }

    /** Takes the posted fields. The questions that a respondent is not asked keep what they have. */
    public void read(Map<String, String[]> parameters) {
        Map<String, String> typed = new LinkedHashMap<>(fields);
        typed.keySet()
                .removeIf(name -> respondents == null || respondents.contains(name.substring(name.indexOf(':') + 1)));
        parameters.forEach(
                (name, values) -> typed.put(name, String.join(",", values).replace("\r\n", "\n")));
        fill(typed);
        refused = "true".equals(typed.get("refused"));
    }

    boolean asks(Question question) {
        return (report == null || TriggerReport.isAboutTrigger(question.id()))
                && (respondents == null || respondents.contains(question.id()));
    }

    /** What is scored when these answers are sent. */
    Submission scored(Submission sent) {
        return report == null ? sent : report.apply(sent);
    }

    public String typed(String name) {
        return fields.getOrDefault(name, "");
    }

    List<Fault> refusedAnswers() {
        return refusedAnswers == null ? List.of() : refusedAnswers;
    }

    private Refusal keepOwnFaults(Refusal refusal) {
        Questionnaire questions = getView().questionnaire();
        Map<Boolean, List<Fault>> own = refusal.faults().stream()
                .collect(Collectors.partitioningBy(fault ->
                        questions.question(fault.id()).filter(this::asks).isPresent()));
        List<Fault> others = new ArrayList<>(own.getOrDefault(false, List.of()));
        refusedAnswers = own.get(true);
        if (others.size() < refusal.faults().size()) {
            refused = true;
            view = null;
            others.add(new Fault(
                    "answers",
                    Codes.REQUIRED,
                    Text.of(
                            "Исправьте или добавьте ответы на отмеченные вопросы: %s.",
                            "Correct or answer the marked questions: %s.",
                            getView().faulty().size())));
        }
        return new Refusal(refusal.kind(), others);
    }
}
