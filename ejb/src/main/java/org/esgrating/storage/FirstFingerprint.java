package org.esgrating.storage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text that fingerprints of version 1 were taken over: each request's {@code toString()} as it then was. */
final class FirstFingerprint {

    /** The components that each record had. Stored keys depend on these, so they never change. */
    private static final Map<String, List<String>> COMPONENTS = Map.of(
            "ProposalRequest", names("entityId methodology action"),
            "ActionRequest",
                    names("action date reason deviation deviationReason profile submission outlook"
                            + " incidentDate governanceFailure ground revenueFallPct replaces replacement annul"),
            "Submission", names("answers reasons borrowed"),
            "EntityDraft", names("kind name otherNames identifiers industry parentId"),
            "ImportRow", names("place draft parentIdentifier"),
            "EditionRequest", names("methodology definition effectiveFrom reason"));

    private FirstFingerprint() {}

    /** A later component shows only if it is given, so that a request that uses it matches no key of version 1. */
    static String text(@Nullable Object value) {
        if (value instanceof Record record) {
            String name = record.getClass().getSimpleName();
            List<String> known = COMPONENTS.get(name);
            return RecordField.of(record).stream()
                    .filter(field -> known == null || known.contains(field.name()) || field.given())
                    .map(field -> field.name() + "=" + text(field.value()))
                    .collect(Collectors.joining(", ", name + "[", "]"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(FirstFingerprint::text).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + text(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return String.valueOf(value);
    }

    private static List<String> names(String spaced) {
        return List.of(spaced.split(" ", -1));
    }
}
