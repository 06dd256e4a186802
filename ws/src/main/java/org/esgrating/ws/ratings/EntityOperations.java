package org.esgrating.ws.ratings;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.register.entity.Revision;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlAmendEntityRequest;
import org.esgrating.ws.ratings.v1.XmlCreateEntityRequest;
import org.esgrating.ws.ratings.v1.XmlEntity;
import org.esgrating.ws.ratings.v1.XmlEntityFields;
import org.esgrating.ws.ratings.v1.XmlGetEntityResponse;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlImportEntitiesRequest;
import org.esgrating.ws.ratings.v1.XmlImportEntitiesResponse;
import org.esgrating.ws.ratings.v1.XmlImportedEntity;
import org.esgrating.ws.ratings.v1.XmlListEntityRevisionsResponse;
import org.esgrating.ws.ratings.v1.XmlSearchEntitiesRequest;
import org.esgrating.ws.ratings.v1.XmlSearchEntitiesResponse;
import org.esgrating.ws.soap.SoapCall;

/** The companies, cities and regions of the register. */
public interface EntityOperations extends Ratings {

    @Override
    default XmlEntity createEntity(XmlCreateEntityRequest request) {
        return SoapCall.answer(call ->
                EntityMapper.XML.entity(entities().create(draft(request.getEntity()), request.getIdempotencyKey())));
    }

    @Override
    default XmlEntity amendEntity(XmlAmendEntityRequest request) {
        return SoapCall.answer(call -> {
            EntityDraft draft = draft(request.getEntity());
            return EntityMapper.XML.entity(
                    entities().amend(request.getId(), draft, request.getVersion(), request.getIdempotencyKey()));
        });
    }

    @Override
    default XmlGetEntityResponse getEntity(XmlIdRequest request) {
        return SoapCall.answer(call -> {
            Entity entity = entities().get(request.getId());
            return EntityMapper.XML.withPlaces(
                    entity,
                    SoapCall.bean(PublishedRankingService.class).places(entity.id()).stream()
                            .map(place -> RankingMapper.XML.place(place, call.language()))
                            .toList());
        });
    }

    @Override
    default XmlSearchEntitiesResponse searchEntities(XmlSearchEntitiesRequest request) {
        return SoapCall.answer(call -> {
            EntitySearch search = new EntitySearch(
                    request.getQ(),
                    Fields.identifiers(
                            request.getInn(),
                            request.getOgrn(),
                            request.getUnp(),
                            request.getOktmo(),
                            request.getLei()),
                    Fields.kind(request.getKind(), call.faults()),
                    request.getParent());
            return EntityMapper.XML.found(call.faults()
                    .checkWith(() -> entities().search(search, Fields.offset(request), request.getLimit())));
        });
    }

    @Override
    default XmlListEntityRevisionsResponse listEntityRevisions(XmlIdRequest request) {
        return SoapCall.answer(call -> {
            XmlListEntityRevisionsResponse xml = new XmlListEntityRevisionsResponse();
            for (Revision revision : entities().revisions(request.getId())) {
                xml.getRevision().add(EntityMapper.XML.revision(revision.entity(), revision));
            }
            return xml;
        });
    }

    @Override
    default XmlImportEntitiesResponse importEntities(XmlImportEntitiesRequest request) {
        return SoapCall.answer(call -> {
            List<ImportRow> rows = new ArrayList<>();
            for (XmlImportedEntity each : request.getEntity()) {
                rows.add(new ImportRow("entities[" + rows.size() + "]", draft(each), each.getParentIdentifier()));
            }
            return EntityMapper.XML.report(
                    entities().importAll(rows, Boolean.TRUE.equals(request.isDryRun()), request.getIdempotencyKey()));
        });
    }

    private static EntityDraft draft(XmlEntityFields xml) {
        return new EntityDraft(
                xml.getKind(),
                xml.getName(),
                xml.getOtherName(),
                Fields.identifiers(xml.getInn(), xml.getOgrn(), xml.getUnp(), xml.getOktmo(), xml.getLei()),
                xml.getIndustry(),
                xml.getParent());
    }

    private static EntityService entities() {
        return SoapCall.bean(EntityService.class);
    }
}
