package org.esgrating.register.entity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;

/** Holds rows against one another and against the register, with a fixed number of queries however many they are. */
final class ImportValidator {

    private final Entities entities;
    private final List<Fault> faults = new ArrayList<>();
    private final List<Candidate> candidates;
    private final Map<Identifier, Integer> rowOf = new HashMap<>();
    private final Map<Identifier, Entities.Brief> owners;
    private final Map<Integer, Long> storedParents = new HashMap<>();
    private final Map<Integer, Integer> parentRows = new HashMap<>();

    /** The rows are new, unless {@code amended} is given: then the one row replaces it. */
    ImportValidator(Entities entities, List<ImportRow> rows, @Nullable Entity amended) {
        this.entities = entities;
        candidates = rows.stream().map(row -> Candidate.of(row, this::add)).toList();
        owners = entities.owners(candidates.stream()
                .flatMap(each ->
                        Stream.concat(each.ownIdentifiers().stream(), Stream.ofNullable(each.parentIdentifier())))
                .toList());
        checkIdentifiers(amended);
        findParents();
        checkCircles();
        if (amended != null) {
            checkAmendment(candidates.get(0), amended);
        }
    }

    /**
     * Passes the rows.
     *
     * @throws Refusal with every fault; as a conflict if the rows are sound and only the register is in their way
     */
    ImportValidator check() {
        Set<String> conflicts = Set.of(EntityFaults.ALREADY_REGISTERED, EntityFaults.KIND_IN_USE);
        if (!faults.isEmpty() && faults.stream().allMatch(fault -> conflicts.contains(fault.code()))) {
            throw new Refusal(Refusal.Kind.CONFLICT, faults);
        }
        Refusal.ifAny(faults);
        return this;
    }

    List<Candidate> candidates() {
        return candidates;
    }

    /** The id of a row's parent, once the rows have these ids. */
    @Nullable
    Long parentOf(int row, List<Long> ids) {
        Integer parentRow = parentRows.get(row);
        return parentRow == null ? storedParents.get(row) : ids.get(parentRow);
    }

    private void checkIdentifiers(@Nullable Entity amended) {
        for (int i = 0; i < candidates.size(); i++) {
            for (Identifier identifier : candidates.get(i).ownIdentifiers()) {
                String field = candidates.get(i).row().field(identifier.scheme().id());
                Entities.Brief owner = owners.get(identifier);
                Integer earlier = rowOf.putIfAbsent(identifier, i);
                if (earlier != null) {
                    add(EntityFaults.repeated(
                            field, identifier, candidates.get(earlier).row().place()));
                } else if (owner != null && (amended == null || owner.id() != amended.id())) {
                    add(EntityFaults.registered(field, identifier, owner));
                }
            }
        }
    }

    private void findParents() {
        Map<Long, Entities.Brief> byId = entities.briefs(candidates.stream()
                .flatMap(each -> Stream.ofNullable(each.row().draft().parentId()))
                .collect(Collectors.toSet()));
        for (int i = 0; i < candidates.size(); i++) {
            Long id = candidates.get(i).row().draft().parentId();
            Identifier identifier = candidates.get(i).parentIdentifier();
            Integer parentRow = identifier == null ? null : rowOf.get(identifier);
            if (id != null) {
                attach(i, "parent", id.toString(), byId.get(id));
            } else if (parentRow != null) {
                parentRows.put(i, parentRow);
                checkKinds(
                        candidates.get(i),
                        "parentIdentifier",
                        candidates.get(parentRow).kind());
            } else if (identifier != null) {
                attach(i, "parentIdentifier", identifier.code(), owners.get(identifier));
            }
        }
    }

    private void attach(int row, String field, String given, Entities.@Nullable Brief parent) {
        if (parent == null) {
            add(EntityFaults.unknown(candidates.get(row).row().field(field), given));
        } else {
            storedParents.put(row, parent.id());
            checkKinds(candidates.get(row), field, parent.kind());
        }
    }

    private void checkKinds(Candidate child, String field, @Nullable EntityKind parent) {
        EntityKind kind = child.kind();
        if (kind != null && parent != null && !kind.mayBelongTo(parent)) {
            add(EntityFaults.parentKind(child.row().field(field), kind, parent));
        }
    }

    // Each row is walked once. A walk that comes back to a row that it marked itself has gone round.
    private void checkCircles() {
        int[] walkOf = new int[candidates.size()];
        for (int walk = 1; walk <= walkOf.length; walk++) {
            Integer row = walk - 1;
            while (row != null && walkOf[row] == 0) {
                walkOf[row] = walk;
                row = parentRows.get(row);
            }
            if (row != null && walkOf[row] == walk) {
                add(EntityFaults.circle(candidates.get(row).row().field("parentIdentifier")));
            }
        }
    }

    private void checkAmendment(Candidate candidate, Entity amended) {
        Long parent = storedParents.get(0);
        if (parent != null && entities.isWithin(parent, amended.id())) {
            add(EntityFaults.circle("parent"));
        }
        if (candidate.kind() != null && candidate.kind() != amended.kind() && entities.isKindInUse(amended.id())) {
            add(EntityFaults.kindInUse());
        }
    }

    private void add(Fault fault) {
        if (faults.size() < Faults.MOST) {
            faults.add(fault);
        }
    }
}
