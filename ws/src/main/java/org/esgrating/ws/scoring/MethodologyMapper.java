package org.esgrating.ws.scoring;

import org.esgrating.scoring.Interval;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.ws.scoring.v1.XmlMethodology;
import org.esgrating.ws.scoring.v1.XmlOption;
import org.esgrating.ws.scoring.v1.XmlProfile;
import org.esgrating.ws.scoring.v1.XmlRange;
import org.esgrating.ws.scoring.v1.XmlRuling;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of what a methodology is, with every text in both languages. */
@Mapper(config = XmlMapping.class)
interface MethodologyMapper {

    MethodologyMapper XML = new MethodologyMapperImpl();

    @Mapping(target = "editionHash", source = "hash")
    @Mapping(target = "disclaimer", expression = "java(Xml.both(about.disclaimer()))")
    @Mapping(target = "profile", source = "profiles")
    @Mapping(target = "grade", source = "grades")
    @Mapping(target = "ruling", source = "rulings")
    XmlMethodology about(About about);

    @Mapping(target = "min", source = "low")
    @Mapping(target = "minIncluded", source = "lowIncluded")
    @Mapping(target = "max", source = "high")
    @Mapping(target = "maxIncluded", source = "highIncluded")
    @Nullable
    XmlRange range(@Nullable Interval interval);

    @Mapping(target = "entity", source = "entities")
    XmlProfile profile(Profile profile);

    @Mapping(target = "alternative", source = "alternatives")
    XmlRuling ruling(Ruling ruling);

    XmlOption option(Option option);
}
