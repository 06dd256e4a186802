package org.esgrating.web.pages.dossier;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.register.dossier.Dossier;
import org.esgrating.register.dossier.DossierEdit;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.web.pages.form.AnswerForm;
import org.esgrating.web.pages.shell.InputParser;
import org.jspecify.annotations.Nullable;

/**
 * A dossier's questionnaire, which saves only what was changed on this page. So it never overwrites what somebody else
 * has answered since the page was opened. The page carries a digest of each field as it was last saved.
 */
public final class DossierForm {
    private static final int DIGEST_LENGTH = 12;

    private final Dossier dossier;
    private final AnswerForm answers;
    private final Map<String, String> saved = new LinkedHashMap<>();
    private final List<Fault> unsaved = new ArrayList<>();

    /** The questions that are asked are null for staff, who are asked them all. */
    DossierForm(Dossier dossier, @Nullable Set<String> asked, Language language) {
        this.dossier = dossier;
        answers = new AnswerForm(dossier.row().methodology(), dossier.row().profile())
                .inDossier(dossier, asked, language);
        answers.fields().keySet().forEach(this::markSaved);
    }

    public AnswerForm getAnswers() {
        return answers;
    }

    public String getDigests() {
        return saved.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .collect(Collectors.joining(" "));
    }

    /** How many questions have changes that could not be saved. */
    public long getUnsaved() {
        return unsaved.stream().map(Fault::id).distinct().count();
    }

    /** Saves the changed questions that have no faults, and marks the others. */
    void save(String digests, Consumer<DossierEdit> store) {
        saved.clear();
        Stream.of(digests.split(" "))
                .map(each -> each.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> saved.put(pair[0], pair[1]));
        List<String> changed = new ArrayList<>(answers.getView().fields().stream()
                .map(field -> field.question().id())
                .filter(id -> AnswerForm.KINDS.stream().anyMatch(kind -> isChanged(kind + id)))
                .toList());
        unsaved.addAll(answers.getView().unreadable());
        changed.forEach(this::checkDate);
        while (true) {
            unsaved.forEach(fault -> changed.remove(fault.id()));
            if (changed.isEmpty() || stores(changed, store)) {
                break;
            }
        }
        changed.forEach(id -> AnswerForm.KINDS.forEach(kind -> markSaved(kind + id)));
        answers.mark(unsaved);
    }

    private boolean stores(List<String> changed, Consumer<DossierEdit> store) {
        try {
            store.accept(edit(changed));
            return true;
        } catch (Refusal refusal) {
            if (refusal.faults().stream().noneMatch(fault -> changed.contains(fault.id()))) {
                throw refusal;
            }
            unsaved.addAll(refusal.faults());
            return false;
        }
    }

    private DossierEdit edit(List<String> changed) {
        Map<String, Value> values = new LinkedHashMap<>();
        changed.stream()
                .filter(id -> isChanged(AnswerForm.ANSWER + id))
                .forEach(id ->
                        values.put(id, answers.getView().submission().answers().getOrDefault(id, Value.BLANK)));
        Map<String, String> dates = texts(AnswerForm.DATED, changed);
        dates.replaceAll((id, typed) ->
                typed.isBlank() ? "" : InputParser.date(id, typed).toString());
        return new DossierEdit(
                new Submission(values, texts(AnswerForm.REASON, changed), texts(AnswerForm.BORROWED, changed)),
                texts(AnswerForm.SOURCE, changed),
                dates,
                texts(AnswerForm.NOTE, changed),
                changed.stream()
                        .filter(id -> !answers.typed(AnswerForm.CONFIRM + id).isEmpty())
                        .toList());
    }

    private Map<String, String> texts(String kind, List<String> changed) {
        Map<String, String> texts = new LinkedHashMap<>();
        changed.stream()
                .filter(id -> isChanged(kind + id) || staysWithNewAnswer(kind, id))
                .forEach(id -> texts.put(id, answers.typed(kind + id)));
        return texts;
    }

    /** A new answer would drop the texts of the old one, which the page still shows. Only the other side's reason goes. */
    private boolean staysWithNewAnswer(String kind, String id) {
        Dossier.Authorship author = dossier.authorship().get(id);
        boolean othersReason = kind.equals(AnswerForm.REASON)
                && author != null
                && author.state().isRespondents()
                && author.byRespondent() == answers.isGraded();
        return isChanged(AnswerForm.ANSWER + id) && !answers.typed(kind + id).isBlank() && !othersReason;
    }

    private void checkDate(String id) {
        String typed = answers.typed(AnswerForm.DATED + id);
        try {
            if (!typed.isBlank()) {
                InputParser.date(id, typed);
            }
        } catch (Refusal unreadable) {
            unsaved.addAll(unreadable.faults());
        }
    }

    private boolean isChanged(String field) {
        return !digest(field).equals(saved.getOrDefault(field, ""));
    }

    private void markSaved(String field) {
        saved.put(field, digest(field));
        saved.remove(field, "");
    }

    private String digest(String field) {
        String typed = answers.comparable(field);
        return typed.isEmpty() ? "" : Sha256.of(typed).substring(0, DIGEST_LENGTH);
    }
}
