package org.esgrating.web.api.rating;

import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.RatingState;
import org.esgrating.web.api.reply.JsonOut;
import org.jspecify.annotations.Nullable;

/** Writes what is published: ratings and actions. */
public final class RatingJson {

    private RatingJson() {}

    /** The fields of a state, all null if there is none. */
    public static void state(JsonOut out, @Nullable RatingState state) {
        out.constant("status", state == null ? null : state.status())
                .put("grade", state == null ? null : state.grade())
                .put("lastGrade", state == null ? null : state.lastGrade())
                .constant("outlook", state == null ? null : state.outlook())
                .put("validUntil", state == null ? null : state.validUntil())
                .constant("withdrawalGround", state == null ? null : state.withdrawalGround());
    }

    public static void rating(JsonOut out, PublishedRating rating) {
        out.put("entity", rating.entityId())
                .put("methodology", rating.methodology())
                .put("asOf", rating.asOf());
        state(out, rating.state());
        out.put("actionId", rating.actionId()).put("actionDate", rating.actionDate());
    }

    public static void action(JsonOut out, PublishedAction action) {
        out.put("id", action.id())
                .put("entity", action.entityId())
                .put("methodology", action.methodology())
                .constant("type", action.type())
                .put("date", action.date());
        state(out, action.state());
        out.object("current", action.current(), RatingJson::state).put("reason", action.reason());
        deviation(out, action.deviation());
        PublishedAction.Correction correction = action.correction();
        out.put("replaces", correction == null ? null : Long.valueOf(correction.replaces()))
                .constant("correctedTo", correction == null ? null : correction.correctedTo())
                .put("correctionReason", correction == null ? null : correction.reason())
                .put("edition", action.edition())
                .put("recordedAt", action.recordedAt())
                .put("hash", action.hash());
        Action.Signatures signatures = action.signatures();
        if (signatures != null) {
            out.put("proposal", signatures.proposal())
                    .put("author", signatures.author())
                    .put("approver", signatures.approver());
        }
    }

    static void deviation(JsonOut out, @Nullable Deviation deviation) {
        out.put("deviation", deviation == null ? null : deviation.description())
                .put("deviationReason", deviation == null ? null : deviation.reason());
    }
}
