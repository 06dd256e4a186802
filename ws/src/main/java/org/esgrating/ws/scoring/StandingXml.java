package org.esgrating.ws.scoring;

import java.util.List;
import java.util.function.Function;
import org.esgrating.methodology.ranking.Standing;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.scoring.v1.XmlStanding;
import org.esgrating.ws.soap.Xml;

/** The elements that every ranking has. */
final class StandingXml {
    private StandingXml() {}

    static <S extends Standing> XmlRankResponse response(
            About about, List<S> results, Function<S, XmlStanding> writer, Language language) {
        XmlRankResponse xml = new Streamed(Xml.lazily(results, writer));
        xml.setProvenance(ScoreXml.provenance(about, language));
        Standing.rulingsUsed(about, results).forEach(ruling -> xml.getRuling().add(ScoreXml.ruling(ruling, language)));
        return xml;
    }

    static XmlStanding standing(Standing result, Language language) {
        XmlStanding xml = new XmlStanding();
        xml.setKey(result.key());
        xml.setName(result.name());
        xml.setIndustry(result.industry());
        xml.setScore(result.score());
        xml.setRank(result.rank());
        xml.setIndustryRank(result.industryRank());
        result.warnings().forEach(warning -> xml.getWarning().add(Xml.warning(warning, language)));
        xml.getRuling().addAll(result.rulings());
        return xml;
    }

    /** Makes each result's elements as they are written, so that a whole cohort's are never in memory at once. */
    private static final class Streamed extends XmlRankResponse {
        Streamed(List<XmlStanding> results) {
            result = results;
        }
    }
}
