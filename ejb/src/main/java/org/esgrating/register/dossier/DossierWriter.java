package org.esgrating.register.dossier;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.esgrating.access.Caller;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.Subjects;
import org.esgrating.register.entity.EntityProposalFaults;
import org.esgrating.register.entity.Identities;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.register.rating.Assessor;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Makes dossiers and changes their answers, within the transaction of a service that has let the editor in. */
@ApplicationScoped
public class DossierWriter {
    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DossierAnswers answers;

    @Inject
    DossierAccess access;

    @Inject
    EditionArchive editions;

    @Inject
    Subjects subjects;

    @Inject
    Identities identities;

    @Inject
    Ledger ledger;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** The edition in force today, which a dossier is filled in under. */
    Edition edition(String methodology) {
        return editions.of(methodology).inForce(clock.today());
    }

    Questionnaire questionnaire(DossierRow dossier) {
        return edition(dossier.methodology()).scorecard(dossier.profile()).questionnaire();
    }

    /**
     * Stores an empty dossier.
     *
     * @param profile if null, that of the last assessment, or the only one that fits the entity
     */
    Opened create(long entityId, String methodology, @Nullable String profile) {
        caller.requireEntity(entityId);
        String kind = subjects.get(entityId).kind();
        identities.originalOf(entityId).ifPresent(original -> {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    List.of(EntityProposalFaults.isDuplicate("entity", entityId, original.id())));
        });
        Edition edition = edition(methodology);
        String chosen = edition.scorecard(profile == null ? usualProfile(entityId, kind, edition.about()) : profile)
                .questionnaire()
                .profile();
        Assessor.requireFit(edition.about(), kind, chosen);
        long id = Sql.number(
                em,
                "insert into dossier (entity_id, methodology, profile, created_by, created_at, changed_at)"
                        + " values (?, ?, ?, ?, cast(? as timestamptz), cast(? as timestamptz)) returning id",
                entityId,
                methodology,
                chosen,
                caller.name(),
                clock.now(),
                clock.now());
        return new Opened(access.row(id), new Editor(caller.name(), null));
    }

    /** Copies those answers of the last assessment that the questionnaire still takes, with their sources. */
    void carryOver(Opened opened) {
        DossierRow dossier = opened.dossier();
        History history = ledger.history(dossier.entityId(), dossier.methodology());
        Action last = history.lastAssessed().orElseThrow(() -> {
            Text message = new Text(
                    "По этой методологии объект ещё не оценивался, поэтому перенести ответы из прошлой оценки нельзя.",
                    "The entity has not been assessed under this methodology, so there is nothing to carry over.");
            return new Refusal(Refusal.Kind.CONFLICT, "from", LifecycleFaults.WRONG_STATE, message);
        });
        Submission before = requireNonNull(last.entry().assessment()).submission();
        Map<String, DossierSeal.Provenance> sources =
                history.dossierBehind(last).map(DossierSeal::provenance).orElse(Map.of());
        Questionnaire questionnaire = questionnaire(dossier);
        Answers valid = questionnaire.read(before, new Findings());
        for (Question question : questionnaire.questions()) {
            if (valid.isGiven(question)) {
                StoredAnswer answer = new StoredAnswer(question.id(), opened.editor(), clock.now());
                answer.state = AnswerState.CARRIED;
                answer.value = before.answers().get(question.id());
                answer.reason = valid.reason(question);
                answer.borrowed = question.borrowable() ? valid.borrowedFrom(question) : null;
                Optional.ofNullable(sources.get(question.id())).ifPresent(was -> {
                    answer.source = was.source();
                    answer.dataDate = was.dataDate();
                });
                answers.save(dossier.id(), answer);
            }
        }
    }

    /** Stores the whole edit, or refuses with all its faults and stores none of it. */
    void apply(Opened opened, DossierEdit edit) {
        Questionnaire questionnaire = questionnaire(opened.dossier());
        Map<String, StoredAnswer> stored = answers.of(opened.id());
        if (opened.editor().isRespondent()) {
            EditCheck.refuse(
                    Refusal.Kind.FORBIDDEN, edit.notes().keySet().stream().map(DossierFaults::staffOnly));
            EditCheck.requireRespondents(opened, questionnaire, edit.questions(), stored);
        }
        List<Fault> faults = EditCheck.faults(questionnaire, edit, stored, clock.today());
        Set<String> faulty = faults.stream().map(Fault::id).collect(Collectors.toSet());
        List<StoredAnswer> changed = new ArrayList<>();
        for (String id : edit.questions()) {
            questionnaire.question(id).filter(known -> !faulty.contains(id)).ifPresent(question -> {
                StoredAnswer answer =
                        stored.computeIfAbsent(id, absent -> new StoredAnswer(id, opened.editor(), clock.now()));
                change(answer, edit, opened.editor());
                if (answer.lacksReasonForChange() && !opened.editor().isRespondent()) {
                    faults.add(DossierFaults.changeNeedsReason(question));
                }
                changed.add(answer);
            });
        }
        Refusal.ifAny(faults);
        changed.forEach(answer -> answers.save(opened.id(), answer));
    }

    private void change(StoredAnswer answer, DossierEdit edit, Editor editor) {
        String id = answer.question;
        Value value = edit.submission().answers().get(id);
        if (value != null) {
            Value kept = value instanceof Value.Day day ? Value.of(day.date().toString()) : value;
            answer.answer(value instanceof Value.Blank ? null : kept, editor, clock.now());
        }
        ifNamed(edit.submission().reasons(), id, text -> answer.explain(text, editor));
        ifNamed(edit.submission().borrowed(), id, text -> answer.borrowed = text);
        ifNamed(edit.sources(), id, text -> answer.source = text);
        ifNamed(
                edit.dataDates(),
                id,
                text -> answer.dataDate =
                        text == null ? null : Dates.parse(text).orElseThrow());
        ifNamed(edit.notes(), id, text -> answer.note = text);
        if (edit.confirm().contains(id)) {
            answer.confirm(editor, clock.now());
        }
    }

    private static void ifNamed(Map<String, String> texts, String id, Consumer<@Nullable String> set) {
        String text = texts.get(id);
        if (text != null) {
            set.accept(text.isBlank() ? null : text);
        }
    }

    private @Nullable String usualProfile(long entityId, String kind, About about) {
        List<Profile> fitting = about.profilesFor(kind);
        return ledger.history(entityId, about.id())
                .lastAssessed()
                .map(action -> requireNonNull(action.entry().assessment()).profile())
                .orElse(fitting.size() == 1 ? fitting.get(0).id() : null);
    }
}
