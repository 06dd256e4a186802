package org.esgrating.it.compatibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Compares the terms of two OpenAPI documents by what travels on each route, since a running client does not know the
 * names of schemas, or how they are composed.
 */
final class RestBreaks {

    private static final Pattern NAMED = Pattern.compile("((?:in|out) \\w+)(.*)");
    private static final Pattern REFERENCE = Pattern.compile("(.*) is ((?:in|out) \\w+)");
    private static final Pattern REQUIRED = Pattern.compile("(.*) has \"(.*)\"");

    private RestBreaks() {}

    static List<String> between(Terms released, Terms now) {
        Map<String, String> before = byRoute(released);
        Terms was = new Terms(new TreeSet<>(before.keySet()));
        Terms is = new Terms(new TreeSet<>(byRoute(now).keySet()));
        Set<String> keptSomewhere = before.keySet().stream()
                .filter(is.lines()::contains)
                .map(before::get)
                .collect(Collectors.toSet());
        Set<String> absent = before.keySet().stream()
                .filter(place -> isOptionalReplyField(place, was)
                        && !is.lines().contains(place)
                        && keptSomewhere.contains(before.get(place)))
                .collect(Collectors.toSet());
        // One released schema served several routes, and listed as optional the fields that only some of them gave.
        was.lines().removeIf(line -> absent.stream().anyMatch(field -> isWithin(line, field)));
        was.lines().removeIf(line -> requiresWhatMayBeNull(line, is) || typesAnAnswer(before.get(line)));
        // A null that was allowed by enumerating it is now allowed by nullable alone.
        was.lines()
                .removeIf(line -> line.endsWith(" may be null")
                        && is.lines().contains(line.replace(" may be null", " ! may be null")));
        return is.breaksSince(was);
    }

    /** Each term with its named schemas spelt out from the route down, and the line that it came from. */
    private static Map<String, String> byRoute(Terms terms) {
        Map<String, List<String>> bySchema = new HashMap<>();
        for (String line : terms.lines()) {
            Matcher named = NAMED.matcher(line);
            boolean ofSchema = named.matches();
            bySchema.computeIfAbsent(ofSchema ? named.group(1) : "", first -> new ArrayList<>())
                    .add(ofSchema ? named.group(2) : line);
        }
        Map<String, String> spelt = new HashMap<>();
        spell("", "", bySchema, new HashSet<>(), spelt);
        return spelt;
    }

    private static void spell(
            String place,
            String schema,
            Map<String, List<String>> bySchema,
            Set<String> open,
            Map<String, String> spelt) {
        if (!open.add(schema)) {
            return;
        }
        for (String term : bySchema.getOrDefault(schema, List.of())) {
            Matcher reference = REFERENCE.matcher(term);
            if (reference.matches()) {
                spell(place + reference.group(1), reference.group(2), bySchema, open, spelt);
            } else if (term.isEmpty()) {
                spelt.putIfAbsent(place, schema);
            } else {
                spelt.put(place + term, schema + term);
            }
        }
        open.remove(schema);
    }

    private static boolean isOptionalReplyField(String place, Terms terms) {
        int dot = place.lastIndexOf('.');
        return place.matches(".* gives .*\\.\\w+")
                && !terms.lines().contains(place.substring(0, dot) + " has \"" + place.substring(dot + 1) + "\"");
    }

    private static boolean isWithin(String line, String field) {
        return line.startsWith(field)
                && (line.length() == field.length() || " .[".indexOf(line.charAt(field.length())) >= 0);
    }

    /** Such a field is still sent. It is not listed as required, since some generated clients would refuse its null. */
    private static boolean requiresWhatMayBeNull(String line, Terms now) {
        Matcher required = REQUIRED.matcher(line);
        if (!required.matches() || now.lines().contains(line)) {
            return false;
        }
        String field = required.group(1) + "." + required.group(2);
        return now.lines().contains(field + " ! may be null") || isUntyped(field, now);
    }

    /** A field with no type, such as an answer, takes null too. */
    private static boolean isUntyped(String field, Terms terms) {
        return terms.lines().stream()
                .filter(line -> isWithin(line, field))
                .toList()
                .equals(List.of(field));
    }

    /** An answer takes the same values as ever. Its schema is untyped, since generators cannot write the union. */
    private static boolean typesAnAnswer(String origin) {
        return origin.matches("(in|out) Answer( type .*|\\[].*)");
    }
}
