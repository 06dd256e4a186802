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
public class EditionCache {

    /** An approved edition and its first day. */
    public record Approved(Edition edition, LocalDate effectiveFrom) {}

    private volatile List<Approved> loaded = List.of();

    /** Replaces the loaded editions. Of two with one first day, the later in the list is in force. */
    public void hold(List<Approved> editions) {
        loaded = editions.stream()
                .sorted(Comparator.comparing(Approved::effectiveFrom))
                .toList();
    }

    public Edition inForce(ScorecardMethod method, LocalDate date) {
        Edition inForce = method.builtIn();
        for (Approved each : loaded) {
            if (each.edition.about().id().equals(method.id()) && !each.effectiveFrom.isAfter(date)) {
                inForce = each.edition;
            }
        }
        return inForce;
    }

    /** The first edition, then the others in the order in which they take effect. */
    public List<Edition> all(ScorecardMethod method) {
        return Stream.concat(Stream.of(method.builtIn()), loaded.stream().map(Approved::edition))
                .filter(edition -> edition.about().id().equals(method.id()))
                .distinct()
                .toList();
    }

    /** The day from which an operator's own methodology gives ratings; nothing for a built-in one. */
    public Optional<LocalDate> firstDay(ScorecardMethod method) {
        return loaded.stream()
                .filter(each -> each.edition.equals(method.builtIn()))
                .map(Approved::effectiveFrom)
                .findFirst();
    }

    /** The edition that a stored assessment was made under. */
    public Optional<Edition> withHash(ScorecardMethod method, String hash) {
        return all(method).stream()
                .filter(edition -> edition.about().hash().equals(hash))
                .findFirst();
    }
}
