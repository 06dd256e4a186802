package org.esgrating.ws.scoring;

import java.util.Map;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Trace;
import org.esgrating.ws.common.v1.XmlComponents;
import org.esgrating.ws.common.v1.XmlCoverage;
import org.esgrating.ws.common.v1.XmlProvenance;
import org.esgrating.ws.common.v1.XmlScoreResult;
import org.esgrating.ws.common.v1.XmlUsedRuling;
import org.esgrating.ws.soap.Xml;
import org.mapstruct.Context;

/** Results, as the types of common.xsd. */
public final class ScoreXml {

    private ScoreXml() {}

    public static XmlProvenance provenance(About about, @Context Language language) {
        XmlProvenance xml = new XmlProvenance();
        xml.setMethodology(about.id());
        xml.setEdition(about.edition());
        xml.setEditionHash(about.hash());
        xml.setDisclaimer(about.disclaimer().in(language));
        xml.setCaveat(Xml.in(about.caveat(), language));
        return xml;
    }

    public static XmlScoreResult result(ScoreResult result, Language language) {
        XmlScoreResult xml = new XmlScoreResult();
        xml.setProfile(result.profile());
        xml.setAsOf(Xml.date(result.asOf()));
        xml.setGrade(result.grade().id());
        xml.setGradeLabel(result.grade().label().in(language));
        xml.setTriggered(result.triggered());
        Score score = result.score();
        if (score != null) {
            xml.setBaseGrade(score.baseGrade().id());
            xml.setScore(score.shown());
            xml.setExactScore(score.exact().toString());
            xml.setComponents(components(score.components()));
        }
        xml.getMissing().addAll(result.missing());
        result.warnings().forEach(warning -> xml.getWarning().add(Xml.warning(warning, language)));
        result.methodology()
                .rulings(result.rulings())
                .forEach(ruling -> xml.getRuling().add(ruling(ruling, language)));
        Trace trace = result.trace();
        if (trace != null) {
            xml.setTrace(new TraceXml(language).trace(trace, score));
        }
        return xml;
    }

    public static XmlCoverage coverage(Coverage coverage) {
        XmlCoverage xml = new XmlCoverage();
        xml.setAnswered(coverage.answered());
        xml.setAsked(coverage.asked());
        return xml;
    }

    public static XmlComponents components(Map<String, Rational> components) {
        XmlComponents xml = new XmlComponents();
        xml.setE(Xml.shown(components.get("E")));
        xml.setS(Xml.shown(components.get("S")));
        xml.setG(Xml.shown(components.get("G")));
        return xml;
    }

    public static XmlUsedRuling ruling(Ruling ruling, Language language) {
        XmlUsedRuling xml = new XmlUsedRuling();
        xml.setId(ruling.id());
        xml.setAssumed(ruling.assumed());
        xml.setDecision(ruling.decision().in(language));
        return xml;
    }
}
