package org.esgrating.register.rating;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows that one approval adds.
 *
 * @param proposed the action that was asked for
 * @param entries that one, with the expiries and corrections that follow from it, in the order of recording
 */
public record Recording(Entry proposed, List<Entry> entries) {

    /** The other actions that it corrects. */
    public List<Long> restates() {
        List<Long> ids = new ArrayList<>();
        for (Entry entry : entries) {
            Entry.Correction correction = entry.correction();
            if (correction != null && !entry.equals(proposed)) {
                ids.add(correction.replaces());
            }
        }
        return List.copyOf(ids);
    }
}
