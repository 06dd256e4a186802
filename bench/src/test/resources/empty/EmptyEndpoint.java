package org.esgrating.empty;

import jakarta.jws.WebService;
import org.esgrating.ws.scoring.ScoringEndpoint;
import org.esgrating.ws.scoring.v1.XmlScoreRequest;
import org.esgrating.ws.scoring.v1.XmlScoreResponse;
import org.esgrating.ws.soap.SoapCall;

/** Lets the runtime bind a score request, and replies with an empty element. */
@WebService(
        endpointInterface = "org.esgrating.ws.scoring.v1.Scoring",
        targetNamespace = "urn:esgrating.org:ws:scoring:v1",
        serviceName = "ScoringService",
        portName = "ScoringSoap11",
        wsdlLocation = "WEB-INF/wsdl/scoring.wsdl")
public class EmptyEndpoint extends ScoringEndpoint {

    @Override
    public XmlScoreResponse score(XmlScoreRequest request) {
        SoapCall.bean(EmptyService.class).take(request);
        return new XmlScoreResponse();
    }
}
