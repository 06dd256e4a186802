package org.esgrating.web.pages.journal;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.journal.Event;
import org.esgrating.journal.EventType;
import org.esgrating.register.event.EventService;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The journal, newest first, as far as the visitor may see it. */
@Named
@RequestScoped
public class JournalPage {

    private static final int PAGE = 50;

    @Inject
    EventService journal;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    private List<Event> found = List.of();

    public void prepare() {
        notices.attempt(() ->
                found = journal.latest(number("before"), PAGE + 1, parameters.optional("type"), number("entity")));
    }

    public List<Event> getEvents() {
        return found.subList(0, Math.min(PAGE, found.size()));
    }

    public List<EventType> getTypes() {
        return journal.types();
    }

    /** The address of the next page; null on the last. Its parameters have been checked by then. */
    public @Nullable String getOlder() {
        return found.size() > PAGE
                ? "/register/journal?type=%s&entity=%s&before=%d"
                        .formatted(
                                parameters.text("type"),
                                parameters.text("entity"),
                                found.get(PAGE - 1).id())
                : null;
    }

    private @Nullable Long number(String name) {
        return parameters.optional(name) == null ? null : parameters.whole(name);
    }
}
