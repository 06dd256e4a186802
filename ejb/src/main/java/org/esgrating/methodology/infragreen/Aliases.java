package org.esgrating.methodology.infragreen;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.methodology.ranking.Fields;
import org.esgrating.names.CompanyNames;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;

/** A request's aliases, with each chain followed to its head company. */
final class Aliases {
    private final Map<String, String> heads = new HashMap<>();
    private final Map<String, SortedSet<String>> headsByName = new HashMap<>();

    Aliases(Map<String, String> given, CohortFaults faults) {
        CohortFaults.Place place = faults.at("aliases", () -> new Text("Псевдонимы", "Aliases"));
        Map<String, String> next = new LinkedHashMap<>();
        given.forEach((alias, head) -> {
            String from = place.requiredText(alias, alias, Fields.LONGEST_NAME);
            String to = place.requiredText(alias, head, Fields.LONGEST_KEY);
            String earlier = from.isEmpty() || to.isEmpty() ? null : next.putIfAbsent(from, to);
            if (earlier != null && !earlier.equals(to)) {
                place.refuse(
                        alias,
                        Codes.DUPLICATE,
                        Text.of(
                                "Для %s указаны два ключа, %s и %s; допускается один.",
                                "%s is given two keys, %s and %s; one is allowed.",
                                Text.quoted(from),
                                Text.quoted(earlier),
                                Text.quoted(to)));
            }
        });
        for (String from : next.keySet()) {
            headsByName
                    .computeIfAbsent(CompanyNames.key(from), first -> new TreeSet<>())
                    .add(follow(from, next, place));
        }
    }

    /** The key of the head company, which is the key itself unless it has an alias. */
    String head(String key) {
        return heads.getOrDefault(key, key);
    }

    /** The head companies that the aliases give for a name, in the form of {@link CompanyNames#key}. */
    SortedSet<String> named(String name) {
        return headsByName.getOrDefault(name, Collections.emptySortedSet());
    }

    Collection<String> heads() {
        return heads.values();
    }

    private String follow(String from, Map<String, String> next, CohortFaults.Place place) {
        Set<String> chain = new HashSet<>();
        String key = from;
        while (!heads.containsKey(key) && !next.getOrDefault(key, key).equals(key)) {
            if (!chain.add(key)) {
                place.refuse(
                        key,
                        Codes.CONTRADICTION,
                        Text.of(
                                "Цепочка псевдонимов от %s зациклена; она должна вести к одной головной компании.",
                                "The chain from %s runs in a circle; it must end at one head company.",
                                Text.quoted(key)));
                break;
            }
            key = next.getOrDefault(key, key);
        }
        String head = head(key);
        chain.forEach(link -> heads.put(link, head));
        return head;
    }
}
