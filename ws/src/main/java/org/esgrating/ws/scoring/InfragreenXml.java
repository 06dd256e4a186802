package org.esgrating.ws.scoring;

import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenResult;
import org.esgrating.methodology.infragreen.InfragreenTrace;
import org.esgrating.scoring.Language;
import org.esgrating.ws.scoring.v1.XmlNearMatch;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.scoring.v1.XmlSourceStep;
import org.esgrating.ws.scoring.v1.XmlSourceTrace;
import org.esgrating.ws.scoring.v1.XmlStanding;
import org.esgrating.ws.soap.Xml;

/** An INFRAGREEN ranking, in one language. */
record InfragreenXml(Language language) {

    XmlRankResponse ranking(InfragreenRanking ranking) {
        XmlRankResponse xml = StandingXml.response(ranking.methodology(), ranking.results(), this::result, language);
        ranking.warnings().forEach(warning -> xml.getWarning().add(Xml.warning(warning, language)));
        ranking.suggestions().forEach(near -> xml.getSuggestion().add(suggestion(near)));
        return xml;
    }

    private static XmlNearMatch suggestion(InfragreenRanking.NearMatch near) {
        XmlNearMatch xml = new XmlNearMatch();
        xml.setKey(near.key());
        xml.setName(near.name());
        xml.setNearKey(near.nearKey());
        xml.setNearName(near.nearName());
        return xml;
    }

    private XmlStanding result(InfragreenResult result) {
        XmlStanding xml = StandingXml.standing(result, language);
        xml.setCitations(result.citations());
        xml.setCitationRank(result.citationRank());
        result.exclusions().forEach(reason -> xml.getExclusion().add(Xml.warning(reason, language)));
        InfragreenTrace trace = result.trace();
        xml.setSourceTrace(trace == null ? null : trace(trace));
        return xml;
    }

    private XmlSourceTrace trace(InfragreenTrace trace) {
        XmlSourceTrace xml = new XmlSourceTrace();
        xml.setClause(trace.clause().in(language));
        xml.setQuality(trace.quality());
        xml.setCoverage(trace.coverage());
        xml.setCitedWeight(trace.citedWeight());
        xml.setBaseWeight(trace.baseWeight());
        trace.sources().forEach(step -> xml.getStep().add(step(step)));
        return xml;
    }

    private XmlSourceStep step(InfragreenTrace.SourceStep step) {
        XmlSourceStep xml = new XmlSourceStep();
        xml.setSource(step.source());
        xml.setLabel(step.label().in(language));
        xml.setGroup(step.group());
        xml.setType(step.type());
        xml.setResult(step.result());
        xml.setName(step.name());
        xml.setMatchedBy(step.matchedBy());
        xml.setExplanation(step.explanation().in(language));
        xml.setPoints(step.points());
        xml.setWeight(step.weight());
        xml.getRuling().addAll(step.rulings());
        return xml;
    }
}
