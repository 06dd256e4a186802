package org.esgrating.ws.ratings;

import org.esgrating.register.comparison.Causes;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlCauses;
import org.esgrating.ws.soap.XmlMapping;
import org.mapstruct.Context;
import org.mapstruct.Mapper;

/** Fills the XML class that tells an edition's effect from that of the answers. */
@Mapper(config = XmlMapping.class)
interface CausesMapper {

    CausesMapper XML = new CausesMapperImpl();

    XmlCauses causes(Causes causes, @Context Language language);
}
