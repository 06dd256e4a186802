package org.esgrating.ws.ratings;

import org.esgrating.register.approval.ApprovalState;
import org.esgrating.register.entity.EntityDetails;
import org.esgrating.register.entity.EntityProposal;
import org.esgrating.register.entity.Identity;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.proposal.Slice;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlApprovalState;
import org.esgrating.ws.ratings.v1.XmlEntityIdentity;
import org.esgrating.ws.ratings.v1.XmlEntityProposal;
import org.esgrating.ws.ratings.v1.XmlGetEntityWarningsResponse;
import org.esgrating.ws.ratings.v1.XmlListEntityProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlPendingDecision;
import org.esgrating.ws.soap.XmlMapping;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of pending decisions and of proposals about entities. */
@Mapper(config = XmlMapping.class, imports = Scheme.class)
interface ApprovalMapper {

    ApprovalMapper XML = new ApprovalMapperImpl();

    @Mapping(target = "stale", expression = "java(state.stale())")
    @Mapping(target = "allowedAction", source = "allowedActions")
    XmlApprovalState state(ApprovalState state, @Context Language language);

    @Mapping(target = "approval", source = "approval")
    XmlPendingDecision pending(String kind, long id, ApprovalState approval, @Context Language language);

    @Mapping(target = "entity", source = "entityId")
    @Mapping(target = "original", source = "originalId")
    XmlEntityProposal proposal(EntityProposal proposal, @Context Language language);

    @Mapping(target = "proposal", source = "items")
    XmlListEntityProposalsResponse proposals(Slice<EntityProposal> found, @Context Language language);

    @Mapping(target = "inn", expression = "java(identity.identifiers().get(Scheme.INN))")
    @Mapping(target = "ogrn", expression = "java(identity.identifiers().get(Scheme.OGRN))")
    @Mapping(target = "unp", expression = "java(identity.identifiers().get(Scheme.UNP))")
    @Mapping(target = "oktmo", expression = "java(identity.identifiers().get(Scheme.OKTMO))")
    @Mapping(target = "lei", expression = "java(identity.identifiers().get(Scheme.LEI))")
    XmlEntityIdentity identity(Identity identity);

    @Mapping(target = "namesake", source = "namesakes")
    @Mapping(target = "warning", source = "warnings")
    XmlGetEntityWarningsResponse warnings(EntityDetails details, @Context Language language);
}
