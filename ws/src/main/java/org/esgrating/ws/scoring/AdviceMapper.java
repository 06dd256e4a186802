package org.esgrating.ws.scoring;

import java.util.List;
import java.util.Map;
import org.esgrating.advice.Advice;
import org.esgrating.advice.Assumption;
import org.esgrating.advice.Change;
import org.esgrating.advice.Comparison;
import org.esgrating.advice.Range;
import org.esgrating.advice.Standing;
import org.esgrating.advice.WayDown;
import org.esgrating.advice.WayUp;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.ws.common.v1.XmlAnswer;
import org.esgrating.ws.common.v1.XmlAnswerDifference;
import org.esgrating.ws.common.v1.XmlComparedFactor;
import org.esgrating.ws.common.v1.XmlComparedResult;
import org.esgrating.ws.common.v1.XmlComparison;
import org.esgrating.ws.common.v1.XmlScoreResult;
import org.esgrating.ws.scoring.v1.XmlAdviseResponse;
import org.esgrating.ws.scoring.v1.XmlAdvisedChange;
import org.esgrating.ws.scoring.v1.XmlAssumption;
import org.esgrating.ws.scoring.v1.XmlGradePath;
import org.esgrating.ws.scoring.v1.XmlGradedScore;
import org.esgrating.ws.scoring.v1.XmlOpenQuestion;
import org.esgrating.ws.scoring.v1.XmlRange;
import org.esgrating.ws.scoring.v1.XmlRangeEnd;
import org.esgrating.ws.scoring.v1.XmlWayDown;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of advice, and of comparisons. */
@Mapper(config = XmlMapping.class, uses = ScoreXml.class, imports = AnswersXml.class)
public interface AdviceMapper {

    @SuppressWarnings("ClassInitializationDeadlock") // The generated class is reached only through this.
    AdviceMapper XML = new AdviceMapperImpl();

    @Mapping(target = "provenance", source = "methodology")
    @Mapping(target = "draft", expression = "java(advice.isDraft())")
    @Mapping(target = "notice", expression = "java(Xml.in(advice.notice(), language))")
    @Mapping(target = "warning", source = "warnings")
    @Mapping(target = "target", source = "wayUp.target.id")
    @Mapping(target = "status", source = "wayUp.status")
    @Mapping(target = "statusMessage", expression = "java(advice.wayUp().statusMessage().in(language))")
    @Mapping(target = "path", source = "wayUp.paths")
    @Mapping(target = "ceiling", source = "wayUp.ceiling")
    @Mapping(target = "restsOnAssumptions", expression = "java(advice.restsOnAssumptions())")
    @Mapping(target = "assumption", source = "assumptions")
    XmlAdviseResponse advice(Advice advice, @Context Language language);

    @Mapping(target = "exactScore", expression = "java(standing.exactScore())")
    @Mapping(target = "grade", source = "grade.id")
    XmlGradedScore standing(Standing standing);

    @Mapping(target = "score", source = "standing.score")
    @Mapping(target = "exactScore", expression = "java(end.standing().exactScore())")
    @Mapping(target = "grade", source = "standing.grade.id")
    @Mapping(target = "answer", source = "answers")
    XmlRangeEnd end(Range.End end);

    @Mapping(target = "id", source = "question.id")
    @Mapping(target = "label", source = "question.label")
    XmlOpenQuestion open(Range.Open open, @Context Language language);

    @Mapping(target = "change", source = "changes")
    XmlGradePath path(WayUp.Path path, @Context Language language);

    @Mapping(target = "id", source = "question.id")
    @Mapping(target = "label", source = "question.label")
    @Mapping(target = "unit", source = "question.unit")
    @Mapping(target = "fromValue", expression = "java(AnswersXml.write(change.question(), change.from()))")
    @Mapping(target = "toValue", expression = "java(AnswersXml.write(change.question(), change.to()))")
    @Mapping(target = "text", expression = "java(change.describe().in(language))")
    @Mapping(target = "effort", ignore = true)
    XmlAdvisedChange change(Change change, @Context Language language);

    @Mapping(target = "grade", source = "grade.id")
    @Mapping(target = "risk", source = "risks")
    XmlWayDown wayDown(WayDown way, @Context Language language);

    @Mapping(target = "ruling", source = "ruling.id")
    @Mapping(target = "decision", source = "ruling.decision")
    @Mapping(target = "changesGrade", expression = "java(assumption.changesGrade())")
    @Mapping(target = "alternative", source = "alternatives")
    XmlAssumption assumption(Assumption assumption, @Context Language language);

    @Mapping(target = "exactChange", expression = "java(comparison.change().toString())")
    @Mapping(target = "factor", source = "factors")
    @Mapping(target = "gradingAnswer", source = "gradingAnswers")
    XmlComparison comparison(Comparison comparison, @Context Language language);

    @Mapping(target = "provenance", source = "methodology")
    @Mapping(target = "result", expression = "java(ScoreXml.result(side.withoutTrace(), language))")
    XmlComparedResult side(ScoreResult side, @Context Language language);

    @Mapping(target = "change", expression = "java(factor.change().shown())")
    @Mapping(target = "exactChange", expression = "java(factor.exactChange())")
    @Mapping(target = "answer", source = "answers")
    XmlComparedFactor factor(Comparison.Factor factor, @Context Language language);

    @Mapping(target = "id", source = "question.id")
    @Mapping(target = "label", source = "question.label")
    @Mapping(target = "before", expression = "java(AnswersXml.write(difference.question(), difference.before()))")
    @Mapping(target = "after", expression = "java(AnswersXml.write(difference.question(), difference.after()))")
    XmlAnswerDifference difference(Comparison.Difference difference, @Context Language language);

    default @Nullable XmlRange range(@Nullable Interval interval) {
        return MethodologyMapper.XML.range(interval);
    }

    default @Nullable XmlScoreResult current(@Nullable ScoreResult result, @Context Language language) {
        return result == null ? null : ScoreXml.result(result, language);
    }

    default List<XmlAnswer> answers(Map<Question, Value> answers) {
        return answers.entrySet().stream()
                .map(each -> {
                    XmlAnswer xml = AnswersXml.fill(new XmlAnswer(), each.getKey(), each.getValue());
                    xml.setId(each.getKey().id());
                    return xml;
                })
                .toList();
    }
}
