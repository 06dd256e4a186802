package org.esgrating.ws.scoring;

import java.util.Objects;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.methodology.ScorecardService;
import org.esgrating.request.Faults;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.ws.scoring.v1.XmlGetQuestionnaireRequest;
import org.esgrating.ws.scoring.v1.XmlGetQuestionnaireResponse;
import org.esgrating.ws.scoring.v1.XmlListMethodologiesResponse;
import org.esgrating.ws.scoring.v1.XmlScoreRequest;
import org.esgrating.ws.scoring.v1.XmlScoreResponse;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** The list of methodologies, a questionnaire and a trial score. */
final class ScoringOperations {

    private ScoringOperations() {}

    static XmlListMethodologiesResponse list() {
        XmlListMethodologiesResponse response = new XmlListMethodologiesResponse();
        SoapCall.bean(Catalog.class)
                .list()
                .forEach(about -> response.getMethodology().add(MethodologyMapper.XML.about(about)));
        return response;
    }

    static XmlGetQuestionnaireResponse questionnaire(XmlGetQuestionnaireRequest request) {
        MethodologyService service = SoapCall.bean(Catalog.class).service(request.getMethodology());
        return new QuestionnaireXml(service.questionnaire(request.getProfile())).write(service.about());
    }

    static XmlScoreResponse score(XmlScoreRequest xml, SoapCall call) {
        ScorecardService service = SoapCall.bean(Catalog.class).scorecard(xml.getMethodology());
        Faults faults = call.faults();
        ScoreRequest request = new ScoreRequest(
                xml.getProfile(), Xml.date("asOf", xml.getAsOf(), faults), AnswersXml.read(xml.getAnswer(), faults));
        boolean withTrace = Objects.requireNonNullElse(xml.isTrace(), true);
        ScoreResult result = faults.checkWith(() -> service.score(request, withTrace));
        XmlScoreResponse response = new XmlScoreResponse();
        response.setProvenance(ScoreXml.provenance(result.methodology(), call.language()));
        response.setResult(ScoreXml.result(result, call.language()));
        if (Boolean.TRUE.equals(xml.isCoverage())) {
            response.getResult().setCoverage(ScoreXml.coverage(result.coverage()));
        }
        return response;
    }
}
