package org.esgrating.register.entity;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.capacity.Footprint;
import org.esgrating.journal.Journal;
import org.esgrating.register.action.Limits;
import org.esgrating.register.proposal.Slice;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Warning;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.jspecify.annotations.Nullable;

/** The entities of the register. Every account may read them; administrators and analysts keep them. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class EntityService {

    public static final int MOST_IMPORTED = 100_000;

    @Inject
    Entities entities;

    @Inject
    EntityWriter writer;

    @Inject
    Identities identities;

    @Inject
    Namesakes namesakes;

    @Inject
    RegisteredRows registeredRows;

    @Inject
    EntityProposals proposals;

    @Inject
    Journal journal;

    @Inject
    Idempotency idempotency;

    @Inject
    Caller caller;

    @Inject
    SoleTraders soleTraders;

    /**
     * The entity with this id.
     *
     * @throws Refusal if there is none
     */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
    public Entity get(long id) {
        return soleTraders.shown(List.of(entities.get(id))).get(0);
    }

    /** As {@link #get}, with its unconfirmed identifiers, duplicates and namesakes. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
    public EntityDetails details(long id) {
        Entity entity = get(id);
        Entities.Brief original = identities.originalOf(id).orElse(null);
        List<IdentifierChange> unconfirmed = soleTraders.isHidden(id) ? List.of() : identities.unconfirmed(id);
        List<Entities.Brief> others = namesakes.of(id);
        List<Warning> warnings = new ArrayList<>();
        if (original != null) {
            warnings.add(EntityWarnings.duplicate(id, original));
        }
        unconfirmed.forEach(change -> warnings.addAll(EntityWarnings.of(change)));
        others.forEach(other -> warnings.add(EntityWarnings.namesake("name", other)));
        return new EntityDetails(
                entity, original, identities.duplicatesOf(id), unconfirmed, others, List.copyOf(warnings));
    }

    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
    public Slice<Entity> search(EntitySearch search, int offset, @Nullable Integer limit) {
        int size = Limits.pageSize("offset", offset, limit);
        Slice<Entity> found = entities.search(SearchQuery.of(search, caller.isStranger()), offset, size);
        return new Slice<>(soleTraders.shown(found.items()), found.total());
    }

    /** What the entity was before each amendment, oldest first. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
    public List<Revision> revisions(long id) {
        caller.requireEntity(id);
        entities.get(id);
        return entities.revisions(id);
    }

    /**
     * Adds an entity.
     *
     * @throws Refusal with every fault; as a conflict if another entity has one of its identifiers
     */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST})
    public Entity create(EntityDraft draft, @Nullable String idempotencyKey) {
        EntityFaults.requireUnlimited(caller);
        return entities.get(idempotency.once(idempotencyKey, "create-entity", Fingerprint.of(draft), () -> {
            writer.lock();
            long id = writer.insert(admit(draft, null), null).get(0);
            journal.record(EntityEvents.created(entities.get(id)));
            return id;
        }));
    }

    /**
     * Replaces all of an entity's fields, and keeps what they were. A rated entity's changed identifiers go to the
     * committee, and give no ratings until they are confirmed.
     *
     * @param version the one that was read, so that another's amendment is not overwritten; null not to check
     */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST})
    public Entity amend(long id, EntityDraft draft, @Nullable Integer version, @Nullable String idempotencyKey) {
        caller.requireEntity(id);
        return entities.get(idempotency.once(idempotencyKey, "amend-entity", Fingerprint.of(id, version, draft), () -> {
            writer.lock();
            Entity present = entities.get(id);
            if (version != null && version != present.version()) {
                throw EntityFaults.changed(version, present.version());
            }
            if (!draft.equals(present.draft())) {
                replace(present, draft);
            }
            return id;
        }));
    }

    /**
     * Adds all the rows or none. A dry run makes the same checks, stores nothing and does not use up the key.
     *
     * @throws Refusal with the faults of all rows, each under its row's place
     */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST})
    public ImportReport importAll(List<ImportRow> rows, boolean dryRun, @Nullable String idempotencyKey) {
        return importRows(rows, false, dryRun, idempotencyKey);
    }

    /** As {@link #importAll}, but it passes over the rows that are already registered, and changes nothing in those entities. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST})
    public ImportReport importNew(List<ImportRow> rows, boolean dryRun, @Nullable String idempotencyKey) {
        return importRows(rows, true, dryRun, idempotencyKey);
    }

    private ImportReport importRows(
            List<ImportRow> rows, boolean onlyNew, boolean dryRun, @Nullable String idempotencyKey) {
        EntityFaults.requireUnlimited(caller);
        if (rows.size() > MOST_IMPORTED) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE, List.of(EntityFaults.tooMany("entities", rows.size(), MOST_IMPORTED)));
        }
        if (rows.isEmpty()) {
            throw new Refusal(Refusal.Kind.INVALID, List.of(Fault.required("entities")));
        }
        Footprint.IMPORTED_ENTITY.claim(rows.size());
        LongFunction<List<ImportReport.AlreadyRegistered>> passed =
                storedBy -> onlyNew ? registeredRows.among(rows, storedBy) : List.of();
        String operation = onlyNew ? "import-new-entities" : "import-entities";
        long importId = dryRun
                ? 0
                : idempotency.once(idempotencyKey, operation, Fingerprint.of(rows), () -> {
                    writer.lock();
                    List<ImportRow> added = ImportReport.without(passed.apply(0), rows);
                    ImportValidator validator = new ImportValidator(entities, added, null).check();
                    long id = writer.startImport();
                    if (!added.isEmpty()) {
                        journal.record(EntityEvents.imported(id, writer.insert(validator, id)));
                    }
                    return id;
                });
        List<ImportReport.AlreadyRegistered> registered = passed.apply(importId);
        List<ImportRow> added = ImportReport.without(registered, rows);
        if (dryRun) {
            new ImportValidator(entities, added, null).check();
        }
        List<Long> ids = dryRun ? List.of() : entities.importedBy(importId);
        return new ImportReport(
                dryRun, dryRun ? added.size() : ids.size(), ids, namesakes.among(added, importId), registered, null);
    }

    private void replace(Entity before, EntityDraft draft) {
        long id = before.id();
        writer.replace(id, admit(draft, before));
        Entity after = entities.get(id);
        if (!Identity.of(after).equals(Identity.of(before))
                && !identities.unconfirmed(id).isEmpty()) {
            proposals.addConfirmation(id);
        }
        journal.record(EntityEvents.amended(before, after));
    }

    private ImportValidator admit(EntityDraft draft, @Nullable Entity amended) {
        return new ImportValidator(entities, List.of(new ImportRow("", draft, null)), amended).check();
    }
}
