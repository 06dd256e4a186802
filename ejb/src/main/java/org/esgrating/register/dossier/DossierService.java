package org.esgrating.register.dossier;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Dossiers and their answers. A method that takes a key leaves it to {@link DossierAccess} to say who may call it. */
@Stateless
@PermitAll
public class DossierService {
    private static final String MATCHING = " from " + DossierRow.ALL
            + " where entity_id = coalesce(cast(? as bigint), entity_id) and methodology = coalesce(cast(? as text), methodology)"
            + " and stage = coalesce(cast(? as text), stage) and " + RatingSql.IN_SCOPE;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DossierAccess access;

    @Inject
    DossierWriter writer;

    @Inject
    DossierAnswers answers;

    @Inject
    DossierViews views;

    @Inject
    EditionArchive editions;

    @Inject
    Idempotency idempotency;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    @RolesAllowed(Roles.ANALYST)
    public Dossier create(NewDossier request, @Nullable String idempotencyKey) {
        List<Fault> faults = new ArrayList<>();
        if (request.entityId() == null) {
            faults.add(Fault.required("entity"));
        }
        editions.faultOf(request.methodology()).ifPresent(faults::add);
        Refusal.ifAny(faults);
        return get(DossierKey.of(idempotency.once(idempotencyKey, "create-dossier", Fingerprint.of(request), () -> {
            Opened opened = writer.create(
                    requireNonNull(request.entityId()), requireNonNull(request.methodology()), request.profile());
            if (request.carryOver()) {
                writer.carryOver(opened);
            }
            writer.apply(opened, DossierEdit.of(request.answers()));
            access.record(opened, opened.event(EventType.DOSSIER_OPENED));
            return opened.id();
        })));
    }

    /** The dossiers that the caller may see, the newest first. A null filters nothing. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
    public Slice<DossierSummary> list(
            @Nullable Long entityId,
            @Nullable String methodology,
            @Nullable Stage stage,
            int offset,
            @Nullable Integer limit) {
        int size = Limits.pageSize("offset", offset, limit);
        if (entityId != null) {
            caller.requireEntity(entityId);
        }
        if (methodology != null) {
            Refusal.ifAny(editions.faultOf(methodology).stream().toList());
        }
        String stageId = Coded.idOf(stage);
        String scope = RatingSql.scope(caller);
        Map<String, Edition> inForce = new HashMap<>();
        String page = "select *" + MATCHING + " order by id desc offset ? limit ?";
        return new Slice<>(
                Sql.rows(em, page, clock.now(), entityId, methodology, stageId, scope, offset, size).stream()
                        .map(DossierRow::of)
                        .map(row -> views.summary(row, inForce.computeIfAbsent(row.methodology(), writer::edition)))
                        .toList(),
                Sql.number(em, "select count(*)" + MATCHING, clock.now(), entityId, methodology, stageId, scope));
    }

    /** See {@link DossierAccess#keyOf}. */
    public DossierKey keyOf(String token) {
        return access.keyOf(token);
    }

    public Dossier get(DossierKey key) {
        return views.of(access.read(key));
    }

    /** Its sections list only the questions that the caller may answer. */
    public Questionnaire questionnaire(DossierKey key) {
        Opened opened = access.read(key);
        Questionnaire whole = writer.questionnaire(opened.dossier());
        return opened.editor().isRespondent() ? RespondentQuestions.shown(whole) : whole;
    }

    /**
     * Changes the answers that the edit names, and no others.
     *
     * @throws Refusal with every fault of the edit, or as a conflict if the caller may no longer write
     */
    public Dossier edit(DossierKey key, DossierEdit edit) {
        Opened opened = access.write(key);
        writer.apply(opened, edit);
        return views.of(opened);
    }

    /** Ends the respondent's writing. Doing it again changes nothing. */
    public Dossier submit(DossierKey key) {
        if (key.token() == null) {
            throw DossierFaults.onlyForRespondent();
        }
        Opened opened = access.write(key);
        if (opened.dossier().stage() != Stage.SUBMITTED) {
            Sql.update(
                    em, "update dossier set submitted_at = cast(? as timestamptz) where id = ?", clock.now(), key.id());
            Sql.update(em, "update dossier_answer set request = null where dossier_id = ?", key.id());
            access.record(opened, opened.event(EventType.DOSSIER_SUBMITTED));
        }
        return views.of(opened);
    }

    /** Sends questions back to the respondent, each with what the analyst asks. */
    public Dossier sendBack(DossierKey key, Map<String, String> requests) {
        Opened opened = DossierAccess.inWork(access.lockAsAnalyst(key));
        Set<String> open = RespondentQuestions.of(writer.questionnaire(opened.dossier()));
        List<Fault> faults = new ArrayList<>(requests.isEmpty() ? List.of(Fault.required("questions")) : List.of());
        requests.forEach((id, request) -> {
            if (open.contains(id)) {
                LifecycleFaults.ofText(id, request, true).ifPresent(faults::add);
            } else {
                Text message = Text.of(
                        "Вопрос %s респонденту не задаётся.", "The respondent is not asked %s.", Text.quoted(id));
                faults.add(new Fault(id, Codes.UNKNOWN_QUESTION, message));
            }
        });
        EditCheck.refuse(Refusal.Kind.INVALID, faults.stream());
        Map<String, StoredAnswer> stored = answers.of(key.id());
        requests.forEach((id, request) -> {
            StoredAnswer answer =
                    stored.computeIfAbsent(id, absent -> new StoredAnswer(id, opened.editor(), clock.now()));
            answer.request = request;
            answers.save(key.id(), answer);
        });
        access.record(opened, opened.event(EventType.DOSSIER_RETURNED).with("questions", requests.keySet()));
        return views.of(opened);
    }

    /** Closes a dossier that will not be proposed, and with it its invitations. Staff can still read it. */
    public Dossier discard(DossierKey key) {
        Opened opened = access.lockAsAnalyst(key);
        if (opened.dossier().stage() != Stage.DISCARDED) {
            Sql.update(
                    em,
                    "update dossier set discarded = true where id = ?",
                    DossierAccess.inWork(opened).id());
            access.record(opened, opened.event(EventType.DOSSIER_DISCARDED));
        }
        return views.of(opened);
    }
}
