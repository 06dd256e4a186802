package org.esgrating.ws.ratings;

import java.util.List;
import java.util.Map;
import org.esgrating.journal.Event;
import org.esgrating.journal.JournalCheck;
import org.esgrating.register.event.EventFeed;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlCheckJournalResponse;
import org.esgrating.ws.ratings.v1.XmlEvent;
import org.esgrating.ws.ratings.v1.XmlEventDetail;
import org.esgrating.ws.ratings.v1.XmlReadEventsResponse;
import org.esgrating.ws.soap.XmlMapping;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of the journal. */
@Mapper(config = XmlMapping.class)
interface JournalMapper {

    @SuppressWarnings("ClassInitializationDeadlock") // The generated class is reached only through this.
    JournalMapper XML = new JournalMapperImpl();

    @Mapping(target = "event", source = "events")
    XmlReadEventsResponse feed(EventFeed feed, @Context Language language);

    @Mapping(target = "breach", source = "breaches")
    @Mapping(target = "notice", source = "notices")
    XmlCheckJournalResponse check(JournalCheck check, @Context Language language);

    @Mapping(target = "entity", source = "entityId")
    @Mapping(target = "detail", source = "details")
    XmlEvent event(Event event, @Context Language language);

    XmlEventDetail detail(String name, String value);

    default List<XmlEventDetail> details(Map<String, String> details) {
        return details.entrySet().stream()
                .map(each -> detail(each.getKey(), each.getValue()))
                .toList();
    }
}
