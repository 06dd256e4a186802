package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.ImportReport;
import org.esgrating.register.entity.Revision;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.proposal.Slice;
import org.esgrating.ws.ratings.v1.XmlEntity;
import org.esgrating.ws.ratings.v1.XmlEntityRevision;
import org.esgrating.ws.ratings.v1.XmlGetEntityResponse;
import org.esgrating.ws.ratings.v1.XmlImportEntitiesResponse;
import org.esgrating.ws.ratings.v1.XmlRankingPlace;
import org.esgrating.ws.ratings.v1.XmlSearchEntitiesResponse;
import org.esgrating.ws.soap.XmlMapping;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of entities. */
@Mapper(config = XmlMapping.class, imports = Scheme.class)
interface EntityMapper {

    EntityMapper XML = new EntityMapperImpl();

    @Mapping(target = "otherName", source = "entity.otherNames")
    @Mapping(target = "parent", source = "entity.parentId")
    @Mapping(target = "inn", expression = "java(entity.identifiers().get(Scheme.INN))")
    @Mapping(target = "ogrn", expression = "java(entity.identifiers().get(Scheme.OGRN))")
    @Mapping(target = "unp", expression = "java(entity.identifiers().get(Scheme.UNP))")
    @Mapping(target = "oktmo", expression = "java(entity.identifiers().get(Scheme.OKTMO))")
    @Mapping(target = "lei", expression = "java(entity.identifiers().get(Scheme.LEI))")
    @interface EntityElements {}

    @EntityElements
    XmlEntity entity(Entity entity);

    @EntityElements
    XmlGetEntityResponse withPlaces(Entity entity, List<XmlRankingPlace> place);

    @EntityElements
    XmlEntityRevision revision(Entity entity, Revision revision);

    @Mapping(target = "entity", source = "items")
    XmlSearchEntitiesResponse found(Slice<Entity> found);

    @Mapping(target = "id", source = "ids")
    XmlImportEntitiesResponse report(ImportReport report);
}
