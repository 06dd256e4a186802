package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlAction;
import org.esgrating.ws.ratings.v1.XmlRating;
import org.esgrating.ws.ratings.v1.XmlRatingState;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** Writes what is published: ratings and actions. */
final class RatingXml {

    private RatingXml() {}

    static @Nullable XmlRatingState state(@Nullable RatingState state) {
        return state == null ? null : state(new XmlRatingState(), state);
    }

    static <X extends XmlRatingState> X state(X xml, RatingState state) {
        xml.setStatus(state.status().id());
        xml.setGrade(state.grade());
        xml.setLastGrade(state.lastGrade());
        xml.setOutlook(Coded.idOf(state.outlook()));
        xml.setValidUntil(Xml.date(state.validUntil()));
        xml.setWithdrawalGround(Coded.idOf(state.withdrawalGround()));
        return xml;
    }

    static XmlRating withDisclaimer(PublishedRating rating, Language language) {
        XmlRating xml = rating(new XmlRating(), rating);
        xml.setDisclaimer(SoapCall.bean(Catalog.class)
                .smallPrint(rating.methodology(), rating.actionDate())
                .in(language));
        return xml;
    }

    static <X extends XmlRating> X rating(X xml, PublishedRating rating) {
        xml.setEntity(rating.entityId());
        xml.setMethodology(rating.methodology());
        xml.setAsOf(Xml.date(rating.asOf()));
        xml.setActionId(rating.actionId());
        xml.setActionDate(Xml.date(rating.actionDate()));
        return state(xml, rating.state());
    }

    static List<XmlAction> actions(List<PublishedAction> actions, Language language) {
        return actions.stream()
                .map(each -> action(new XmlAction(), each, language))
                .toList();
    }

    static <X extends XmlAction> X action(X xml, PublishedAction action, Language language) {
        xml.setId(action.id());
        xml.setEntity(action.entityId());
        xml.setMethodology(action.methodology());
        xml.setType(action.type().id());
        xml.setDate(Xml.date(action.date()));
        xml.setState(state(action.state()));
        xml.setCurrent(state(action.current()));
        xml.setReason(action.reason());
        Deviation deviation = action.deviation();
        if (deviation != null) {
            xml.setDeviation(deviation.description());
            xml.setDeviationReason(deviation.reason());
        }
        PublishedAction.Correction correction = action.correction();
        if (correction != null) {
            xml.setReplaces(correction.replaces());
            xml.setCorrectedTo(Coded.idOf(correction.correctedTo()));
            xml.setCorrectionReason(correction.reason().in(language));
        }
        xml.setEdition(action.edition());
        xml.setRecordedAt(Xml.dateTime(action.recordedAt()));
        xml.setHash(action.hash());
        Action.Signatures signatures = action.signatures();
        if (signatures != null) {
            xml.setProposal(signatures.proposal());
            xml.setAuthor(signatures.author());
            xml.setApprover(signatures.approver());
        }
        return xml;
    }
}
