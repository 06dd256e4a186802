package org.esgrating.ws.scoring;

import org.esgrating.methodology.forbes.Better;
import org.esgrating.methodology.forbes.ForbesRanking;
import org.esgrating.methodology.forbes.ForbesResult;
import org.esgrating.methodology.forbes.ForbesTrace;
import org.esgrating.methodology.forbes.MetricStep;
import org.esgrating.methodology.forbes.Sample;
import org.esgrating.methodology.forbes.Tally;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.ws.common.v1.XmlComponents;
import org.esgrating.ws.scoring.v1.XmlJuryTally;
import org.esgrating.ws.scoring.v1.XmlMetricInput;
import org.esgrating.ws.scoring.v1.XmlMetricSample;
import org.esgrating.ws.scoring.v1.XmlMetricStep;
import org.esgrating.ws.scoring.v1.XmlMetricTrace;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.scoring.v1.XmlStanding;
import org.esgrating.ws.soap.Xml;

/** A Forbes ranking, in one language. */
record ForbesXml(Language language, boolean withCoverage) {

    XmlRankResponse ranking(ForbesRanking ranking) {
        return StandingXml.response(ranking.methodology(), ranking.results(), this::result, language);
    }

    private XmlStanding result(ForbesResult result) {
        XmlStanding xml = StandingXml.standing(result, language);
        xml.setProfile(result.profile());
        xml.setGrade(result.grade().id());
        xml.setGradeLabel(result.grade().label().in(language));
        xml.setBaseGrade(result.baseGrade().id());
        xml.setComponents(new XmlComponents());
        xml.getComponents().setE(result.components().get("E"));
        xml.getComponents().setS(result.components().get("S"));
        xml.getComponents().setG(result.components().get("G"));
        Tally tally = result.jury();
        xml.setJury(tally == null ? null : tally(tally));
        xml.getMissing().addAll(result.missing());
        xml.setCoverage(withCoverage ? ScoreXml.coverage(result.coverage()) : null);
        ForbesTrace trace = result.trace();
        if (trace != null) {
            xml.setMetricTrace(new XmlMetricTrace());
            xml.getMetricTrace().setScore(step(trace.score()));
            trace.grading()
                    .forEach(step -> xml.getMetricTrace().getGrading().add(new TraceXml(language).gradeStep(step)));
        }
        return xml;
    }

    private static XmlJuryTally tally(Tally tally) {
        XmlJuryTally xml = new XmlJuryTally();
        xml.setUp(tally.up());
        xml.setKeep(tally.keep());
        xml.setDown(tally.down());
        xml.setRecused(tally.recused());
        xml.setDecision(tally.decision().id());
        return xml;
    }

    private XmlMetricStep step(MetricStep step) {
        XmlMetricStep xml = new XmlMetricStep();
        xml.setId(step.id());
        xml.setKind(step.kind());
        xml.setLabel(step.label().in(language));
        xml.setClause(step.clause().in(language));
        step.inputs().forEach(used -> xml.getInput().add(input(used)));
        xml.setExplanation(step.explanation().in(language));
        xml.setValue(step.value());
        xml.setWeight(step.weight().shown());
        xml.setContribution(step.contribution());
        xml.setFigure(step.figure());
        Better better = step.better();
        xml.setDirection(better == null ? null : Xml.constant(better));
        Sample sample = step.sample();
        xml.setSample(sample == null ? null : sample(sample));
        xml.getRuling().addAll(step.rulings());
        step.steps().forEach(part -> xml.getStep().add(step(part)));
        return xml;
    }

    private static XmlMetricInput input(TraceInput used) {
        XmlMetricInput xml = new XmlMetricInput();
        xml.setId(used.input().id());
        xml.setState(Xml.constant(used.state()));
        xml.setValue(AnswersXml.write(used.input(), used.value()));
        xml.setReason(used.reason());
        return xml;
    }

    private XmlMetricSample sample(Sample sample) {
        XmlMetricSample xml = new XmlMetricSample();
        xml.setId(sample.id());
        xml.setLabel(sample.label().in(language));
        xml.setIndustry(sample.industry());
        xml.setSize(sample.size());
        xml.setMean(sample.mean());
        xml.setDeviation(sample.deviation());
        return xml;
    }
}
