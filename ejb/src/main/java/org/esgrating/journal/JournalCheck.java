package org.esgrating.journal;

import java.util.List;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;

/** What the integrity check found in the journal. */
public record JournalCheck(
        @Doc("How many were checked.") long events,

        @Doc("The last event's hash. A copy kept elsewhere shows later that nothing up to it was rewritten.")
        String headHash,

        long breachCount,
        @Doc("The first 1,000.") List<EventBreach> breaches,

        @Doc("Approvals made with a key or password that the approver is not known to have issued or set.")
        long noticeCount,

        @Doc("The latest 1,000 of those, newest first. They are no breach.")
        List<Event> notices) {

    public static final JournalCheck EMPTY = new JournalCheck(0, ChainHead.START.hash(), 0, List.of(), 0, List.of());

    /** An event that is not as it should be. */
    public record EventBreach(
            @Doc("missing, altered or broken-link.") String kind, long eventId, Text message) {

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
