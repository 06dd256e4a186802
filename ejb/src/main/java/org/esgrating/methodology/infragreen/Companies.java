package org.esgrating.methodology.infragreen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.esgrating.methodology.infragreen.InfragreenRanking.NearMatch;
import org.esgrating.names.CompanyNames;
import org.esgrating.names.NearNames;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;

/** Joins results into companies: by key, else by alias, else by name. */
final class Companies {
    private record Match(String key, boolean keyed, String by) {}

    private final Aliases aliases;
    private final Map<String, String> forms = new HashMap<>();
    private final Map<String, SortedSet<String>> keysByName = new HashMap<>();
    private final Map<String, SortedSet<String>> headsByName = new HashMap<>();
    private final Set<String> keys = new HashSet<>();
    private final Map<String, Company> companies = new TreeMap<>();

    Companies(List<Listing> listings, Aliases aliases) {
        this.aliases = aliases;
        for (Listing listing : listings) {
            if (!listing.key().isEmpty()) {
                keys.add(aliases.head(listing.key()));
            }
        }
        if (listings.stream().anyMatch(listing -> listing.key().isEmpty())) {
            learnNames(listings);
        }
        listings.forEach(listing -> match(listing)
                .ifPresent(match -> companies
                        .computeIfAbsent(
                                match.key,
                                key -> new Company(key, match.keyed || keys.contains(key), new ArrayList<>()))
                        .members()
                        .add(new Company.Member(listing, match.by))));
        companies.values().forEach(Companies::refuseRepeats);
    }

    /** In the order of their keys. */
    List<Company> all() {
        return List.copyOf(companies.values());
    }

    /** Pairs with nearly the same name, of which at least the first has no key of its own. */
    List<NearMatch> nearMatches() {
        List<Company> all = all();
        if (all.stream().allMatch(Company::keyed)) {
            return List.of();
        }
        return NearNames.among(all.stream().map(Company::name).toList()).stream()
                .flatMap(pair -> nearMatch(all.get(pair.first()), all.get(pair.second())))
                .toList();
    }

    private static Stream<NearMatch> nearMatch(Company one, Company other) {
        if (one.keyed()) {
            return other.keyed() ? Stream.empty() : nearMatch(other, one);
        }
        return Stream.of(new NearMatch(one.key(), one.name(), other.key(), other.name()));
    }

    private void learnNames(List<Listing> listings) {
        for (Listing listing : listings) {
            if (!listing.key().isEmpty()) {
                keysByName
                        .computeIfAbsent(form(listing.name()), first -> new TreeSet<>())
                        .add(aliases.head(listing.key()));
            }
        }
        // A head company that has no key anywhere can only be named in an alias by its name.
        for (String head : aliases.heads()) {
            if (!keys.contains(head)) {
                headsByName
                        .computeIfAbsent(form(head), first -> new TreeSet<>())
                        .add(head);
            }
        }
    }

    private Optional<Match> match(Listing listing) {
        if (!listing.key().isEmpty()) {
            String head = aliases.head(listing.key());
            return Optional.of(new Match(head, true, head.equals(listing.key()) ? "key" : "alias"));
        }
        String name = form(listing.name());
        if (name.isEmpty()) {
            listing.place()
                    .refuse(
                            "name",
                            Codes.REQUIRED,
                            new Text(
                                    "Нужен ключ (key) или название (name) компании.",
                                    "The company's key or name is needed."));
            return Optional.empty();
        }
        if (!aliases.named(name).isEmpty()) {
            return only(aliases.named(name), "alias", listing);
        }
        SortedSet<String> fitting = keysByName.getOrDefault(name, headsByName.get(name));
        return fitting == null ? Optional.of(new Match(name, false, "name")) : only(fitting, "name", listing);
    }

    private static Optional<Match> only(SortedSet<String> fitting, String by, Listing listing) {
        if (fitting.size() == 1) {
            return Optional.of(new Match(fitting.first(), true, by));
        }
        listing.place()
                .refuse(
                        "name",
                        "ambiguous-name",
                        Text.of(
                                "Название (name) соответствует нескольким ключам: %s. Укажите ключ в результате или один псевдоним в aliases.",
                                "The name fits several keys: %s. Give the result a key, or the name one alias.",
                                Sources.listed(fitting)));
        return Optional.empty();
    }

    private String form(String name) {
        return forms.computeIfAbsent(name, CompanyNames::key);
    }

    private static void refuseRepeats(Company company) {
        Map<String, Listing> bySource = new HashMap<>();
        for (Company.Member member : company.members()) {
            Listing listing = member.listing();
            Listing earlier = listing.sourceId().isEmpty() ? null : bySource.putIfAbsent(listing.sourceId(), listing);
            if (earlier != null) {
                listing.place()
                        .refuse(
                                "source",
                                Codes.DUPLICATE,
                                Text.of(
                                        "В источнике (source) %s у компании %s два результата: этот и %s, %s. Допускается один (INF-3).",
                                        "The source %s has two results for the company %s: this one and %s, %s. One is allowed (INF-3).",
                                        Text.quoted(listing.sourceId()),
                                        Text.quoted(company.key()),
                                        earlier.place().path(),
                                        Text.quoted(earlier.name().isEmpty() ? earlier.key() : earlier.name())));
            }
        }
    }
}
