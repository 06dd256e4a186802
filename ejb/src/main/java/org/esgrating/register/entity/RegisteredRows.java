package org.esgrating.register.entity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.register.entity.ImportReport.AlreadyRegistered;

/** Finds the rows of an import that the register already has. */
@ApplicationScoped
public class RegisteredRows {
    @Inject
    Entities entities;

    @Inject
    Namesakes namesakes;

    /**
     * A row is known by its identifiers, or by its kind and name if it has none. One that has a fault, or whose
     * identifiers belong to two entities, is not listed, so that the import refuses it.
     *
     * @param importId the import that the rows were stored by, whose own entities do not count; or 0
     */
    List<AlreadyRegistered> among(List<ImportRow> rows, long importId) {
        BitSet faulty = new BitSet();
        List<List<Identifier>> identifiers = IntStream.range(0, rows.size())
                .mapToObj(i -> Candidate.of(rows.get(i), fault -> faulty.set(i)).ownIdentifiers())
                .toList();
        Map<Identifier, Entities.Brief> owners =
                entities.owners(identifiers.stream().flatMap(List::stream).toList());
        Function<ImportRow, Optional<Entities.Brief>> byName = namesakes.stored(rows, importId);
        Set<Long> own = Set.copyOf(entities.importedBy(importId));
        List<AlreadyRegistered> found = new ArrayList<>();
        for (int i = faulty.nextClearBit(0); i < rows.size(); i = faulty.nextClearBit(i + 1)) {
            List<Entities.Brief> known = identifiers.get(i).isEmpty()
                    ? byName.apply(rows.get(i)).stream().toList()
                    : identifiers.get(i).stream()
                            .flatMap(each -> Stream.ofNullable(owners.get(each)))
                            .distinct()
                            .toList();
            if (known.size() == 1 && !own.contains(known.get(0).id())) {
                found.add(
                        new AlreadyRegistered(i, known.get(0).id(), known.get(0).name()));
            }
        }
        return found;
    }
}
