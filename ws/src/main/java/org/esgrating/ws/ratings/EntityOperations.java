package org.esgrating.ws.ratings;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.ImportReport;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.register.entity.Revision;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.Place;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.ws.ratings.v1.XmlAmendEntityRequest;
import org.esgrating.ws.ratings.v1.XmlBriefEntity;
import org.esgrating.ws.ratings.v1.XmlCreateEntityRequest;
import org.esgrating.ws.ratings.v1.XmlEntity;
import org.esgrating.ws.ratings.v1.XmlEntityFields;
import org.esgrating.ws.ratings.v1.XmlEntityRevision;
import org.esgrating.ws.ratings.v1.XmlGetEntityResponse;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlImportEntitiesRequest;
import org.esgrating.ws.ratings.v1.XmlImportEntitiesResponse;
import org.esgrating.ws.ratings.v1.XmlImportedEntity;
import org.esgrating.ws.ratings.v1.XmlListEntityRevisionsResponse;
import org.esgrating.ws.ratings.v1.XmlSearchEntitiesRequest;
import org.esgrating.ws.ratings.v1.XmlSearchEntitiesResponse;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** The companies, cities and regions of the register. */
final class EntityOperations {

    private EntityOperations() {}

    static XmlEntity createEntity(XmlCreateEntityRequest request) {
        return entity(new XmlEntity(), entities().create(draft(request.getEntity()), request.getIdempotencyKey()));
    }

    static XmlEntity amendEntity(XmlAmendEntityRequest request) {
        EntityDraft draft = draft(request.getEntity());
        return entity(
                new XmlEntity(),
                entities().amend(request.getId(), draft, request.getVersion(), request.getIdempotencyKey()));
    }

    static XmlGetEntityResponse getEntity(XmlIdRequest request, SoapCall call) {
        XmlGetEntityResponse xml = entity(new XmlGetEntityResponse(), entities().get(request.getId()));
        for (Place place : SoapCall.bean(PublishedRankingService.class).places(request.getId())) {
            xml.getPlace().add(new RankingXml(call.language()).place(place));
        }
        return xml;
    }

    static XmlSearchEntitiesResponse searchEntities(XmlSearchEntitiesRequest request, SoapCall call) {
        EntitySearch search = new EntitySearch(
                request.getQ(),
                Fields.identifiers(
                        request.getInn(), request.getOgrn(), request.getUnp(), request.getOktmo(), request.getLei()),
                Fields.kind(request.getKind(), call.faults()),
                request.getParent());
        Slice<Entity> found =
                call.faults().checkWith(() -> entities().search(search, Fields.offset(request), request.getLimit()));
        XmlSearchEntitiesResponse xml = new XmlSearchEntitiesResponse();
        found.items().forEach(each -> xml.getEntity().add(entity(new XmlEntity(), each)));
        xml.setTotal(found.total());
        return xml;
    }

    static XmlListEntityRevisionsResponse listEntityRevisions(XmlIdRequest request) {
        XmlListEntityRevisionsResponse xml = new XmlListEntityRevisionsResponse();
        for (Revision revision : entities().revisions(request.getId())) {
            XmlEntityRevision earlier = entity(new XmlEntityRevision(), revision.entity());
            earlier.setReplacedBy(revision.replacedBy());
            earlier.setReplacedAt(Xml.dateTime(revision.replacedAt()));
            xml.getRevision().add(earlier);
        }
        return xml;
    }

    static XmlImportEntitiesResponse importEntities(XmlImportEntitiesRequest request) {
        List<ImportRow> rows = new ArrayList<>();
        for (XmlImportedEntity each : request.getEntity()) {
            rows.add(new ImportRow("entities[" + rows.size() + "]", draft(each), each.getParentIdentifier()));
        }
        ImportReport report =
                entities().importAll(rows, Boolean.TRUE.equals(request.isDryRun()), request.getIdempotencyKey());
        XmlImportEntitiesResponse xml = new XmlImportEntitiesResponse();
        xml.setDryRun(report.dryRun());
        xml.setCount(report.count());
        xml.getId().addAll(report.ids());
        return xml;
    }

    static XmlBriefEntity brief(Entities.Brief entity) {
        XmlBriefEntity xml = new XmlBriefEntity();
        xml.setId(entity.id());
        xml.setKind(entity.kind().id());
        xml.setName(entity.name());
        return xml;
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

    private static <X extends XmlEntity> X entity(X xml, Entity entity) {
        xml.setKind(entity.kind().id());
        xml.setName(entity.name());
        xml.getOtherName().addAll(entity.otherNames());
        xml.setInn(entity.identifiers().get(Scheme.INN));
        xml.setOgrn(entity.identifiers().get(Scheme.OGRN));
        xml.setUnp(entity.identifiers().get(Scheme.UNP));
        xml.setOktmo(entity.identifiers().get(Scheme.OKTMO));
        xml.setLei(entity.identifiers().get(Scheme.LEI));
        xml.setIndustry(entity.industry());
        xml.setParent(entity.parentId());
        xml.setId(entity.id());
        xml.setParentName(entity.parentName());
        xml.setVersion(entity.version());
        return xml;
    }

    private static EntityService entities() {
        return SoapCall.bean(EntityService.class);
    }
}
