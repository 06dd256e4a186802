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
import org.esgrating.ws.ratings.v1.Ratings;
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
public interface ApprovalOperations extends Ratings {

    @Override
    default XmlListPendingDecisionsResponse listPendingDecisions(XmlPageRequest request) {
        return SoapCall.answer(call -> {
            WorkList list = SoapCall.bean(WorkListService.class).workList(Fields.offset(request), request.getLimit());
            XmlListPendingDecisionsResponse xml = new XmlListPendingDecisionsResponse();
            list.decisions().forEach((kind, pending) -> {
                for (Proposed each : pending.items()) {
                    xml.getDecision()
                            .add(ApprovalMapper.XML.pending(kind, each.id(), each.approval(), call.language()));
                }
                xml.setTotal(xml.getTotal() + pending.total());
            });
            list.overstated()
                    .items()
                    .forEach(each -> xml.getOverstated().add(CommitteeOperations.item(each, call.language())));
            xml.setOverstatedTotal(list.overstated().total());
            return xml;
        });
    }

    @Override
    default XmlGetEntityWarningsResponse getEntityWarnings(XmlIdRequest request) {
        return SoapCall.answer(call -> ApprovalMapper.XML.warnings(
                SoapCall.bean(EntityService.class).details(request.getId()), call.language()));
    }

    @Override
    default XmlEntityProposal proposeEntityChange(XmlProposeEntityChangeRequest request) {
        return SoapCall.answer(call -> {
            EntityProposalRequest asked = new EntityProposalRequest(
                    request.getEntity(), request.getType(), request.getOriginal(), request.getReason());
            return ApprovalMapper.XML.proposal(
                    proposals().propose(asked, request.getIdempotencyKey()), call.language());
        });
    }

    @Override
    default XmlEntityProposal getEntityProposal(XmlIdRequest request) {
        return SoapCall.answer(call -> ApprovalMapper.XML.proposal(proposals().get(request.getId()), call.language()));
    }

    @Override
    default XmlListEntityProposalsResponse listEntityProposals(XmlListEntityProposalsRequest request) {
        return SoapCall.answer(call -> {
            ProposalStatus status = Fields.status(request.getStatus(), call.faults());
            Slice<EntityProposal> found = call.faults()
                    .checkWith(() ->
                            proposals().list(status, request.getEntity(), Fields.offset(request), request.getLimit()));
            return ApprovalMapper.XML.proposals(found, call.language());
        });
    }

    @Override
    default XmlEntityProposal approveEntityProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ApprovalMapper.XML.proposal(
                proposals().approve(request.getId(), request.getReason(), request.getIdempotencyKey()),
                call.language()));
    }

    @Override
    default XmlEntityProposal rejectEntityProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ApprovalMapper.XML.proposal(
                proposals().reject(request.getId(), request.getReason(), request.getIdempotencyKey()),
                call.language()));
    }

    @Override
    default XmlEntityProposal cancelEntityProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ApprovalMapper.XML.proposal(
                proposals().cancel(request.getId(), request.getReason(), request.getIdempotencyKey()),
                call.language()));
    }

    private static EntityProposalService proposals() {
        return SoapCall.bean(EntityProposalService.class);
    }
}
