package org.esgrating.register.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.RatingState;
import org.jspecify.annotations.Nullable;

/**
 * An action in its rating's history.
 *
 * @param replacedBy the correction that took it out of force, if any
 * @param previous for an assessment in force, the one in force before it
 * @param mayCorrect whether the caller could propose its correction: it is in force, and is not an expiry
 */
public record TimelineEntry(
        PublishedAction action,
        @Nullable Long replacedBy,
        @Nullable Long previous,
        boolean mayCorrect) {

    /** One rating's history, the latest first. */
    static List<TimelineEntry> of(List<PublishedAction> history, boolean mayPropose) {
        Map<Long, Long> replacedBy = new HashMap<>();
        // A correction stands where the action that it replaces stood, among those of one day.
        Map<Long, Long> place = new HashMap<>();
        for (PublishedAction action : history) {
            PublishedAction.Correction correction = action.correction();
            if (correction != null) {
                replacedBy.put(correction.replaces(), action.id());
                place.put(action.id(), place.getOrDefault(correction.replaces(), correction.replaces()));
            }
        }
        List<TimelineEntry> entries = new ArrayList<>();
        Long assessed = null;
        for (PublishedAction action : history.stream()
                .sorted(Comparator.comparing(PublishedAction::date)
                        .thenComparing(each -> place.getOrDefault(each.id(), each.id())))
                .toList()) {
            boolean counts = action.edition() != null && !replacedBy.containsKey(action.id());
            RatingState state = action.state();
            boolean correctable =
                    !replacedBy.containsKey(action.id()) && state != null && state.withdrawalGround() != Ground.EXPIRED;
            entries.add(
                    0,
                    new TimelineEntry(
                            action, replacedBy.get(action.id()), counts ? assessed : null, mayPropose && correctable));
            if (counts) {
                assessed = action.id();
            }
        }
        return entries;
    }
}
