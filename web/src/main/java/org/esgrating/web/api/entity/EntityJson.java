package org.esgrating.web.api.entity;

import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.ImportReport;
import org.esgrating.register.entity.Revision;
import org.esgrating.register.entity.Scheme;
import org.esgrating.web.api.reply.JsonOut;

/** Writes entities. */
public final class EntityJson {

    private EntityJson() {}

    public static void brief(JsonOut out, Entities.Brief entity) {
        out.put("id", entity.id()).constant("kind", entity.kind()).put("name", entity.name());
    }

    static void entity(JsonOut out, Entity entity) {
        out.put("id", entity.id())
                .constant("kind", entity.kind())
                .put("name", entity.name())
                .strings("otherNames", entity.otherNames());
        for (Scheme scheme : Scheme.values()) {
            out.put(scheme.id(), entity.identifiers().get(scheme));
        }
        out.put("industry", entity.industry())
                .put("parent", entity.parentId())
                .put("parentName", entity.parentName())
                .put("version", entity.version());
    }

    static void revision(JsonOut out, Revision revision) {
        entity(out, revision.entity());
        out.put("replacedBy", revision.replacedBy()).put("replacedAt", revision.replacedAt());
    }

    static void report(JsonOut out, ImportReport report) {
        out.put("dryRun", report.dryRun())
                .put("count", report.count())
                .objects("entities", report.ids(), (each, id) -> each.put("id", id));
    }
}
