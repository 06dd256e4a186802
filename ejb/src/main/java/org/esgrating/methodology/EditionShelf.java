package org.esgrating.methodology;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.scoring.scorecard.Edition;

/** The editions that this node can score under: those that ship with it, and those that an operator has loaded. */
@ApplicationScoped
public class EditionShelf {

    /** An approved edition and its first day. */
    public record Shelved(Edition edition, LocalDate effectiveFrom) {}

    private volatile List<Shelved> loaded = List.of();

    /** Replaces the loaded editions. Of two with one first day, the later in the list is in force. */
    public void stock(List<Shelved> editions) {
        loaded = editions.stream()
                .sorted(Comparator.comparing(Shelved::effectiveFrom))
                .toList();
    }

    public Edition inForce(ScorecardMethod method, LocalDate date) {
        Edition inForce = method.builtIn();
        for (Shelved each : loaded) {
            if (each.edition.about().id().equals(method.id()) && !each.effectiveFrom.isAfter(date)) {
                inForce = each.edition;
            }
        }
        return inForce;
    }

    /** The edition that a stored assessment was made under. */
    public Optional<Edition> withHash(ScorecardMethod method, String hash) {
        return Stream.concat(Stream.of(method.builtIn()), loaded.stream().map(Shelved::edition))
                .filter(edition -> edition.about().hash().equals(hash))
                .findFirst();
    }
}
