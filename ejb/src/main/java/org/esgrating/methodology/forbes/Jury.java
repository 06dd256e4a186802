package org.esgrating.methodology.forbes;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.esgrating.methodology.forbes.ForbesRequest.Juror;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.methodology.ranking.Fields;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** Checks the jury's ballots, and counts them. */
final class Jury {
    private final Set<String> keys;
    private final int size;
    private final Map<String, Integer> recused = new HashMap<>();
    private final Map<Vote, Map<String, Integer>> cast = new EnumMap<>(Vote.class);

    Jury(List<Juror> jurors, Set<String> keys, CohortFaults faults) {
        this.keys = keys;
        this.size = jurors.size();
        for (int i = 0; i < size; i++) {
            Juror juror = jurors.get(i);
            String name = Fields.trimmed(juror.name());
            Text who = Text.of("Член жюри %s", "Juror %s", name.isEmpty() ? i + 1 : Text.quoted(name));
            read(juror, faults.at("jury[" + i + "]", () -> who));
        }
    }

    /** Null if there is no jury. */
    @Nullable
    Tally on(String key) {
        if (size == 0) {
            return null;
        }
        int up = votes(Vote.UP, key);
        int down = votes(Vote.DOWN, key);
        int absent = recused.getOrDefault(key, 0);
        return new Tally(up, size - up - down - absent, down, absent);
    }

    private int votes(Vote vote, String key) {
        return cast.getOrDefault(vote, Map.of()).getOrDefault(key, 0);
    }

    private void read(Juror juror, CohortFaults.Place place) {
        place.text("name", juror.name(), Fields.LONGEST_NAME);
        Set<String> conflicts = new HashSet<>();
        for (String given : juror.conflicts()) {
            String key = Fields.trimmed(given);
            if (conflicts.add(key) && isKnown(key, "conflicts", place)) {
                recused.merge(key, 1, Integer::sum);
            }
        }
        Set<String> voted = new HashSet<>();
        juror.votes().forEach((given, choice) -> {
            String key = Fields.trimmed(given);
            String field = "votes." + key;
            if (!isKnown(key, field, place)) {
                return;
            }
            Optional<Vote> vote = Vote.of(choice);
            if (conflicts.contains(key)) {
                place.refuse(
                        field,
                        Codes.CONTRADICTION,
                        Text.of(
                                "Голос по участнику %s не допускается: с ним заявлен конфликт интересов.",
                                "A vote on the participant %s is not allowed: it is among the juror's conflicts.",
                                Text.quoted(key)));
            } else if (vote.isEmpty()) {
                place.refuse(
                        field,
                        Codes.UNKNOWN_OPTION,
                        Text.of(
                                "По участнику %s подан голос %s; допускаются: up, keep, down.",
                                "The vote on the participant %s is %s; allowed: up, keep, down.",
                                Text.quoted(key),
                                Text.quoted(choice)));
            } else if (voted.add(key)) {
                cast.computeIfAbsent(vote.get(), first -> new HashMap<>()).merge(key, 1, Integer::sum);
            } else {
                place.refuse(
                        field,
                        Codes.DUPLICATE,
                        Text.of(
                                "По участнику %s подано два голоса; допускается один.",
                                "There are two votes on the participant %s; one is allowed.", Text.quoted(key)));
            }
        });
    }

    private boolean isKnown(String key, String field, CohortFaults.Place place) {
        boolean known = keys.contains(key);
        if (!known) {
            place.refuse(
                    field,
                    "unknown-participant",
                    Text.of(
                            "Нет участника с ключом %s; допускаются ключи из списка participants.",
                            "No participant has the key %s; it takes a key from participants.", Text.quoted(key)));
        }
        return known;
    }
}
