package org.esgrating.ws.ratings;

import jakarta.jws.HandlerChain;
import jakarta.jws.WebService;
import org.esgrating.ws.common.v1.XmlRequest;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlAction;
import org.esgrating.ws.ratings.v1.XmlAmendEntityRequest;
import org.esgrating.ws.ratings.v1.XmlApiKey;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioRequest;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioResponse;
import org.esgrating.ws.ratings.v1.XmlChangeOwnPasswordRequest;
import org.esgrating.ws.ratings.v1.XmlCheckIntegrityResponse;
import org.esgrating.ws.ratings.v1.XmlCheckJournalResponse;
import org.esgrating.ws.ratings.v1.XmlCompareRatingsRequest;
import org.esgrating.ws.ratings.v1.XmlCompareRatingsResponse;
import org.esgrating.ws.ratings.v1.XmlCreateEntityRequest;
import org.esgrating.ws.ratings.v1.XmlCreateUserRequest;
import org.esgrating.ws.ratings.v1.XmlDecisionRequest;
import org.esgrating.ws.ratings.v1.XmlDefinitionFile;
import org.esgrating.ws.ratings.v1.XmlEditionProposal;
import org.esgrating.ws.ratings.v1.XmlEntity;
import org.esgrating.ws.ratings.v1.XmlEntityProposal;
import org.esgrating.ws.ratings.v1.XmlGetActionReportResponse;
import org.esgrating.ws.ratings.v1.XmlGetDefinitionRequest;
import org.esgrating.ws.ratings.v1.XmlGetDistributionRequest;
import org.esgrating.ws.ratings.v1.XmlGetDistributionResponse;
import org.esgrating.ws.ratings.v1.XmlGetEditionImpactRequest;
import org.esgrating.ws.ratings.v1.XmlGetEditionImpactResponse;
import org.esgrating.ws.ratings.v1.XmlGetEntityResponse;
import org.esgrating.ws.ratings.v1.XmlGetEntityWarningsResponse;
import org.esgrating.ws.ratings.v1.XmlGetEvidenceResponse;
import org.esgrating.ws.ratings.v1.XmlGetHistoryRequest;
import org.esgrating.ws.ratings.v1.XmlGetHistoryResponse;
import org.esgrating.ws.ratings.v1.XmlGetQualificationsRequest;
import org.esgrating.ws.ratings.v1.XmlGetQualificationsResponse;
import org.esgrating.ws.ratings.v1.XmlGetRankingProposalRequest;
import org.esgrating.ws.ratings.v1.XmlGetRankingRequest;
import org.esgrating.ws.ratings.v1.XmlGetRatingRequest;
import org.esgrating.ws.ratings.v1.XmlGetTransitionsRequest;
import org.esgrating.ws.ratings.v1.XmlGetTransitionsResponse;
import org.esgrating.ws.ratings.v1.XmlGetWorkListResponse;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlImportEntitiesRequest;
import org.esgrating.ws.ratings.v1.XmlImportEntitiesResponse;
import org.esgrating.ws.ratings.v1.XmlIssueKeyRequest;
import org.esgrating.ws.ratings.v1.XmlIssueKeyResponse;
import org.esgrating.ws.ratings.v1.XmlListEditionProposalsRequest;
import org.esgrating.ws.ratings.v1.XmlListEditionProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlListEditionsRequest;
import org.esgrating.ws.ratings.v1.XmlListEditionsResponse;
import org.esgrating.ws.ratings.v1.XmlListEntityProposalsRequest;
import org.esgrating.ws.ratings.v1.XmlListEntityProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlListEntityRevisionsResponse;
import org.esgrating.ws.ratings.v1.XmlListKeysRequest;
import org.esgrating.ws.ratings.v1.XmlListKeysResponse;
import org.esgrating.ws.ratings.v1.XmlListPendingDecisionsResponse;
import org.esgrating.ws.ratings.v1.XmlListProposalsRequest;
import org.esgrating.ws.ratings.v1.XmlListProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlListRankingProposalsRequest;
import org.esgrating.ws.ratings.v1.XmlListRankingProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlListRankingsResponse;
import org.esgrating.ws.ratings.v1.XmlListRatingsRequest;
import org.esgrating.ws.ratings.v1.XmlListRatingsResponse;
import org.esgrating.ws.ratings.v1.XmlListReviewsRequest;
import org.esgrating.ws.ratings.v1.XmlListReviewsResponse;
import org.esgrating.ws.ratings.v1.XmlListUsersResponse;
import org.esgrating.ws.ratings.v1.XmlLookUpRequest;
import org.esgrating.ws.ratings.v1.XmlLookUpResponse;
import org.esgrating.ws.ratings.v1.XmlPageRequest;
import org.esgrating.ws.ratings.v1.XmlProposalDetails;
import org.esgrating.ws.ratings.v1.XmlProposeEditionRequest;
import org.esgrating.ws.ratings.v1.XmlProposeEntityChangeRequest;
import org.esgrating.ws.ratings.v1.XmlProposeRankingRequest;
import org.esgrating.ws.ratings.v1.XmlProposeRequest;
import org.esgrating.ws.ratings.v1.XmlRanking;
import org.esgrating.ws.ratings.v1.XmlRankingPage;
import org.esgrating.ws.ratings.v1.XmlRating;
import org.esgrating.ws.ratings.v1.XmlReadEventsRequest;
import org.esgrating.ws.ratings.v1.XmlReadEventsResponse;
import org.esgrating.ws.ratings.v1.XmlReadFeedRequest;
import org.esgrating.ws.ratings.v1.XmlReadFeedResponse;
import org.esgrating.ws.ratings.v1.XmlRecordExpiriesResponse;
import org.esgrating.ws.ratings.v1.XmlRecordReviewRequest;
import org.esgrating.ws.ratings.v1.XmlReview;
import org.esgrating.ws.ratings.v1.XmlRevokeKeyRequest;
import org.esgrating.ws.ratings.v1.XmlSearchEntitiesRequest;
import org.esgrating.ws.ratings.v1.XmlSearchEntitiesResponse;
import org.esgrating.ws.ratings.v1.XmlSetUserDisabledRequest;
import org.esgrating.ws.ratings.v1.XmlSetUserEntitiesRequest;
import org.esgrating.ws.ratings.v1.XmlSetUserPasswordRequest;
import org.esgrating.ws.ratings.v1.XmlSetUserRolesRequest;
import org.esgrating.ws.ratings.v1.XmlTracedResult;
import org.esgrating.ws.ratings.v1.XmlUser;
import org.esgrating.ws.soap.SoapCall;

/** The service at /ws/v1/ratings, on both its ports. Each operation is one line here, and lives with its own kind. */
@WebService(
        endpointInterface = "org.esgrating.ws.ratings.v1.Ratings",
        targetNamespace = "urn:esgrating.org:ws:ratings:v1",
        serviceName = "RatingsService",
        portName = "RatingsSoap11",
        wsdlLocation = "WEB-INF/wsdl/ratings.wsdl")
@HandlerChain(file = "/soap-handlers.xml")
public class RatingsEndpoint implements Ratings {

    @Override
    public XmlLookUpResponse lookUp(XmlLookUpRequest request) {
        return SoapCall.answer(call -> BankOperations.lookUp(request, call));
    }

    @Override
    public XmlAssessPortfolioResponse assessPortfolio(XmlAssessPortfolioRequest request) {
        return SoapCall.answer(call -> BankOperations.assessPortfolio(request, call));
    }

    @Override
    public XmlRating getRating(XmlGetRatingRequest request) {
        return SoapCall.answer(call -> RatingOperations.getRating(request, call));
    }

    @Override
    public XmlListRatingsResponse listRatings(XmlListRatingsRequest request) {
        return SoapCall.answer(call -> RatingOperations.listRatings(request, call));
    }

    @Override
    public XmlGetHistoryResponse getHistory(XmlGetHistoryRequest request) {
        return SoapCall.answer(call -> RatingOperations.getHistory(request, call));
    }

    @Override
    public XmlAction getAction(XmlIdRequest request) {
        return SoapCall.answer(call -> RatingOperations.getAction(request, call));
    }

    @Override
    public XmlGetQualificationsResponse getQualifications(XmlGetQualificationsRequest request) {
        return SoapCall.answer(call -> QualificationOperations.getQualifications(request, call));
    }

    @Override
    public XmlReadFeedResponse readFeed(XmlReadFeedRequest request) {
        return SoapCall.answer(call -> RatingOperations.readFeed(request, call));
    }

    @Override
    public XmlEntity createEntity(XmlCreateEntityRequest request) {
        return SoapCall.answer(call -> EntityOperations.createEntity(request));
    }

    @Override
    public XmlEntity amendEntity(XmlAmendEntityRequest request) {
        return SoapCall.answer(call -> EntityOperations.amendEntity(request));
    }

    @Override
    public XmlGetEntityResponse getEntity(XmlIdRequest request) {
        return SoapCall.answer(call -> EntityOperations.getEntity(request, call));
    }

    @Override
    public XmlSearchEntitiesResponse searchEntities(XmlSearchEntitiesRequest request) {
        return SoapCall.answer(call -> EntityOperations.searchEntities(request, call));
    }

    @Override
    public XmlListEntityRevisionsResponse listEntityRevisions(XmlIdRequest request) {
        return SoapCall.answer(call -> EntityOperations.listEntityRevisions(request));
    }

    @Override
    public XmlImportEntitiesResponse importEntities(XmlImportEntitiesRequest request) {
        return SoapCall.answer(call -> EntityOperations.importEntities(request));
    }

    @Override
    public XmlProposalDetails propose(XmlProposeRequest request) {
        return SoapCall.answer(call -> ProposalOperations.propose(request, call));
    }

    @Override
    public XmlProposalDetails getProposal(XmlIdRequest request) {
        return SoapCall.answer(call -> ProposalOperations.getProposal(request, call));
    }

    @Override
    public XmlListProposalsResponse listProposals(XmlListProposalsRequest request) {
        return SoapCall.answer(call -> ProposalOperations.listProposals(request, call));
    }

    @Override
    public XmlProposalDetails approveProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ProposalOperations.approveProposal(request, call));
    }

    @Override
    public XmlProposalDetails rejectProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ProposalOperations.rejectProposal(request, call));
    }

    @Override
    public XmlProposalDetails cancelProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ProposalOperations.cancelProposal(request, call));
    }

    @Override
    public XmlGetEvidenceResponse getEvidence(XmlIdRequest request) {
        return SoapCall.answer(call -> EvidenceOperations.getEvidence(request, call));
    }

    @Override
    public XmlTracedResult getActionResult(XmlIdRequest request) {
        return SoapCall.answer(call -> EvidenceOperations.getActionResult(request, call));
    }

    @Override
    public XmlTracedResult getProposalResult(XmlIdRequest request) {
        return SoapCall.answer(call -> EvidenceOperations.getProposalResult(request, call));
    }

    @Override
    public XmlGetActionReportResponse getActionReport(XmlIdRequest request) {
        return SoapCall.answer(call -> EvidenceOperations.getActionReport(request, call));
    }

    @Override
    public XmlCheckIntegrityResponse checkIntegrity(XmlRequest request) {
        return SoapCall.answer(call -> EvidenceOperations.checkIntegrity(call));
    }

    @Override
    public XmlCheckJournalResponse checkJournal(XmlRequest request) {
        return SoapCall.answer(call -> JournalOperations.checkJournal(call));
    }

    @Override
    public XmlReadEventsResponse readEvents(XmlReadEventsRequest request) {
        return SoapCall.answer(call -> JournalOperations.readEvents(request, call));
    }

    @Override
    public XmlGetWorkListResponse getWorkList(XmlPageRequest request) {
        return SoapCall.answer(call -> CommitteeOperations.getWorkList(request, call));
    }

    @Override
    public XmlListReviewsResponse listReviews(XmlListReviewsRequest request) {
        return SoapCall.answer(call -> CommitteeOperations.listReviews(request));
    }

    @Override
    public XmlReview recordReview(XmlRecordReviewRequest request) {
        return SoapCall.answer(call -> CommitteeOperations.recordReview(request, call));
    }

    @Override
    public XmlRecordExpiriesResponse recordExpiries(XmlRequest request) {
        return SoapCall.answer(call -> CommitteeOperations.recordExpiries());
    }

    @Override
    public XmlListRankingsResponse listRankings(XmlRequest request) {
        return SoapCall.answer(call -> RankingOperations.listRankings(call));
    }

    @Override
    public XmlRankingPage getRanking(XmlGetRankingRequest request) {
        return SoapCall.answer(call -> RankingOperations.getRanking(request, call));
    }

    @Override
    public XmlRanking proposeRanking(XmlProposeRankingRequest request) {
        return SoapCall.answer(call -> RankingOperations.proposeRanking(request, call));
    }

    @Override
    public XmlRankingPage getRankingProposal(XmlGetRankingProposalRequest request) {
        return SoapCall.answer(call -> RankingOperations.getRankingProposal(request, call));
    }

    @Override
    public XmlListRankingProposalsResponse listRankingProposals(XmlListRankingProposalsRequest request) {
        return SoapCall.answer(call -> RankingOperations.listRankingProposals(request, call));
    }

    @Override
    public XmlRanking approveRanking(XmlDecisionRequest request) {
        return SoapCall.answer(call -> RankingOperations.approveRanking(request, call));
    }

    @Override
    public XmlRanking rejectRanking(XmlDecisionRequest request) {
        return SoapCall.answer(call -> RankingOperations.rejectRanking(request, call));
    }

    @Override
    public XmlRanking cancelRanking(XmlDecisionRequest request) {
        return SoapCall.answer(call -> RankingOperations.cancelRanking(request, call));
    }

    @Override
    public XmlGetDistributionResponse getDistribution(XmlGetDistributionRequest request) {
        return SoapCall.answer(call -> StatisticsOperations.getDistribution(request, call));
    }

    @Override
    public XmlGetTransitionsResponse getTransitions(XmlGetTransitionsRequest request) {
        return SoapCall.answer(call -> StatisticsOperations.getTransitions(request, call));
    }

    @Override
    public XmlCompareRatingsResponse compareRatings(XmlCompareRatingsRequest request) {
        return SoapCall.answer(call -> EditionOperations.compareRatings(request, call));
    }

    @Override
    public XmlListEditionsResponse listEditions(XmlListEditionsRequest request) {
        return SoapCall.answer(call -> EditionOperations.listEditions(request));
    }

    @Override
    public XmlDefinitionFile getDefinition(XmlGetDefinitionRequest request) {
        return SoapCall.answer(call -> EditionOperations.getDefinition(request));
    }

    @Override
    public XmlEditionProposal proposeEdition(XmlProposeEditionRequest request) {
        return SoapCall.answer(call -> EditionOperations.proposeEdition(request, call));
    }

    @Override
    public XmlEditionProposal getEditionProposal(XmlIdRequest request) {
        return SoapCall.answer(call -> EditionOperations.getEditionProposal(request));
    }

    @Override
    public XmlListEditionProposalsResponse listEditionProposals(XmlListEditionProposalsRequest request) {
        return SoapCall.answer(call -> EditionOperations.listEditionProposals(request, call));
    }

    @Override
    public XmlDefinitionFile getProposedDefinition(XmlIdRequest request) {
        return SoapCall.answer(call -> EditionOperations.getProposedDefinition(request));
    }

    @Override
    public XmlGetEditionImpactResponse getEditionImpact(XmlGetEditionImpactRequest request) {
        return SoapCall.answer(call -> EditionOperations.getEditionImpact(request, call));
    }

    @Override
    public XmlEditionProposal approveEdition(XmlDecisionRequest request) {
        return SoapCall.answer(call -> EditionOperations.approveEdition(request));
    }

    @Override
    public XmlEditionProposal rejectEdition(XmlDecisionRequest request) {
        return SoapCall.answer(call -> EditionOperations.rejectEdition(request));
    }

    @Override
    public XmlEditionProposal cancelEdition(XmlDecisionRequest request) {
        return SoapCall.answer(call -> EditionOperations.cancelEdition(request));
    }

    @Override
    public XmlListPendingDecisionsResponse listPendingDecisions(XmlPageRequest request) {
        return SoapCall.answer(call -> ApprovalOperations.listPendingDecisions(request, call));
    }

    @Override
    public XmlGetEntityWarningsResponse getEntityWarnings(XmlIdRequest request) {
        return SoapCall.answer(call -> ApprovalOperations.getEntityWarnings(request, call));
    }

    @Override
    public XmlEntityProposal proposeEntityChange(XmlProposeEntityChangeRequest request) {
        return SoapCall.answer(call -> ApprovalOperations.proposeEntityChange(request, call));
    }

    @Override
    public XmlEntityProposal getEntityProposal(XmlIdRequest request) {
        return SoapCall.answer(call -> ApprovalOperations.getEntityProposal(request, call));
    }

    @Override
    public XmlListEntityProposalsResponse listEntityProposals(XmlListEntityProposalsRequest request) {
        return SoapCall.answer(call -> ApprovalOperations.listEntityProposals(request, call));
    }

    @Override
    public XmlEntityProposal approveEntityProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ApprovalOperations.approveEntityProposal(request, call));
    }

    @Override
    public XmlEntityProposal rejectEntityProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ApprovalOperations.rejectEntityProposal(request, call));
    }

    @Override
    public XmlEntityProposal cancelEntityProposal(XmlDecisionRequest request) {
        return SoapCall.answer(call -> ApprovalOperations.cancelEntityProposal(request, call));
    }

    @Override
    public XmlUser createUser(XmlCreateUserRequest request) {
        return SoapCall.answer(call -> AccountOperations.createUser(request));
    }

    @Override
    public XmlUser getUser(XmlIdRequest request) {
        return SoapCall.answer(call -> AccountOperations.getUser(request));
    }

    @Override
    public XmlListUsersResponse listUsers(XmlPageRequest request) {
        return SoapCall.answer(call -> AccountOperations.listUsers(request));
    }

    @Override
    public XmlUser setUserRoles(XmlSetUserRolesRequest request) {
        return SoapCall.answer(call -> AccountOperations.setUserRoles(request));
    }

    @Override
    public XmlUser setUserEntities(XmlSetUserEntitiesRequest request) {
        return SoapCall.answer(call -> AccountOperations.setUserEntities(request));
    }

    @Override
    public XmlUser setUserPassword(XmlSetUserPasswordRequest request) {
        return SoapCall.answer(call -> AccountOperations.setUserPassword(request));
    }

    @Override
    public XmlUser setUserDisabled(XmlSetUserDisabledRequest request) {
        return SoapCall.answer(call -> AccountOperations.setUserDisabled(request));
    }

    @Override
    public XmlUser getOwnUser(XmlRequest request) {
        return SoapCall.answer(call -> AccountOperations.getOwnUser());
    }

    @Override
    public XmlUser changeOwnPassword(XmlChangeOwnPasswordRequest request) {
        return SoapCall.answer(call -> AccountOperations.changeOwnPassword(request));
    }

    @Override
    public XmlIssueKeyResponse issueKey(XmlIssueKeyRequest request) {
        return SoapCall.answer(call -> AccountOperations.issueKey(request));
    }

    @Override
    public XmlListKeysResponse listKeys(XmlListKeysRequest request) {
        return SoapCall.answer(call -> AccountOperations.listKeys(request));
    }

    @Override
    public XmlApiKey revokeKey(XmlRevokeKeyRequest request) {
        return SoapCall.answer(call -> AccountOperations.revokeKey(request));
    }
}
