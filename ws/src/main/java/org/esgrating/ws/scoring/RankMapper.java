package org.esgrating.ws.scoring;

import java.util.List;
import java.util.function.Function;
import org.esgrating.methodology.forbes.ForbesResult;
import org.esgrating.methodology.forbes.MetricStep;
import org.esgrating.methodology.forbes.Tally;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenResult;
import org.esgrating.methodology.infragreen.InfragreenTrace;
import org.esgrating.methodology.ranking.Standing;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.GradeStep;
import org.esgrating.ws.common.v1.XmlGradeStep;
import org.esgrating.ws.scoring.v1.XmlJuryTally;
import org.esgrating.ws.scoring.v1.XmlMetricInput;
import org.esgrating.ws.scoring.v1.XmlMetricStep;
import org.esgrating.ws.scoring.v1.XmlNearMatch;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.scoring.v1.XmlSourceStep;
import org.esgrating.ws.scoring.v1.XmlSourceTrace;
import org.esgrating.ws.scoring.v1.XmlStanding;
import org.esgrating.ws.soap.Xml;
import org.esgrating.ws.soap.XmlMapping;
import org.mapstruct.BeanMapping;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

/** Fills the XML classes of a trial ranking. One type of result serves both methodologies. */
@Mapper(config = XmlMapping.class, imports = AnswersXml.class)
interface RankMapper {

    @SuppressWarnings("ClassInitializationDeadlock") // The generated class is reached only through this.
    RankMapper XML = new RankMapperImpl();

    /** Makes each result's elements as they are written, so that a whole cohort's are never in memory at once. */
    final class Streamed extends XmlRankResponse {
        Streamed(List<XmlStanding> results) {
            result = results;
        }
    }

    static <S extends Standing> XmlRankResponse response(
            About about, List<S> results, Function<S, XmlStanding> writer, Language language) {
        XmlRankResponse xml = new Streamed(Xml.lazily(results, writer));
        xml.setProvenance(ScoreXml.provenance(about, language));
        Standing.rulingsUsed(about, results).forEach(ruling -> xml.getRuling().add(ScoreXml.ruling(ruling, language)));
        return xml;
    }

    @Mapping(target = "warning", source = "warnings")
    @Mapping(target = "ruling", source = "rulings")
    @Mapping(target = "grade", source = "grade.id")
    @Mapping(target = "gradeLabel", source = "grade.label")
    @Mapping(target = "baseGrade", source = "baseGrade.id")
    @Mapping(target = "metricTrace", source = "trace")
    @Mapping(target = "citations", ignore = true)
    @Mapping(target = "citationRank", ignore = true)
    @Mapping(target = "exclusion", ignore = true)
    @Mapping(target = "sourceTrace", ignore = true)
    @Mapping(target = "coverage", conditionExpression = "java(withCoverage)", source = "coverage")
    XmlStanding forbes(ForbesResult result, @Context boolean withCoverage, @Context Language language);

    @Mapping(target = "decision", expression = "java(tally.decision().id())")
    XmlJuryTally tally(Tally tally);

    @Mapping(target = "input", source = "inputs")
    @Mapping(target = "value", expression = "java(step.value())")
    @Mapping(target = "contribution", expression = "java(step.contribution())")
    @Mapping(target = "direction", source = "better")
    @Mapping(target = "ruling", source = "rulings")
    @Mapping(target = "step", source = "steps")
    XmlMetricStep step(MetricStep step, @Context Language language);

    @Mapping(target = "id", expression = "java(used.input().id())")
    @Mapping(target = "value", expression = "java(AnswersXml.write(used.input(), used.value()))")
    XmlMetricInput input(TraceInput used);

    default XmlGradeStep gradeStep(GradeStep step, @Context Language language) {
        return new TraceXml(language).gradeStep(step);
    }

    @BeanMapping(ignoreByDefault = true)
    @Mapping(target = "warning", source = "warnings")
    @Mapping(target = "suggestion", source = "suggestions")
    void remarks(@MappingTarget XmlRankResponse xml, InfragreenRanking ranking, @Context Language language);

    @Mapping(target = "warning", source = "warnings")
    @Mapping(target = "ruling", source = "rulings")
    @Mapping(target = "exclusion", source = "exclusions")
    @Mapping(target = "sourceTrace", source = "trace")
    @Mapping(target = "profile", ignore = true)
    @Mapping(target = "grade", ignore = true)
    @Mapping(target = "gradeLabel", ignore = true)
    @Mapping(target = "baseGrade", ignore = true)
    @Mapping(target = "components", ignore = true)
    @Mapping(target = "jury", ignore = true)
    @Mapping(target = "missing", ignore = true)
    @Mapping(target = "metricTrace", ignore = true)
    @Mapping(target = "coverage", ignore = true)
    XmlStanding infragreen(InfragreenResult result, @Context Language language);

    XmlNearMatch suggestion(InfragreenRanking.NearMatch near);

    @Mapping(target = "step", source = "sources")
    XmlSourceTrace trace(InfragreenTrace trace, @Context Language language);

    @Mapping(target = "ruling", source = "rulings")
    XmlSourceStep step(InfragreenTrace.SourceStep step, @Context Language language);
}
