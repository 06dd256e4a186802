package org.esgrating.ws.scoring;

import jakarta.jws.HandlerChain;
import jakarta.jws.WebService;
import org.esgrating.ws.scoring.v1.Scoring;
import org.esgrating.ws.scoring.v1.XmlAdviseRequest;
import org.esgrating.ws.scoring.v1.XmlAdviseResponse;
import org.esgrating.ws.scoring.v1.XmlCompareRequest;
import org.esgrating.ws.scoring.v1.XmlCompareResponse;
import org.esgrating.ws.scoring.v1.XmlGetQuestionnaireRequest;
import org.esgrating.ws.scoring.v1.XmlGetQuestionnaireResponse;
import org.esgrating.ws.scoring.v1.XmlListMethodologiesRequest;
import org.esgrating.ws.scoring.v1.XmlListMethodologiesResponse;
import org.esgrating.ws.scoring.v1.XmlRankRequest;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.scoring.v1.XmlScoreRequest;
import org.esgrating.ws.scoring.v1.XmlScoreResponse;
import org.esgrating.ws.soap.SoapCall;

/** The service at /ws/v1/scoring, on both its ports. Each operation is one line here, and lives with its own kind. */
@WebService(
        endpointInterface = "org.esgrating.ws.scoring.v1.Scoring",
        targetNamespace = "urn:esgrating.org:ws:scoring:v1",
        serviceName = "ScoringService",
        portName = "ScoringSoap11",
        wsdlLocation = "WEB-INF/wsdl/scoring.wsdl")
@HandlerChain(file = "/soap-handlers.xml")
public class ScoringEndpoint implements Scoring {

    @Override
    public XmlListMethodologiesResponse listMethodologies(XmlListMethodologiesRequest request) {
        return SoapCall.answer(call -> ScoringOperations.list());
    }

    @Override
    public XmlGetQuestionnaireResponse getQuestionnaire(XmlGetQuestionnaireRequest request) {
        return SoapCall.answer(call -> ScoringOperations.questionnaire(request));
    }

    @Override
    public XmlRankResponse rank(XmlRankRequest request) {
        return SoapCall.answer(call -> RankOperation.rank(request, call));
    }

    @Override
    public XmlScoreResponse score(XmlScoreRequest request) {
        return SoapCall.answer(call -> ScoringOperations.score(request, call));
    }

    @Override
    public XmlAdviseResponse advise(XmlAdviseRequest request) {
        return SoapCall.answer(call -> AdviceOperations.advise(request, call));
    }

    @Override
    public XmlCompareResponse compare(XmlCompareRequest request) {
        return SoapCall.answer(call -> AdviceOperations.compare(request, call));
    }
}
