package org.esgrating.register.entity;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.esgrating.names.CompanyNames;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A row whose texts have been trimmed and checked one by one. It holds only what passed.
 *
 * @param spellings the normal forms of all its names
 */
record Candidate(
        ImportRow row,
        @Nullable EntityKind kind,
        String name,
        List<String> otherNames,
        Set<String> spellings,
        Map<Scheme, String> codes,
        @Nullable String industry,
        @Nullable Identifier parentIdentifier) {

    static final int LONGEST_NAME = 500;
    static final int MOST_OTHER_NAMES = 50;
    // Ligatures and signs unfold when a name is normalised, and an index takes keys of a limited size.
    private static final int LONGEST_SPELLING = 600;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    static Candidate of(ImportRow row, Consumer<Fault> faults) {
        EntityDraft draft = row.draft();
        EntityKind kind = kind(row, faults);
        Set<String> spellings = new LinkedHashSet<>();
        String name = name(row.field("name"), draft.name(), spellings, faults);
        Set<String> otherNames = new LinkedHashSet<>();
        if (draft.otherNames().size() > MOST_OTHER_NAMES) {
            faults.accept(EntityFaults.tooMany(
                    row.field("otherNames"), draft.otherNames().size(), MOST_OTHER_NAMES));
        } else {
            for (int i = 0; i < draft.otherNames().size(); i++) {
                otherNames.add(name(
                        row.field("otherNames[" + i + "]"), draft.otherNames().get(i), spellings, faults));
            }
        }
        otherNames.remove(name);
        return new Candidate(
                row,
                kind,
                name,
                List.copyOf(otherNames),
                spellings,
                codes(row, faults),
                line(row.field("industry"), draft.industry(), faults),
                parentIdentifier(row, faults));
    }

    /** Those that no other entity may have. Many companies share the OKTMO of the place where they are. */
    List<Identifier> ownIdentifiers() {
        return codes.entrySet().stream()
                .filter(code -> code.getKey() != Scheme.OKTMO || kind != EntityKind.COMPANY)
                .flatMap(code -> code.getKey().read(code.getValue()).stream())
                .toList();
    }

    private static @Nullable EntityKind kind(ImportRow row, Consumer<Fault> faults) {
        String given = row.draft().kind();
        if (given == null || given.isBlank()) {
            faults.accept(Fault.required(row.field("kind")));
            return null;
        }
        EntityKind kind = Coded.find(EntityKind.values(), given).orElse(null);
        if (kind == null) {
            faults.accept(Coded.unknown(row.field("kind"), given, List.of(EntityKind.values())));
        }
        return kind;
    }

    private static String name(String field, @Nullable String given, Set<String> spellings, Consumer<Fault> faults) {
        if (given == null || Scheme.compact(given).isEmpty()) {
            faults.accept(Fault.required(field));
            return "";
        }
        String name = line(field, given, faults);
        if (name == null) {
            return "";
        }
        String spelling = CompanyNames.normalise(name);
        if (spelling.isEmpty()) {
            faults.accept(EntityFaults.emptyName(field, name));
        }
        UserText.check(field, spelling, LONGEST_SPELLING).ifPresent(faults);
        spellings.add(spelling);
        return name;
    }

    private static @Nullable String line(String field, @Nullable String given, Consumer<Fault> faults) {
        if (given == null) {
            return null;
        }
        Optional<Fault> fault = UserText.check(field, given, LONGEST_NAME);
        fault.ifPresent(faults);
        String line =
                fault.isPresent() ? "" : SPACES.matcher(given).replaceAll(" ").strip();
        return line.isEmpty() ? null : line;
    }

    private static Map<Scheme, String> codes(ImportRow row, Consumer<Fault> faults) {
        Map<Scheme, String> codes = new EnumMap<>(Scheme.class);
        row.draft().identifiers().forEach((scheme, written) -> {
            if (scheme.read(written).isPresent()) {
                codes.put(scheme, Scheme.compact(written));
            } else if (!Scheme.compact(written).isEmpty()) {
                faults.accept(scheme.faultOf(row.field(scheme.id()), written));
            }
        });
        return codes;
    }

    private static @Nullable Identifier parentIdentifier(ImportRow row, Consumer<Fault> faults) {
        String written = row.parentIdentifier();
        if (written == null || written.isBlank()) {
            return null;
        }
        if (row.draft().parentId() != null) {
            faults.accept(EntityFaults.twoParents(row.field("parentIdentifier")));
            return null;
        }
        Identifier identifier = Scheme.recognise(written).orElse(null);
        if (identifier == null) {
            faults.accept(EntityFaults.noIdentifier(row.field("parentIdentifier"), written));
        }
        return identifier;
    }
}
