package org.esgrating.journal;

import java.util.List;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Text;

/**
 * What the integrity check found in the journal.
 *
 * @param events the rows that were checked
 * @param headHash the last event's hash; a copy kept elsewhere shows later that nothing up to it was rewritten
 * @param breaches the first of those found, in the order of the chain
 * @param noticeCount the approvals made with a key or password that the approver is not known to have issued or set
 * @param notices the latest of those, newest first; they are for a person to judge, and are no breach
 */
public record JournalCheck(
        long events,
        String headHash,
        long breachCount,
        List<EventBreach> breaches,
        long noticeCount,
        List<Event> notices) {

    public static final JournalCheck EMPTY = new JournalCheck(0, ChainHead.START.hash(), 0, List.of(), 0, List.of());

    /**
     * An event that is not as it should be.
     *
     * @param kind {@code missing}, {@code altered} or {@code broken-link}
     */
    public record EventBreach(String kind, long eventId, Text message) {

        static EventBreach of(Chain.Flaw flaw, long eventId) {
            Text message = switch (flaw) {
                case MISSING ->
                    new Text(
                            "Событие удалено из журнала, возможно вместе со следующими.",
                            "The event is gone from the journal, perhaps with others after it.");
                case ALTERED ->
                    new Text("Содержимое события не совпадает с его хешем.", "The event does not match its hash.");
                case BROKEN_LINK ->
                    new Text(
                            "Событие не связано с предыдущим или с концом журнала: одна из записей подменена.",
                            "The event does not link to the one before it, or to the journal's end: one of them was replaced.");
            };
            return new EventBreach(Constants.id(flaw.name()), eventId, message);
        }
    }
}
