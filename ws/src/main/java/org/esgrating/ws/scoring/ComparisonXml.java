package org.esgrating.ws.scoring;

import org.esgrating.advice.Comparison;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.ws.common.v1.XmlAnswerDifference;
import org.esgrating.ws.common.v1.XmlComparedFactor;
import org.esgrating.ws.common.v1.XmlComparedResult;
import org.esgrating.ws.common.v1.XmlComparison;

/** A comparison, as the types of common-comparison.xsd. */
public final class ComparisonXml {

    private ComparisonXml() {}

    public static XmlComparison comparison(Comparison comparison, Language language) {
        XmlComparison xml = new XmlComparison();
        xml.setBefore(side(comparison.before(), language));
        xml.setAfter(side(comparison.after(), language));
        xml.setChange(comparison.change().shown());
        xml.setExactChange(comparison.change().toString());
        comparison.factors().forEach(factor -> xml.getFactor().add(factor(factor, language)));
        comparison.gradingAnswers().forEach(each -> xml.getGradingAnswer().add(difference(each, language)));
        return xml;
    }

    private static XmlComparedResult side(ScoreResult result, Language language) {
        XmlComparedResult xml = new XmlComparedResult();
        xml.setProvenance(ScoreXml.provenance(result.methodology(), language));
        xml.setResult(ScoreXml.result(result.withoutTrace(), language));
        return xml;
    }

    private static XmlComparedFactor factor(Comparison.Factor factor, Language language) {
        XmlComparedFactor xml = new XmlComparedFactor();
        xml.setId(factor.id());
        xml.setLabel(factor.label().in(language));
        xml.setBefore(factor.before().shown());
        xml.setAfter(factor.after().shown());
        xml.setChange(factor.change().shown());
        xml.setExactChange(factor.change().toString());
        factor.answers().forEach(each -> xml.getAnswer().add(difference(each, language)));
        return xml;
    }

    private static XmlAnswerDifference difference(Comparison.Difference difference, Language language) {
        Question question = difference.question();
        XmlAnswerDifference xml = new XmlAnswerDifference();
        xml.setId(question.id());
        xml.setLabel(question.label().in(language));
        xml.setBefore(AnswersXml.write(question, difference.before()));
        xml.setAfter(AnswersXml.write(question, difference.after()));
        return xml;
    }
}
