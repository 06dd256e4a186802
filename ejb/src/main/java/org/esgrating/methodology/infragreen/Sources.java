package org.esgrating.methodology.infragreen;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.esgrating.methodology.infragreen.InfragreenRequest.SourceEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.TierEntry;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.methodology.ranking.Fields;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.Warning;
import org.jspecify.annotations.Nullable;

/** Merges a base with a request's own sources, and checks them. */
final class Sources {
    private static final Interval GROUPS = Interval.parse("1..4");
    private static final Interval TYPES = Interval.parse("1..5");
    private static final Interval SIZES = Interval.parse(">= 1");
    private static final int MOST_LISTED = 30;

    private record Merged(String path, Text label, SourceEntry entry) {}

    private final CohortFaults faults;
    private final Map<String, Merged> merged = new LinkedHashMap<>();
    private final Map<String, Source> checked = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    Sources(List<BaseSource> base, List<SourceEntry> own, CohortFaults faults) {
        this.faults = faults;
        for (BaseSource source : base) {
            BigDecimal group = BigDecimal.valueOf(source.group());
            BigDecimal type = BigDecimal.valueOf(source.type());
            SourceEntry entry = new SourceEntry(source.id(), null, group, type, null, null, null, null, null);
            merged.put(source.id(), new Merged("sources[id=" + source.id() + "]", source.label(), entry));
        }
        for (int i = 0; i < own.size(); i++) {
            merge(own.get(i), "sources[" + i + "]");
        }
        merged.forEach(this::check);
    }

    Collection<Source> all() {
        return checked.values();
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** The source that a result names; null if it is unknown, which is refused, or has been refused itself. */
    @Nullable
    Source find(String id, CohortFaults.Place result) {
        if (!id.isEmpty() && !merged.containsKey(id)) {
            result.refuse(
                    "source",
                    "unknown-source",
                    Text.of(
                            "Источника (source) %s нет ни в base, ни в sources. Допускаются: %s.",
                            "The source %s is in neither base nor sources. Allowed: %s.",
                            Text.quoted(id),
                            listed(merged.keySet())));
        }
        return checked.get(id);
    }

    /** The first few names, since a message is repeated for each result at fault. */
    static String listed(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(UserText::excerpt).collect(Collectors.joining(", "));
        return names.isEmpty() || names.size() > MOST_LISTED ? first + "…" : first;
    }

    private CohortFaults.Place place(String path, String id) {
        return faults.at(path, () -> Text.of("Источник %s", "Source %s", id.isEmpty() ? path : Text.quoted(id)));
    }

    private void merge(SourceEntry entry, String path) {
        CohortFaults.Place place = place(path, Fields.trimmed(entry.id()));
        String id = place.requiredText("id", entry.id(), Fields.LONGEST_KEY);
        String name = place.text("name", entry.name(), Fields.LONGEST_NAME);
        if (id.isEmpty()) {
            return;
        }
        Merged earlier = merged.getOrDefault(id, new Merged(path, Text.same(id), entry));
        SourceEntry old = earlier.entry;
        merged.put(
                id,
                new Merged(
                        path,
                        name.isEmpty() ? earlier.label : Text.same(name),
                        new SourceEntry(
                                id,
                                name,
                                later(path, "group", old.group(), entry.group()),
                                later(path, "type", old.type(), entry.type()),
                                later(path, "min", old.min(), entry.min()),
                                later(path, "max", old.max(), entry.max()),
                                later(path, "size", old.size(), entry.size()),
                                later(path, "lowerIsBetter", old.lowerIsBetter(), entry.lowerIsBetter()),
                                later(path, "tiers", old.tiers(), entry.tiers()))));
    }

    private <T> @Nullable T later(String path, String field, @Nullable T old, @Nullable T given) {
        if (given != null && old != null && !given.equals(old)) {
            warnings.add(new Warning(
                    path + "." + field,
                    "overridden",
                    Text.of(
                            "Поле %s у этого источника уже было задано иначе; использовано последнее значение.",
                            "The field %s of this source was already set otherwise; the last value is used.", field)));
        }
        return given == null ? old : given;
    }

    private void check(String id, Merged source) {
        SourceEntry entry = source.entry;
        CohortFaults.Place place = place(source.path, id);
        int before = faults.count();
        Rational group = place.whole("group", entry.group(), GROUPS);
        Rational type = place.whole("type", entry.type(), TYPES);
        Rational min = entry.min() == null ? Rational.ZERO : place.number("min", entry.min(), Interval.ANY);
        Rational max =
                entry.max() == null ? null : place.number("max", entry.max(), new Interval(min, false, null, false));
        Rational size = entry.size() == null ? null : place.whole("size", entry.size(), SIZES);
        List<TierEntry> listed = entry.tiers();
        Map<String, Source.Tier> tiers =
                tiers(listed == null ? List.of() : listed, new Interval(min, true, max, true), place);
        if (group != null && type != null) {
            checked.put(
                    id,
                    new Source(
                            id,
                            source.label,
                            group.numerator().intValue(),
                            SourceType.values()[type.numerator().intValue() - 1],
                            min == null ? Rational.ZERO : min,
                            max,
                            size,
                            Boolean.TRUE.equals(entry.lowerIsBetter()),
                            tiers,
                            faults.count() == before,
                            place));
        }
    }

    private static Map<String, Source.Tier> tiers(List<TierEntry> listed, Interval scale, CohortFaults.Place place) {
        CohortFaults.limit(place.path() + ".tiers", listed.size(), Infragreen.MOST_TIERS);
        Map<String, Source.Tier> tiers = new LinkedHashMap<>();
        for (int i = 0; i < listed.size(); i++) {
            TierEntry tier = listed.get(i);
            String field = "tiers[" + i + "].";
            String name = place.requiredText(field + "name", tier.name(), Fields.LONGEST_KEY);
            Rational from = place.number(field + "from", tier.from(), scale);
            Rational to = place.number(
                    field + "to", tier.to(), from == null ? scale : new Interval(from, true, scale.high(), true));
            if (from != null && to != null && tiers.put(name, new Source.Tier(name, from, to)) != null) {
                place.refuse(
                        field + "name",
                        Codes.DUPLICATE,
                        Text.of(
                                "Уровень %s указан дважды; каждый допускается один раз.",
                                "The tier %s is listed twice; each is allowed once.", Text.quoted(name)));
            }
        }
        return tiers;
    }
}
