package org.esgrating.ws.ratings;

import org.esgrating.register.ranking.Line;
import org.esgrating.register.ranking.Place;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlRanking;
import org.esgrating.ws.ratings.v1.XmlRankingLine;
import org.esgrating.ws.ratings.v1.XmlRankingPage;
import org.esgrating.ws.ratings.v1.XmlRankingPlace;
import org.esgrating.ws.soap.XmlMapping;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of stored rankings. */
@Mapper(config = XmlMapping.class)
interface RankingMapper {

    RankingMapper XML = new RankingMapperImpl();

    @Mapping(target = ".", source = "ranking")
    @Mapping(target = "total", source = "ranking.size")
    @Mapping(target = ".", source = "ranking.signatures")
    @Mapping(target = "warning", source = "ranking.warnings")
    @interface RankingElements {}

    @Mapping(target = ".", source = "line.result")
    @Mapping(target = "entity", source = "line.entityId")
    @Mapping(target = "matchedBy", source = "line.matchedBy")
    @Mapping(target = "warning", source = "line.result.warnings")
    @interface LineElements {}

    @RankingElements
    XmlRanking ranking(Ranking ranking, @Context Language language);

    @RankingElements
    @Mapping(target = "result", source = "lines")
    XmlRankingPage page(RankingPage page, @Context Language language);

    @LineElements
    XmlRankingLine line(Line line, @Context Language language);

    @LineElements
    @Mapping(target = "ranking", source = "rankingId")
    XmlRankingPlace place(Place place, @Context Language language);
}
