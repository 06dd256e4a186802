package org.esgrating.ws.ratings;

import org.esgrating.register.rating.Qualifications;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlGetQualificationsResponse;
import org.esgrating.ws.ratings.v1.XmlQualifications;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML class of what qualifies a grade. */
@Mapper(config = XmlMapping.class)
interface QualificationMapper {
    QualificationMapper XML = new QualificationMapperImpl();

    @Mapping(target = "incident", source = "incidents")
    @Mapping(target = "warning", source = "warnings")
    XmlGetQualificationsResponse qualifications(Qualifications qualifications, @Context Language language);

    @Mapping(target = "incident", source = "incidents")
    @Mapping(target = "warning", source = "warnings")
    @Nullable
    XmlQualifications part(@Nullable Qualifications qualifications, @Context Language language);
}
