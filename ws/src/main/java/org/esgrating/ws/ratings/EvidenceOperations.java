package org.esgrating.ws.ratings;

import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.IntegrityReport;
import org.esgrating.register.action.IntegrityService;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.report.RatingReportService;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.ws.ratings.v1.XmlBreach;
import org.esgrating.ws.ratings.v1.XmlCheckIntegrityResponse;
import org.esgrating.ws.ratings.v1.XmlGetActionReportResponse;
import org.esgrating.ws.ratings.v1.XmlGetEvidenceResponse;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlTracedResult;
import org.esgrating.ws.scoring.ScoreXml;
import org.esgrating.ws.soap.SoapCall;

/** What stands behind an action, and the check that it still holds. */
final class EvidenceOperations {

    private EvidenceOperations() {}

    static XmlGetEvidenceResponse getEvidence(XmlIdRequest request, SoapCall call) {
        Evidence evidence = SoapCall.bean(EvidenceService.class).evidence(request.getId());
        EvidenceXml writer = new EvidenceXml(evidence.action().methodology(), call.language());
        XmlGetEvidenceResponse xml = RatingMapper.XML.evidence(evidence, call.language());

        xml.setDecision(writer.decision(evidence.entry().decision()));
        xml.setGradeLimit(writer.gradeLimit(evidence.entry().outcome()));
        xml.setAssessment(writer.assessment(evidence.basis()));
        return xml;
    }

    static XmlTracedResult getActionResult(XmlIdRequest request, SoapCall call) {
        return traced(SoapCall.bean(EvidenceService.class).result(request.getId()), call.language());
    }

    static XmlTracedResult getProposalResult(XmlIdRequest request, SoapCall call) {
        return traced(SoapCall.bean(ProposalService.class).result(request.getId()), call.language());
    }

    static XmlGetActionReportResponse getActionReport(XmlIdRequest request, SoapCall call) {
        XmlGetActionReportResponse xml = new XmlGetActionReportResponse();
        xml.setPdf(SoapCall.bean(RatingReportService.class).ofAction(request.getId(), call.language()));
        return xml;
    }

    static XmlCheckIntegrityResponse checkIntegrity(SoapCall call) {
        IntegrityReport report = SoapCall.bean(IntegrityService.class).check();
        XmlCheckIntegrityResponse xml = new XmlCheckIntegrityResponse();
        xml.setIntact(report.intact());
        xml.setActions(report.actions());
        xml.setRecomputed(report.recomputed());
        xml.setHeadHash(report.headHash());
        xml.setBreachCount(report.breachCount());
        report.breaches().forEach(each -> xml.getBreach().add(breach(each, call.language())));
        return xml;
    }

    private static XmlBreach breach(IntegrityReport.Breach breach, Language language) {
        XmlBreach xml = new XmlBreach();
        xml.setKind(breach.kind().id());
        xml.setMessage(breach.kind().label().in(language));
        xml.setActionId(breach.actionId());
        xml.setEntity(breach.entityId());
        xml.setMethodology(breach.methodology());
        return xml;
    }

    private static XmlTracedResult traced(ScoreResult result, Language language) {
        XmlTracedResult xml = new XmlTracedResult();
        xml.setProvenance(ScoreXml.provenance(result.methodology(), language));
        xml.setResult(ScoreXml.result(result, language));
        return xml;
    }
}
