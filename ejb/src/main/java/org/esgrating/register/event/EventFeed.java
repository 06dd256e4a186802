package org.esgrating.register.event;

import java.util.List;
import org.esgrating.journal.Event;

/**
 * A page of the journal, in the order of recording.
 *
 * @param next what to pass as {@code after} next time, whether or not this page is empty
 */
public record EventFeed(List<Event> events, long next) {}
