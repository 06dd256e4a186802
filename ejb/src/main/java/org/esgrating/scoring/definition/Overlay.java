package org.esgrating.scoring.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * Lays changes over a part of a definition. Maps merge key by key, {@code null} removes a key, {@code {add: [...]}}
 * extends a list, and anything else replaces what was there.
 *
 * @param profiles the only profiles that the changes are for, as a key of {@code by-profile}; null if they are for all
 */
record Overlay(@Nullable String profiles) {

    static final Overlay FOR_ALL = new Overlay(null);
    private static final String BY_PROFILE = "by-profile";
    // Merging these would keep tests or items that the author meant to replace.
    private static final Set<String> REPLACED = Set.of("when", "ignored-when", "items");

    static boolean removes(YamlNode change) {
        return "null".equals(change.scalar()) || "~".equals(change.scalar());
    }

    YamlNode over(YamlNode base, YamlNode change) {
        if (change.fields() == null) {
            return replace(base, change);
        }
        if (isByProfile(change)) {
            return byProfile(base, change.get(BY_PROFILE));
        }
        if (base.items() != null && change.map().keySet().equals(Set.of("add"))) {
            return replace(
                    base,
                    change.withItems(Stream.concat(base.list().stream(), change.get("add").list().stream())
                            .toList()));
        }
        if (base.fields() == null || isByProfile(base)) {
            return replace(base, change);
        }
        Map<String, YamlNode> fields = new LinkedHashMap<>(base.map());
        change.map().forEach((key, value) -> lay(fields, key, value));
        return change.withFields(fields);
    }

    private void lay(Map<String, YamlNode> fields, String key, YamlNode change) {
        YamlNode base = fields.get(key);
        if (profiles != null && (base == null || removes(change))) {
            throw change.wrong(
                    "ключ %s нельзя добавить или убрать только для части профилей этого узла",
                    "the key %s cannot be added or removed for only some of this node's profiles", Text.quoted(key));
        }
        if (removes(change)) {
            change.oneOf(key, List.copyOf(fields.keySet()));
            fields.remove(key);
        } else if (base == null) {
            fields.put(key, change);
        } else {
            boolean whole = REPLACED.contains(key) && base.items() == null && !isByProfile(change);
            fields.put(key, whole ? replace(base, change) : over(base, change));
        }
    }

    private YamlNode replace(YamlNode base, YamlNode change) {
        return profiles == null ? change : byProfile(base, change.withFields(Map.of(profiles, change)));
    }

    /** The profiles that are not named keep their values. */
    private static YamlNode byProfile(YamlNode base, YamlNode values) {
        if (values.find("other").isPresent()) {
            return values.withFields(Map.of(BY_PROFILE, values));
        }
        Map<String, YamlNode> merged =
                new LinkedHashMap<>(isByProfile(base) ? base.get(BY_PROFILE).map() : Map.of("other", base));
        // Of two keys that name one profile, the later counts.
        merged.keySet().removeAll(values.map().keySet());
        merged.putAll(values.map());
        return values.withFields(Map.of(BY_PROFILE, values.withFields(merged)));
    }

    private static boolean isByProfile(YamlNode node) {
        return node.fields() != null && node.find(BY_PROFILE).isPresent();
    }
}
