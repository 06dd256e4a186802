package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** A definition as one profile sees it: parameters filled in, {@code by-profile} chosen, other profiles' parts gone. */
public final class ProfileView {

    // A parameter may be used many times, so a short document could otherwise unfold into a huge one.
    private static final int MOST_ENTRIES = 200_000;

    private final String profile;
    private final List<String> profiles;
    private final Map<String, YamlNode> parameters;
    private int entries;

    public ProfileView(String profile, List<String> profiles, Map<String, YamlNode> parameters) {
        this.profile = profile;
        this.profiles = profiles;
        this.parameters = parameters;
    }

    /** The view of a whole document, with its own parameters. */
    public static ProfileView of(String profile, YamlNode document) {
        return new ProfileView(
                profile,
                AboutReader.keys(document, "profiles"),
                document.find("parameters").map(YamlNode::map).orElse(Map.of()));
    }

    public String profile() {
        return profile;
    }

    /** How many entries it has unfolded so far. */
    public int entries() {
        return entries;
    }

    public YamlNode of(YamlNode entry) {
        DefinitionFaults faults = new DefinitionFaults();
        YamlNode seen = view(entry, true, faults);
        faults.refuseIfAny();
        if (seen == null) {
            throw entry.wrong("это нужно и профилю %s", "the profile %s needs this too", profile);
        }
        return seen;
    }

    /** The parameter that is asked for at the given place. */
    public YamlNode parameter(String name, YamlNode place) {
        return of(place.withScalar("$" + name));
    }

    private @Nullable YamlNode view(YamlNode entry, boolean mayUseParameters, DefinitionFaults faults) {
        if (++entries > MOST_ENTRIES) {
            throw entry.wrong(
                    "определение разворачивается более чем в %s {элемент|элемента|элементов}",
                    "the definition unfolds into more than %s {entry|entries}", MOST_ENTRIES);
        }
        try {
            return unfold(entry, mayUseParameters, faults);
        } catch (Refusal refusal) {
            if (entries > MOST_ENTRIES) {
                throw refusal;
            }
            faults.add(refusal);
            return null;
        }
    }

    private @Nullable YamlNode unfold(YamlNode entry, boolean mayUseParameters, DefinitionFaults faults) {
        String scalar = entry.scalar();
        if (scalar != null) {
            return scalar.startsWith("$") && scalar.matches("\\$[A-Za-z][\\w.-]*")
                    ? substitute(entry, mayUseParameters, faults)
                    : entry;
        }
        if (entry.items() != null) {
            List<YamlNode> items = new ArrayList<>();
            for (YamlNode item : entry.list()) {
                YamlNode seen = view(item, mayUseParameters, faults);
                if (seen != null) {
                    items.add(seen);
                }
            }
            return new YamlNode(entry.place(), null, items, null);
        }
        if (entry.find("by-profile").isPresent()) {
            return view(choose(entry.only("by-profile").get("by-profile")), mayUseParameters, faults);
        }
        return isForThisProfile(entry, mayUseParameters, faults) ? fields(entry, mayUseParameters, faults) : null;
    }

    private YamlNode fields(YamlNode entry, boolean mayUseParameters, DefinitionFaults faults) {
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        entry.map().forEach((key, value) -> {
            YamlNode seen = key.equals("profiles") ? null : view(value, mayUseParameters, faults);
            if (seen != null) {
                fields.put(key, seen);
            }
        });
        return new YamlNode(entry.place(), null, null, fields);
    }

    private boolean isForThisProfile(YamlNode entry, boolean mayUseParameters, DefinitionFaults faults) {
        return entry.find("profiles")
                .map(listed -> view(listed, mayUseParameters, faults))
                .map(listed -> listed.list().stream()
                        .map(each -> each.oneOf(profiles))
                        .toList()
                        .contains(profile))
                .orElse(true);
    }

    private @Nullable YamlNode substitute(YamlNode reference, boolean allowed, DefinitionFaults faults) {
        String name = reference.string().substring(1);
        if (!allowed) {
            throw reference.wrong(
                    "параметр не может ссылаться на другой (%s)",
                    "a parameter cannot use another (%s)", Text.quoted(name));
        }
        YamlNode value = parameters.get(name);
        if (value == null) {
            throw reference.wrong("нет параметра %s", "there is no parameter %s", Text.quoted(name));
        }
        return view(value, false, faults);
    }

    private YamlNode choose(YamlNode byProfile) {
        YamlNode chosen = byProfile.find("other").orElse(null);
        for (Map.Entry<String, YamlNode> field : byProfile.map().entrySet()) {
            for (String name : field.getKey().split(",", -1)) {
                if (!name.equals("other")
                        && field.getValue().oneOf(name.strip(), profiles).equals(profile)) {
                    chosen = field.getValue();
                }
            }
        }
        if (chosen == null) {
            throw byProfile.wrong("нет значения для профиля %s", "there is no value for the profile %s", profile);
        }
        return chosen;
    }
}
