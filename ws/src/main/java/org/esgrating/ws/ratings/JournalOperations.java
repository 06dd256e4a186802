package org.esgrating.ws.ratings;

import java.util.Objects;
import org.esgrating.register.action.IntegrityService;
import org.esgrating.register.event.EventFeed;
import org.esgrating.register.event.EventService;
import org.esgrating.ws.common.v1.XmlRequest;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlCheckJournalResponse;
import org.esgrating.ws.ratings.v1.XmlReadEventsRequest;
import org.esgrating.ws.ratings.v1.XmlReadEventsResponse;
import org.esgrating.ws.soap.SoapCall;

/** The journal, and the check that it still holds. */
public interface JournalOperations extends Ratings {

    @Override
    default XmlReadEventsResponse readEvents(XmlReadEventsRequest request) {
        return SoapCall.answer(call -> {
            EventFeed feed = SoapCall.bean(EventService.class)
                    .feed(
                            Objects.requireNonNullElse(request.getAfter(), 0L),
                            request.getAfterHash(),
                            request.getLimit(),
                            request.getType(),
                            request.getEntity());
            return JournalMapper.XML.feed(feed, call.language());
        });
    }

    @Override
    default XmlCheckJournalResponse checkJournal(XmlRequest request) {
        return SoapCall.answer(call ->
                JournalMapper.XML.check(SoapCall.bean(IntegrityService.class).checkJournal(), call.language()));
    }
}
