package org.esgrating.ws.ratings;

import org.esgrating.register.approval.Proposed;
import org.esgrating.register.entity.EntityProposal;
import org.esgrating.register.entity.EntityProposalRequest;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.worklist.WorkList;
import org.esgrating.register.worklist.WorkListService;
import org.esgrating.ws.ratings.v1.XmlDecisionRequest;
import org.esgrating.ws.ratings.v1.XmlEntityProposal;
import org.esgrating.ws.ratings.v1.XmlGetEntityWarningsResponse;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlListEntityProposalsRequest;
import org.esgrating.ws.ratings.v1.XmlListEntityProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlListPendingDecisionsResponse;
import org.esgrating.ws.ratings.v1.XmlPageRequest;
import org.esgrating.ws.ratings.v1.XmlProposeEntityChangeRequest;
import org.esgrating.ws.soap.SoapCall;

/** What waits for a second person, and proposals about who an entity is. */
final class ApprovalOperations {

    private ApprovalOperations() {}

    static XmlListPendingDecisionsResponse listPendingDecisions(XmlPageRequest request, SoapCall call) {
        WorkList list = SoapCall.bean(WorkListService.class).workList(Fields.offset(request), request.getLimit());
        XmlListPendingDecisionsResponse xml = new XmlListPendingDecisionsResponse();
        list.decisions().forEach((kind, pending) -> {
            for (Proposed each : pending.items()) {
                xml.getDecision().add(ApprovalMapper.XML.pending(kind, each.id(), each.approval(), call.language()));
            }
            xml.setTotal(xml.getTotal() + pending.total());
        });
        list.overstated()
                .items()
                .forEach(each -> xml.getOverstated().add(CommitteeOperations.item(each, call.language())));
        xml.setOverstatedTotal(list.overstated().total());
        return xml;
    }

    static XmlGetEntityWarningsResponse getEntityWarnings(XmlIdRequest request, SoapCall call) {
        return ApprovalMapper.XML.warnings(
                SoapCall.bean(EntityService.class).details(request.getId()), call.language());
    }

    static XmlEntityProposal proposeEntityChange(XmlProposeEntityChangeRequest request, SoapCall call) {
        EntityProposalRequest asked = new EntityProposalRequest(
                request.getEntity(), request.getType(), request.getOriginal(), request.getReason());
        return ApprovalMapper.XML.proposal(proposals().propose(asked, request.getIdempotencyKey()), call.language());
    }

    static XmlEntityProposal getEntityProposal(XmlIdRequest request, SoapCall call) {
        return ApprovalMapper.XML.proposal(proposals().get(request.getId()), call.language());
    }

    static XmlListEntityProposalsResponse listEntityProposals(XmlListEntityProposalsRequest request, SoapCall call) {
        ProposalStatus status = Fields.status(request.getStatus(), call.faults());
        Slice<EntityProposal> found = call.faults()
                .checkWith(() ->
                        proposals().list(status, request.getEntity(), Fields.offset(request), request.getLimit()));
        return ApprovalMapper.XML.proposals(found, call.language());
    }

    static XmlEntityProposal approveEntityProposal(XmlDecisionRequest request, SoapCall call) {
        return ApprovalMapper.XML.proposal(
                proposals().approve(request.getId(), request.getReason(), request.getIdempotencyKey()),
                call.language());
    }

    static XmlEntityProposal rejectEntityProposal(XmlDecisionRequest request, SoapCall call) {
        return ApprovalMapper.XML.proposal(
                proposals().reject(request.getId(), request.getReason(), request.getIdempotencyKey()), call.language());
    }

    static XmlEntityProposal cancelEntityProposal(XmlDecisionRequest request, SoapCall call) {
        return ApprovalMapper.XML.proposal(
                proposals().cancel(request.getId(), request.getReason(), request.getIdempotencyKey()), call.language());
    }

    private static EntityProposalService proposals() {
        return SoapCall.bean(EntityProposalService.class);
    }
}
