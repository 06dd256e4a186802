package org.esgrating.methodology.infragreen;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The results that belong to one company, in the order of the request.
 *
 * @param keyed false if its key was made from its name
 */
record Company(String key, boolean keyed, List<Member> members) {
    /** A result, and how it was found to be this company's: by {@code key}, {@code name} or {@code alias}. */
    record Member(Listing listing, String matchedBy) {}

    String name() {
        return first(Listing::name).orElse(key);
    }

    String industry() {
        return first(Listing::industry).orElse("");
    }

    private Optional<String> first(Function<Listing, String> field) {
        return members.stream()
                .map(member -> field.apply(member.listing))
                .filter(text -> !text.isEmpty())
                .findFirst();
    }
}
