package org.esgrating.ws.ratings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.register.proposal.AnswerChange;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.GradeLimit;
import org.esgrating.register.rating.Outcome;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.ws.common.v1.XmlAnswer;
import org.esgrating.ws.common.v1.XmlValue;
import org.esgrating.ws.ratings.v1.XmlAnswerChange;
import org.esgrating.ws.ratings.v1.XmlAssessment;
import org.esgrating.ws.ratings.v1.XmlDecision;
import org.esgrating.ws.ratings.v1.XmlGradeLimit;
import org.esgrating.ws.scoring.AnswersXml;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** Writes what a reader never sees: one methodology's decisions, assessments and answers. */
final class EvidenceXml {

    private final Language language;
    // A stored answer does not say whether its word is an option, a date or a text; its question does.
    private final Map<String, AnswerType> types = new HashMap<>();

    EvidenceXml(String methodology, Language language) {
        this.language = language;
        MethodologyService service = SoapCall.bean(Catalog.class).service(methodology);
        service.about().profiles().stream()
                .flatMap(profile -> service.questionnaire(profile.id()).questions().stream())
                .forEach(question -> types.put(question.id(), question.type()));
    }

    @Nullable
    XmlDecision decision(@Nullable Decision decision) {
        if (decision == null) {
            return null;
        }
        XmlDecision xml = new XmlDecision();
        xml.setAction(decision.verb().id());
        xml.setDate(Xml.date(decision.date()));
        xml.setReason(decision.reason());
        Deviation deviation = decision.deviation();
        if (deviation != null) {
            xml.setDeviation(deviation.description());
            xml.setDeviationReason(deviation.reason());
        }
        xml.setProfile(decision.profile());
        Submission sent = decision.submission();
        if (sent != null) {
            xml.getAnswer().addAll(answers(sent));
        }
        xml.setOutlook(Coded.idOf(decision.outlook()));
        xml.setIncidentDate(Xml.date(decision.incidentDate()));
        xml.setGovernanceFailure(decision.governanceFailure());
        xml.setGround(Coded.idOf(decision.ground()));
        xml.setRevenueFallPct(decision.revenueFallPct());
        return xml;
    }

    @Nullable
    XmlGradeLimit gradeLimit(@Nullable Outcome outcome) {
        GradeLimit limit = outcome == null ? null : outcome.limit();
        if (limit == null) {
            return null;
        }
        XmlGradeLimit xml = new XmlGradeLimit();
        xml.setId(limit.id());
        xml.setMessage(limit.label().in(language));
        return xml;
    }

    @Nullable
    XmlAssessment assessment(@Nullable Assessment assessment) {
        if (assessment == null) {
            return null;
        }
        XmlAssessment xml = new XmlAssessment();
        xml.setEdition(assessment.edition());
        xml.setEditionHash(assessment.editionHash());
        xml.setProfile(assessment.profile());
        xml.setAsOf(Xml.date(assessment.asOf()));
        xml.setGrade(assessment.grade());
        xml.setTriggered(assessment.triggered());
        Assessment.Figures figures = assessment.figures();
        if (figures != null) {
            xml.setBaseGrade(figures.baseGrade());
            xml.setScore(figures.score());
            xml.setComponents(Xml.components(figures.components()));
        }
        xml.getMissing().addAll(assessment.missing());
        xml.getAnswer().addAll(answers(assessment.submission()));
        return xml;
    }

    XmlAnswerChange change(AnswerChange change) {
        XmlAnswerChange xml = new XmlAnswerChange();
        xml.setId(change.id());
        xml.setLabel(change.label().in(language));
        xml.setBefore(value(new XmlValue(), change.id(), change.before()));
        xml.setAfter(value(new XmlValue(), change.id(), change.after()));
        xml.setReason(change.reason());
        return xml;
    }

    private List<XmlAnswer> answers(Submission sent) {
        return Stream.of(
                        sent.answers().keySet(),
                        sent.reasons().keySet(),
                        sent.borrowed().keySet())
                .flatMap(Set::stream)
                .distinct()
                .map(id -> answer(id, sent))
                .toList();
    }

    private XmlAnswer answer(String id, Submission sent) {
        XmlAnswer xml = value(new XmlAnswer(), id, sent.answers().getOrDefault(id, Value.BLANK));
        xml.setId(id);
        xml.setReason(sent.reasons().get(id));
        xml.setBorrowedFrom(sent.borrowed().get(id));
        return xml;
    }

    private <X extends XmlValue> X value(X xml, String id, Value value) {
        AnswerType type = types.getOrDefault(id, AnswerType.TEXT);
        // The answer may be older than the edition in force, whose question of that id may have another type.
        boolean misfit = type == AnswerType.DATE
                && value instanceof Value.Word word
                && Dates.parse(word.text()).isEmpty();
        return AnswersXml.fill(xml, misfit ? AnswerType.TEXT : type, value);
    }
}
