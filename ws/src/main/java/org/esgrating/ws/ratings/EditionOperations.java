package org.esgrating.ws.ratings;

import java.time.LocalDate;
import java.util.Objects;
import org.esgrating.register.comparison.Causes;
import org.esgrating.register.comparison.ComparisonService;
import org.esgrating.register.comparison.RatingComparison;
import org.esgrating.register.edition.EditionChanges;
import org.esgrating.register.edition.EditionChangesService;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.edition.EditionRequest;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.edition.ImpactService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlCompareRatingsRequest;
import org.esgrating.ws.ratings.v1.XmlCompareRatingsResponse;
import org.esgrating.ws.ratings.v1.XmlDecisionRequest;
import org.esgrating.ws.ratings.v1.XmlDefinitionFile;
import org.esgrating.ws.ratings.v1.XmlEditionProposal;
import org.esgrating.ws.ratings.v1.XmlGetDefinitionRequest;
import org.esgrating.ws.ratings.v1.XmlGetEditionImpactRequest;
import org.esgrating.ws.ratings.v1.XmlGetEditionImpactResponse;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlListEditionProposalsRequest;
import org.esgrating.ws.ratings.v1.XmlListEditionProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlListEditionsRequest;
import org.esgrating.ws.ratings.v1.XmlListEditionsResponse;
import org.esgrating.ws.ratings.v1.XmlProposeEditionRequest;
import org.esgrating.ws.scoring.AdviceMapper;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** Editions, their impact, and the comparison of two stored ratings. */
public interface EditionOperations extends Ratings {

    @Override
    default XmlCompareRatingsResponse compareRatings(XmlCompareRatingsRequest request) {
        return SoapCall.answer(call -> {
            RatingComparison found =
                    SoapCall.bean(ComparisonService.class).compare(request.getBefore(), request.getAfter());
            XmlCompareRatingsResponse xml = new XmlCompareRatingsResponse();
            xml.setBeforeAction(RatingMapper.XML.action(found.before(), call.language()));
            xml.setAfterAction(RatingMapper.XML.action(found.after(), call.language()));
            xml.setComparison(AdviceMapper.XML.comparison(found.comparison(), call.language()));
            Causes causes = found.causes();
            if (causes != null && Boolean.TRUE.equals(request.isWithCauses())) {
                xml.setCauses(CausesMapper.XML.causes(causes, call.language()));
            }
            return xml;
        });
    }

    @Override
    default XmlListEditionsResponse listEditions(XmlListEditionsRequest request) {
        return SoapCall.answer(call -> {
            XmlListEditionsResponse xml = new XmlListEditionsResponse();
            editions()
                    .released(request.getMethodology())
                    .forEach(each -> xml.getEdition().add(EditionXml.released(each)));
            return xml;
        });
    }

    @Override
    default XmlDefinitionFile getDefinition(XmlGetDefinitionRequest request) {
        return SoapCall.answer(
                call -> EditionXml.file(editions().definition(request.getMethodology(), request.getEdition())));
    }

    @Override
    default XmlEditionProposal proposeEdition(XmlProposeEditionRequest request) {
        return SoapCall.answer(call -> {
            LocalDate from = Xml.date("effectiveFrom", request.getEffectiveFrom(), call.faults());
            call.faults().check();
            EditionRequest edition =
                    new EditionRequest(request.getMethodology(), request.getDefinition(), from, request.getReason());
            return EditionXml.proposal(editions().propose(edition, request.getIdempotencyKey()));
        });
    }

    @Override
    default XmlEditionProposal getEditionProposal(XmlIdRequest request) {
        return SoapCall.answer(call -> EditionXml.proposal(editions().proposal(request.getId())));
    }

    @Override
    default XmlListEditionProposalsResponse listEditionProposals(XmlListEditionProposalsRequest request) {
        return SoapCall.answer(call -> {
            ProposalStatus status = Fields.status(request.getStatus(), call.faults());
            Slice<EditionProposal> found = call.faults()
                    .checkWith(() -> editions()
                            .proposals(request.getMethodology(), status, Fields.offset(request), request.getLimit()));
            XmlListEditionProposalsResponse xml = new XmlListEditionProposalsResponse();
            found.items().forEach(each -> xml.getProposal().add(EditionXml.proposal(each)));
            xml.setTotal(found.total());
            return xml;
        });
    }

    @Override
    default XmlDefinitionFile getProposedDefinition(XmlIdRequest request) {
        return SoapCall.answer(call -> EditionXml.file(editions().proposedDefinition(request.getId())));
    }

    @Override
    default XmlGetEditionImpactResponse getEditionImpact(XmlGetEditionImpactRequest request) {
        return SoapCall.answer(call -> {
            long after = Objects.requireNonNullElse(request.getAfter(), 0L);
            XmlGetEditionImpactResponse xml = EditionXml.impact(
                    SoapCall.bean(ImpactService.class).impact(request.getId(), after, request.getLimit()),
                    call.language());
            if (Boolean.TRUE.equals(request.isWithChanges())) {
                EditionChanges changes =
                        SoapCall.bean(EditionChangesService.class).changes(request.getId());
                xml.setSummary(changes.summary().in(call.language()));
                changes.changes()
                        .forEach(change -> xml.getChange().add(change.describe().in(call.language())));
            }
            return xml;
        });
    }

    @Override
    default XmlEditionProposal approveEdition(XmlDecisionRequest request) {
        return SoapCall.answer(call -> EditionXml.proposal(
                editions().approve(request.getId(), request.getReason(), request.getIdempotencyKey())));
    }

    @Override
    default XmlEditionProposal rejectEdition(XmlDecisionRequest request) {
        return SoapCall.answer(call -> EditionXml.proposal(
                editions().reject(request.getId(), request.getReason(), request.getIdempotencyKey())));
    }

    @Override
    default XmlEditionProposal cancelEdition(XmlDecisionRequest request) {
        return SoapCall.answer(call -> EditionXml.proposal(
                editions().cancel(request.getId(), request.getReason(), request.getIdempotencyKey())));
    }

    private static EditionService editions() {
        return SoapCall.bean(EditionService.class);
    }
}
