package org.esgrating.ws.ratings;

import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.IntegrityReport;
import org.esgrating.register.action.IntegrityService;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.report.RatingReportService;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.ws.common.v1.XmlRequest;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlBreach;
import org.esgrating.ws.ratings.v1.XmlCheckIntegrityResponse;
import org.esgrating.ws.ratings.v1.XmlGetActionReportResponse;
import org.esgrating.ws.ratings.v1.XmlGetEvidenceResponse;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlTracedResult;
import org.esgrating.ws.scoring.ScoreXml;
import org.esgrating.ws.soap.SoapCall;

/** What stands behind an action, and the check that it still holds. */
public interface EvidenceOperations extends Ratings {

    @Override
    default XmlGetEvidenceResponse getEvidence(XmlIdRequest request) {
        return SoapCall.answer(call -> {
            Evidence evidence = SoapCall.bean(EvidenceService.class).evidence(request.getId());
            return ProposalMapper.XML.evidence(
                    evidence, new StoredAnswers(evidence.action().methodology()), call.language());
        });
    }

    @Override
    default XmlTracedResult getActionResult(XmlIdRequest request) {
        return SoapCall.answer(
                call -> traced(SoapCall.bean(EvidenceService.class).result(request.getId()), call.language()));
    }

    @Override
    default XmlTracedResult getProposalResult(XmlIdRequest request) {
        return SoapCall.answer(
                call -> traced(SoapCall.bean(ProposalService.class).result(request.getId()), call.language()));
    }

    @Override
    default XmlGetActionReportResponse getActionReport(XmlIdRequest request) {
        return SoapCall.answer(call -> {
            XmlGetActionReportResponse xml = new XmlGetActionReportResponse();
            xml.setPdf(SoapCall.bean(RatingReportService.class).ofAction(request.getId(), call.language()));
            return xml;
        });
    }

    @Override
    default XmlCheckIntegrityResponse checkIntegrity(XmlRequest request) {
        return SoapCall.answer(call -> {
            IntegrityReport report = SoapCall.bean(IntegrityService.class).check();
            XmlCheckIntegrityResponse xml = new XmlCheckIntegrityResponse();
            xml.setIntact(report.intact());
            xml.setActions(report.actions());
            xml.setRecomputed(report.recomputed());
            xml.setHeadHash(report.headHash());
            xml.setBreachCount(report.breachCount());
            report.breaches().forEach(each -> xml.getBreach().add(breach(each, call.language())));
            return xml;
        });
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
