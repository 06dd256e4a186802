package org.esgrating.ws.scoring;

import org.esgrating.advice.Advice;
import org.esgrating.advice.Assumption;
import org.esgrating.advice.Change;
import org.esgrating.advice.Range;
import org.esgrating.advice.Standing;
import org.esgrating.advice.WayDown;
import org.esgrating.advice.WayUp;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.ws.common.v1.XmlAnswer;
import org.esgrating.ws.scoring.v1.XmlAdviseResponse;
import org.esgrating.ws.scoring.v1.XmlAdvisedChange;
import org.esgrating.ws.scoring.v1.XmlAssumption;
import org.esgrating.ws.scoring.v1.XmlGradePath;
import org.esgrating.ws.scoring.v1.XmlGradeRisk;
import org.esgrating.ws.scoring.v1.XmlGradedScore;
import org.esgrating.ws.scoring.v1.XmlOpenQuestion;
import org.esgrating.ws.scoring.v1.XmlOpenRange;
import org.esgrating.ws.scoring.v1.XmlOtherReading;
import org.esgrating.ws.scoring.v1.XmlRangeEnd;
import org.esgrating.ws.scoring.v1.XmlWayDown;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** Advice, as the types of scoring-advice.xsd. */
final class AdviceXml {

    private final Language language;

    AdviceXml(Language language) {
        this.language = language;
    }

    XmlAdviseResponse advice(Advice advice) {
        XmlAdviseResponse xml = new XmlAdviseResponse();
        xml.setProvenance(ScoreXml.provenance(advice.methodology(), language));
        xml.setProfile(advice.profile());
        xml.setAsOf(Xml.date(advice.asOf()));
        xml.setDraft(advice.isDraft());
        ScoreResult current = advice.current();
        if (current == null) {
            xml.setNotice(WayUp.Status.DRAFT.message().in(language));
        } else {
            xml.setCurrent(ScoreXml.result(current, language));
        }
        advice.warnings().forEach(warning -> xml.getWarning().add(Xml.warning(warning, language)));
        xml.setRange(range(advice.range()));
        WayUp up = advice.wayUp();
        Grade target = up.target();
        xml.setTarget(target == null ? null : target.id());
        xml.setStatus(up.status().id());
        xml.setStatusMessage(up.status().message().in(language));
        up.paths().forEach(path -> xml.getPath().add(path(path)));
        xml.setCeiling(standing(up.ceiling()));
        WayDown down = advice.wayDown();
        xml.setWayDown(down == null ? null : wayDown(down));
        xml.setRestsOnAssumptions(advice.restsOnAssumptions());
        advice.assumptions().forEach(assumption -> xml.getAssumption().add(assumption(assumption)));
        return xml;
    }

    private XmlOpenRange range(Range range) {
        XmlOpenRange xml = new XmlOpenRange();
        xml.setWorst(end(range.worst()));
        xml.setBest(end(range.best()));
        for (Range.Open open : range.open()) {
            XmlOpenQuestion question = new XmlOpenQuestion();
            question.setId(open.question().id());
            question.setLabel(open.question().label().in(language));
            question.setSwing(open.swing().shown());
            xml.getOpen().add(question);
        }
        return xml;
    }

    private static XmlRangeEnd end(Range.End end) {
        XmlRangeEnd xml = fill(new XmlRangeEnd(), end.standing());
        end.answers().forEach((question, value) -> {
            XmlAnswer answer = AnswersXml.fill(new XmlAnswer(), question, value);
            answer.setId(question.id());
            xml.getAnswer().add(answer);
        });
        return xml;
    }

    private XmlGradePath path(WayUp.Path path) {
        XmlGradePath xml = new XmlGradePath();
        path.changes().forEach(change -> xml.getChange().add(change(change)));
        xml.setCost(path.cost().shown());
        xml.setResult(standing(path.result()));
        return xml;
    }

    private XmlAdvisedChange change(Change change) {
        Question question = change.question();
        XmlAdvisedChange xml = new XmlAdvisedChange();
        xml.setId(question.id());
        xml.setLabel(question.label().in(language));
        xml.setUnit(Xml.in(question.unit(), language));
        xml.setFromValue(AnswersXml.write(question, change.from()));
        xml.setToValue(AnswersXml.write(question, change.to()));
        xml.setThreshold(MethodologyXml.range(change.threshold()));
        xml.setText(change.describe().in(language));
        return xml;
    }

    private XmlWayDown wayDown(WayDown way) {
        XmlWayDown xml = new XmlWayDown();
        xml.setGrade(way.grade().id());
        xml.setLosingScores(MethodologyXml.range(way.losingScores()));
        xml.setDistance(way.distance().shown());
        for (WayDown.Risk risk : way.risks()) {
            XmlGradeRisk each = new XmlGradeRisk();
            each.setChange(change(risk.change()));
            each.setResult(standing(risk.result()));
            xml.getRisk().add(each);
        }
        return xml;
    }

    private XmlAssumption assumption(Assumption assumption) {
        XmlAssumption xml = new XmlAssumption();
        xml.setRuling(assumption.ruling().id());
        xml.setDecision(assumption.ruling().decision().in(language));
        xml.setChangesGrade(assumption.changesGrade());
        for (Assumption.Alternative alternative : assumption.alternatives()) {
            XmlOtherReading each = new XmlOtherReading();
            each.setLabel(alternative.label().in(language));
            each.setResult(standing(alternative.result()));
            each.setChangesGrade(alternative.changesGrade());
            xml.getAlternative().add(each);
        }
        return xml;
    }

    private static @Nullable XmlGradedScore standing(@Nullable Standing standing) {
        return standing == null ? null : fill(new XmlGradedScore(), standing);
    }

    private static <X extends XmlGradedScore> X fill(X xml, Standing standing) {
        xml.setScore(standing.score());
        xml.setExactScore(standing.exact().toString());
        xml.setGrade(standing.grade().id());
        return xml;
    }
}
