package org.esgrating.ws.ratings;

import jakarta.jws.HandlerChain;
import jakarta.jws.WebService;

/** The service at /ws/v1/ratings, on both its ports. Each operation is a method of the interface of its own kind. */
@WebService(
        endpointInterface = "org.esgrating.ws.ratings.v1.Ratings",
        targetNamespace = "urn:esgrating.org:ws:ratings:v1",
        serviceName = "RatingsService",
        portName = "RatingsSoap11",
        wsdlLocation = "WEB-INF/wsdl/ratings.wsdl")
@HandlerChain(file = "/soap-handlers.xml")
public class RatingsEndpoint
        implements AccountOperations,
                ApprovalOperations,
                BankOperations,
                CommitteeOperations,
                EditionOperations,
                EntityOperations,
                EvidenceOperations,
                JournalOperations,
                ProposalOperations,
                QualificationOperations,
                RankingOperations,
                RatingOperations,
                StatisticsOperations,
                WatchlistOperations {}
