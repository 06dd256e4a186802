package org.esgrating.ws.ratings;

import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.request.Faults;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlDecision;
import org.esgrating.ws.ratings.v1.XmlDecisionRequest;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlListProposalsRequest;
import org.esgrating.ws.ratings.v1.XmlListProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlProposalDetails;
import org.esgrating.ws.ratings.v1.XmlProposeRequest;
import org.esgrating.ws.scoring.AnswersXml;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** Proposals, and the decisions on them. Which elements an action takes is for the service to say. */
public interface ProposalOperations extends Ratings {

    @Override
    default XmlProposalDetails propose(XmlProposeRequest request) {
        return SoapCall.answer(call -> {
            XmlDecision replacement = request.getReplacement();
            ActionRequest action = action(request.getDecision(), "", call.faults())
                    .correction(
                            request.getReplaces(),
                            replacement == null
                                    ? null
                                    : action(replacement, "replacement.", call.faults())
                                            .build(),
                            Boolean.TRUE.equals(request.isAnnul()))
                    .build();
            call.faults().check();
            ProposalRequest proposal = new ProposalRequest(request.getEntity(), request.getMethodology(), action);
            return ProposalMapper.XML.details(
                    proposals().propose(proposal, request.getIdempotencyKey()), call.language());
        });
    }

    @Override
    default XmlProposalDetails getProposal(XmlIdRequest request) {
        return SoapCall.answer(call -> ProposalMapper.XML.details(proposals().get(request.getId()), call.language()));
    }

    @Override
    default XmlListProposalsResponse listProposals(XmlListProposalsRequest request) {
        return SoapCall.answer(call -> {
            ProposalStatus status = Fields.status(request.getStatus(), call.faults());
            Slice<Proposal> found = call.faults()
                    .checkWith(() ->
                            proposals().list(status, request.getEntity(), Fields.offset(request), request.getLimit()));
            XmlListProposalsResponse xml = new XmlListProposalsResponse();
            found.items().forEach(each -> xml.getProposal().add(ProposalMapper.XML.proposal(each)));
            xml.setTotal(found.total());
            return xml;
        });
    }

    @Override
    default XmlProposalDetails approveProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ProposalMapper.XML.details(
                proposals().approve(request.getId(), request.getReason(), request.getIdempotencyKey()),
                call.language()));
    }

    @Override
    default XmlProposalDetails rejectProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ProposalMapper.XML.details(
                proposals().reject(request.getId(), request.getReason(), request.getIdempotencyKey()),
                call.language()));
    }

    @Override
    default XmlProposalDetails cancelProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ProposalMapper.XML.details(
                proposals().cancel(request.getId(), request.getReason(), request.getIdempotencyKey()),
                call.language()));
    }

    private static ActionRequest.Builder action(XmlDecision xml, String path, Faults faults) {
        return ActionRequest.builder(xml.getAction())
                .date(Xml.date(path + "date", xml.getDate(), faults))
                .reason(xml.getReason())
                .deviation(xml.getDeviation(), xml.getDeviationReason())
                .answers(
                        xml.getProfile(),
                        xml.getAnswer().isEmpty() ? null : AnswersXml.read(xml.getAnswer(), path, faults))
                .outlook(xml.getOutlook())
                .aboutIncident(xml.getIncident())
                .incident(Xml.date(path + "incidentDate", xml.getIncidentDate(), faults), xml.isGovernanceFailure())
                .ground(xml.getGround(), xml.getRevenueFallPct());
    }

    private static ProposalService proposals() {
        return SoapCall.bean(ProposalService.class);
    }
}
