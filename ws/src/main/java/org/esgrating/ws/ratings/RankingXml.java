package org.esgrating.ws.ratings;

import org.esgrating.register.ranking.Line;
import org.esgrating.register.ranking.Place;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.ranking.Result;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlRanking;
import org.esgrating.ws.ratings.v1.XmlRankingLine;
import org.esgrating.ws.ratings.v1.XmlRankingPage;
import org.esgrating.ws.ratings.v1.XmlRankingPlace;
import org.esgrating.ws.soap.Xml;

/** Stored rankings, in one language. */
record RankingXml(Language language) {

    <X extends XmlRanking> X ranking(X xml, Ranking ranking) {
        xml.setId(ranking.id());
        xml.setMethodology(ranking.methodology());
        xml.setYear(ranking.year());
        xml.setStatus(ranking.status().id());
        xml.setReplaces(ranking.replaces());
        xml.setReplacedBy(ranking.replacedBy());
        xml.setReason(ranking.reason());
        xml.setEdition(ranking.edition());
        xml.setEditionHash(ranking.editionHash());
        xml.setTotal(ranking.size());
        xml.setPublishedAt(Xml.dateTime(ranking.publishedAt()));
        Ranking.Signatures signatures = ranking.signatures();
        if (signatures != null) {
            xml.setAuthor(signatures.author());
            xml.setProposedAt(Xml.dateTime(signatures.proposedAt()));
            xml.setClosing(Fields.closing(signatures.closing()));
            signatures.warnings().forEach(warning -> xml.getWarning().add(Xml.warning(warning, language)));
        }
        return xml;
    }

    XmlRankingPage page(RankingPage page) {
        XmlRankingPage xml = ranking(new XmlRankingPage(), page.ranking());
        xml.setDisclaimer(Fields.disclaimer(page.ranking().methodology(), language));
        page.lines().forEach(each -> xml.getResult().add(line(new XmlRankingLine(), each)));
        return xml;
    }

    XmlRankingPlace place(Place place) {
        XmlRankingPlace xml = line(new XmlRankingPlace(), place.line());
        xml.setRanking(place.rankingId());
        xml.setMethodology(place.methodology());
        xml.setYear(place.year());
        return xml;
    }

    private <X extends XmlRankingLine> X line(X xml, Line line) {
        Result result = line.result();
        xml.setKey(result.key());
        xml.setName(result.name());
        xml.setIndustry(result.industry());
        xml.setScore(result.score());
        xml.setRank(result.rank());
        xml.setIndustryRank(result.industryRank());
        xml.setEntity(line.entityId());
        xml.setMatchedBy(line.matchedBy());
        xml.setGrade(result.grade());
        xml.setBaseGrade(result.baseGrade());
        xml.setComponents(Fields.components(result.components()));
        xml.setCitations(result.citations());
        xml.setCitationRank(result.citationRank());
        xml.getMissing().addAll(result.missing());
        result.warnings().forEach(warning -> xml.getWarning().add(Xml.warning(warning, language)));
        return xml;
    }
}
