package org.esgrating.register.rating;

import java.util.List;
import java.util.stream.Stream;

/**
 * The rows that one approval adds.
 *
 * @param proposed the action that was asked for
 * @param entries that one, with the expiries and corrections that follow from it, in the order of recording
 */
public record Recording(Entry proposed, List<Entry> entries) {

    /** The rows besides the one that was asked for. */
    public List<Entry> consequences() {
        return entries.stream().filter(entry -> !entry.equals(proposed)).toList();
    }

    /** The other actions that it corrects. */
    public List<Long> restates() {
        return consequences().stream()
                .flatMap(entry -> Stream.ofNullable(entry.correction()))
                .map(Entry.Correction::replaces)
                .toList();
    }
}
