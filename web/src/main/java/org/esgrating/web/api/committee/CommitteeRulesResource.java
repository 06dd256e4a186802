package org.esgrating.web.api.committee;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.esgrating.register.approval.CommitteeRules;
import org.esgrating.register.approval.CommitteeRulesService;
import org.esgrating.web.api.access.Call;
import org.esgrating.web.request.Field;

/** The quorum, the notice period and the calendar. */
@Path("committee/rules")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class CommitteeRulesResource {

    @Inject
    CommitteeRulesService rules;

    @GET
    public CommitteeRules get(@BeanParam Call call) {
        call.check();
        return rules.get();
    }

    @PUT
    @Consumes(MediaType.APPLICATION_JSON)
    public CommitteeRules set(@BeanParam Call call, InputStream body) {
        return rules.set(
                call.read(body, CommitteeRulesResource::read, "quorum", "noticeDays", "holidays", "workingWeekends"),
                call.key);
    }

    // Both numbers are required, so that setting one cannot switch the other off by oversight.
    private static CommitteeRules read(Field json) {
        return new CommitteeRules(
                json.get("quorum").required().whole(1, CommitteeRules.LARGEST_QUORUM, 1),
                json.get("noticeDays").required().whole(0, CommitteeRules.MOST_NOTICE_DAYS, 0),
                json.get("holidays").list(Field::date),
                json.get("workingWeekends").list(Field::date));
    }
}
