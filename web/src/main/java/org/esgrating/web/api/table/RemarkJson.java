package org.esgrating.web.api.table;

import org.esgrating.table.read.Place;
import org.esgrating.table.read.Remark;
import org.esgrating.web.api.reply.JsonOut;

/** Writes a table's fault or warning as fields of the current object. */
public final class RemarkJson {
    private RemarkJson() {}

    public static void remark(JsonOut out, Remark remark) {
        Place place = remark.place();
        boolean inCell = place != null && place.column() != null;
        out.put("id", remark.id())
                .put("code", remark.code())
                .put("message", remark.message())
                .put("sheet", place == null ? null : place.sheet())
                .put("row", place == null ? null : Integer.valueOf(place.row()))
                .put("column", place == null ? null : place.column())
                .put("heading", place != null && inCell ? place.heading() : null)
                .put("text", place != null && inCell ? place.text() : null);
    }
}
